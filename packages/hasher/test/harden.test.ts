import { createDecipheriv, createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { createHasher } from '@saltcellar/hasher';
import { verify as verifyArgon2 } from '@node-rs/argon2';
import { describe, expect, test } from 'vitest';
import { cheapHasher, hasherFor, KEYS, vectorOf, wrong } from './vectors.js';

const pepper = { current: 'k1', keys: KEYS };
const coded = (code, message = /./) => ({
  code: `SALTCELLAR_${code}`,
  message: expect.stringMatching(message),
});

describe('wrapping', () => {
  test('a wrapped row keeps needing its entry, which can be corrected afterwards', async () => {
    const vector = vectorOf('digest', ({ legacy }) => legacy.saltPosition === 'suffix');
    const wrapped = await cheapHasher({
      legacy: [{ format: 'digest', algorithm: 'sha256', encoding: 'utf16le' }],
    }).harden(vector.stored);
    await expect(cheapHasher().verify(vector.password, wrapped)).rejects.toMatchObject(
      coded('UNKNOWN_FORMAT'),
    );
    expect(await hasherFor(vector).verify(vector.password, wrapped)).toBe(true);
  });

  test("it holds none of the entry's secrets, and the old hash is not its password", async () => {
    const vector = vectorOf('devise-pepper');
    const hasher = cheapHasher({ legacy: [vector.legacy, { format: 'plaintext' }] });
    const wrapped = await hasher.harden(vector.hash);
    expect(wrapped).not.toContain(vector.legacy.appendedPepper.slice(0, 12));
    for (const typed of [vector.hash, vector.hash.slice(-31), wrapped])
      expect(await hasher.verify(typed, wrapped)).toBe(false);
  });

  test.for(['a|b', '50%', '~A9~', 'x'.repeat(30), 'zoë 🦊', 'ends in a space ', '', 'AAAAAAAA1111111111~'])(
    'the salt %j survives',
    async (salt) => {
      const hasher = cheapHasher({
        legacy: [{ format: 'digest', algorithm: 'md5', saltPosition: 'prefix' }],
      });
      const wrapped = await hasher.harden({
        hash: createHash('md5').update(`${salt}pw`).digest('hex'),
        salt,
      });
      expect(wrapped).toMatch(/^[!-~]+$/);
      expect(await hasher.verify('pw', { hash: wrapped, salt: 'stale' })).toBe(true);
    },
  );

  test.for([
    { format: 'scrypt', cost: 16 },
    { format: 'pbkdf2', iterations: 2 },
    { format: 'bcrypt', cost: 4 },
  ])('$format can be the outer hash', async (current) => {
    const vector = vectorOf('ldap-ssha512');
    const wrapped = await createHasher({ current }).harden(vector.hash);
    expect([
      await cheapHasher().verify(vector.password, wrapped),
      await cheapHasher().verify('other', wrapped),
    ]).toEqual([true, false]);
  });

  test('wrapped and peppered at the default costs, bcrypt and Identity V3 fit 255 characters', async () => {
    const id = 'k'.repeat(16);
    const hasher = createHasher({ pepper: { current: id, keys: { [id]: KEYS.k1 } } });
    for (const vector of [
      vectorOf('php-bcrypt'),
      vectorOf('aspnet-identity-v3', ({ hash }) => hash.length === 84),
    ]) {
      const hardened = await hasher.harden({ hash: vector.hash, salt: 'an unused salt column' });
      expect(hasher.inspect(hardened).grade).toBe('wrapped');
      expect(hardened.length).toBeLessThanOrEqual(255);
    }
  });
});

describe('the pepper', () => {
  const peppered = cheapHasher({ pepper });

  test('is added, rotated and removed with no password at hand', async () => {
    const plain = await cheapHasher().hash('pw');
    expect(peppered.inspect(plain).grade).toBe('outdated');
    const added = await peppered.harden(plain);
    const rotated = await cheapHasher({ pepper: { current: 'k2', keys: KEYS } }).harden(added);
    expect(
      await cheapHasher({ pepper: { current: 'k2', keys: { k2: KEYS.k2 } } }).check('pw', rotated),
    ).toEqual({ valid: true });
    expect(await cheapHasher({ pepper: { keys: KEYS } }).harden(rotated)).toBe(plain);
  });

  test('is rotated even on a row whose entry is not listed', async () => {
    const vector = vectorOf('commerce-server');
    const old = await hasherFor(vector, { pepper }).harden(vector.hash);
    const rotated = await cheapHasher({ pepper: { current: 'k2', keys: KEYS } }).harden(old);
    expect(
      await hasherFor(vector, { pepper: { keys: { k2: KEYS.k2 } } }).verify(vector.password, rotated),
    ).toBe(true);
  });

  test('a missing or wrong key is a coded error that names the id', async () => {
    const hash = await peppered.hash('pw');
    await expect(cheapHasher().verify('pw', hash)).rejects.toMatchObject(coded('MISSING_PEPPER_KEY', /"k1"/));
    await expect(cheapHasher({ pepper: { keys: { k1: KEYS.k2 } } }).harden(hash)).rejects.toMatchObject(
      coded('WRONG_PEPPER_KEY', /"k1"/),
    );
    await expect(
      cheapHasher({ pepper: { keys: { k2: KEYS.k1 } } }).verify('pw', hash.replace('$k1$', '$k2$')),
    ).rejects.toMatchObject(coded('WRONG_PEPPER_KEY'));
  });
});

describe('version 1 of our own texts', () => {
  const { keys, rows } = JSON.parse(
    readFileSync(new URL('fixtures/stored-v1.json', import.meta.url), 'utf8'),
  );
  const opener = (legacy) => cheapHasher({ legacy: legacy ? [legacy] : [], pepper: { keys } });

  test.for(rows)('$name still opens', async ({ stored, password, legacy }) => {
    expect([
      await opener(legacy).verify(password, stored),
      await opener(legacy).verify(wrong(password), stored),
    ]).toEqual([true, false]);
  });

  test.for(rows)('$name from a later version says to upgrade', async ({ stored, password, legacy }) => {
    await expect(opener(legacy).verify(password, stored.replace('v=1$', 'v=2$'))).rejects.toMatchObject(
      coded('FUTURE_VERSION', /Upgrade/),
    );
  });

  test('they are what docs/stored-texts.md specifies', async () => {
    const { stored, password } = rows.find(({ name }) => name === 'peppered, wrapped ldap-sha');
    const [, header, id, body] = /^(\$scp\$v=1\$(\w+)\$)(.+)$/.exec(stored);
    const bytes = Buffer.from(body, 'base64');
    const decipher = createDecipheriv('aes-256-gcm', Buffer.from(keys[id], 'base64'), bytes.subarray(0, 12));
    decipher.setAAD(Buffer.from(header)).setAuthTag(bytes.subarray(-16));
    const [outer, blanked] = Buffer.concat([decipher.update(bytes.subarray(12, -16)), decipher.final()])
      .toString()
      .split('|');

    expect(blanked).toBe('{SHA}~/26~8=');
    const oldDigest = createHash('sha1').update(password).digest();
    expect(
      await verifyArgon2(
        outer.slice('$scw$v=1'.length),
        createHash('sha256').update(oldDigest).digest('base64'),
      ),
    ).toBe(true);
  });
});

describe('entries that claim too much', () => {
  test('where formats disagree on the digest, harden refuses and a login still upgrades', async () => {
    const vector = vectorOf('commerce-server', ({ hash }) => hash.length === 40);
    const hasher = cheapHasher({ legacy: [{ format: 'digest', algorithm: 'sha1' }, vector.legacy] });
    await expect(hasher.harden(vector.hash)).rejects.toMatchObject(
      coded('AMBIGUOUS_HASH', /digest and commerce-server/),
    );
    expect((await hasher.check(vector.password, vector.hash)).upgrade).toMatch(/^\$argon2id/);
  });

  test('an exclusive one is no licence to wrap a value that names another layout', async () => {
    const hasher = cheapHasher({
      legacy: [{ format: 'pbkdf2', algorithm: 'sha1', iterations: 10, saltLength: 16, exclusive: true }],
    });
    await expect(hasher.harden(vectorOf('aspnet-identity-v3').hash)).rejects.toMatchObject(
      coded('AMBIGUOUS_HASH'),
    );
  });

  test('a row wrapped without its salt is saved by the column', async () => {
    const vector = vectorOf('digest', ({ legacy }) => legacy.saltPosition === 'suffix');
    const hasher = cheapHasher({ legacy: [{ format: 'digest', algorithm: 'sha256' }, vector.legacy] });
    expect(
      await hasher.verify(vector.password, { hash: await hasher.harden(vector.hash), salt: vector.salt }),
    ).toBe(true);
  });
});
