// What the vectors of formats.test.ts do not show about Membership's encrypted rows, Kentico and Liferay.
import { createCipheriv, createHmac, hash, pbkdf2Sync } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { createHasher, detect } from '@saltcellar/hasher';
import { describe, expect, test } from 'vitest';
import { cheapHasher } from './vectors.js';

const GUID = 'abbbd0ed-c6b6-4df2-9a53-0ee5b99b33ee';
const SALT = Buffer.from('sixteen bytes ok');
const hasherWith = (entry) => cheapHasher({ legacy: [entry] });

describe("Membership's encrypted rows", () => {
  const KEY = Buffer.from('a machine key of thirty-two byte');
  const entryWith = (key, more = {}) => ({
    format: 'aspnet-membership',
    decryptionKey: key.toString('hex'),
    ...more,
  });
  function encrypt(password, cipherName = 'aes-256-cbc', key = KEY) {
    const cipher = createCipheriv(cipherName, key, Buffer.alloc(cipherName.startsWith('aes') ? 16 : 8));
    const bytes = [cipher.update(SALT), cipher.update(password, 'utf16le'), cipher.final()];
    return { hash: Buffer.concat(bytes).toString('base64'), salt: SALT.toString('base64') };
  }

  test.for([
    ['aes-128-cbc', 16],
    ['aes-192-cbc', 24],
    ['des-ede-cbc', 16],
    ['des-ede3-cbc', 24],
  ])('open under %s with a key of %i bytes', async ([cipher, bytes]) => {
    const key = KEY.subarray(0, bytes);
    expect(await hasherWith(entryWith(key)).verify('pw', encrypt('pw', cipher, key))).toBe(true);
  });

  test('open under single DES, which takes the first eight bytes of the key', async () => {
    const stored = encrypt('pw', 'des-ede3-cbc', Buffer.alloc(24, KEY.subarray(0, 8)));
    for (const key of [KEY.subarray(0, 8), KEY])
      expect(await hasherWith(entryWith(key)).verify('pw', stored)).toBe(true);
  });

  test('are told from hashed rows of the same length, in columns or joined', async () => {
    const hasher = hasherWith(entryWith(KEY, { algorithm: 'sha256' }));
    const encrypted = encrypt('pw');
    const digest = hash('sha256', Buffer.concat([SALT, Buffer.from('pw', 'utf16le')]), 'base64');
    expect(encrypted.hash).toHaveLength(digest.length);
    for (const stored of [encrypted, { ...encrypted, hash: digest }, `${encrypted.hash}|2|${encrypted.salt}`])
      expect(await hasher.verify('pw', await hasher.harden(stored))).toBe(true);
  });

  test('are unknown under another key, beside another salt or with no salt', () => {
    const stored = encrypt('a longer password');
    const hasher = hasherWith(entryWith(KEY));
    expect(hasher.inspect(stored).grade).toBe('weak');
    expect(hasherWith(entryWith(Buffer.alloc(32, 7))).inspect(stored).grade).toBe('unknown');
    for (const salt of [Buffer.alloc(16).toString('base64'), SALT.toString('base64', 0, 1), undefined])
      expect(hasher.inspect({ ...stored, salt }).grade).toBe('unknown');
  });

  test('no longer need the key once they are hardened, and still trim the password', async () => {
    const hardened = await hasherWith(entryWith(KEY)).harden(encrypt('plum kettle'));
    const keyless = hasherWith({ format: 'aspnet-membership' });
    expect(await keyless.verify(' plum kettle ', hardened)).toBe(true);
    expect(await keyless.verify('-', hardened)).toBe(false);
  });

  test('keep the spaces that a custom provider did not trim', async () => {
    expect(await hasherWith(entryWith(KEY)).verify('pw ', encrypt('pw '))).toBe(true);
  });

  test('a key that is not hex is refused, and is not quoted', () => {
    const create = () =>
      createHasher({ legacy: [{ format: 'aspnet-membership', decryptionKey: 'AutoGenerate,IsolateApps' }] });
    expect(create).toThrow(/decryptionKey.*machineKey/);
    expect(create).not.toThrow(/AutoGenerate/);
  });
});

describe('Kentico', () => {
  test("takes the GUID in either case, the site's own salt, and another column as it is", async () => {
    const hasher = hasherWith({ format: 'kentico', secret: 'Site' });
    for (const [hashed, salt] of [
      [GUID, GUID],
      [GUID, GUID.toUpperCase()],
      ['Ada', 'Ada'],
    ])
      expect(await hasher.verify('pw', { hash: hash('sha256', `pw${hashed}Site`), salt })).toBe(true);
  });

  test('reads, detects and hardens its PBKDF2', async () => {
    const header = Buffer.of(0, 0x10, 0x27, 0, 0);
    const stored = Buffer.concat([header, SALT, pbkdf2Sync('pw', SALT, 10_000, 20, 'sha1')]).toString(
      'base64',
    );
    const { matches } = await detect('pw', stored, { timeLimitMs: 600_000 });
    expect(matches).toEqual([{ format: 'kentico' }]);
    const hasher = hasherWith(matches[0]);
    expect(await hasher.verify('pw', await hasher.harden(stored))).toBe(true);
  });
});

test.for([
  ['{PBKDF2WITHHMACSHA1}', 'sha1'],
  ['{PBKDF2WithHmacSHA256}', 'sha256'],
])("Liferay's prefix %s names the digest, and the salt may have 16 bytes", async ([prefix, digest]) => {
  const header = Buffer.of(0, 0, 1, 0, 0, 0, 0, 50);
  const stored =
    prefix + Buffer.concat([header, SALT, pbkdf2Sync('pw', SALT, 50, 32, digest)]).toString('base64');
  const hasher = hasherWith({ format: 'liferay' });
  expect(await hasher.verify('pw', await hasher.harden(stored))).toBe(true);
  expect(hasher.inspect(stored.slice(0, -4)).format).not.toBe('liferay');
});

const WRAPPED = JSON.parse(readFileSync(new URL('fixtures/wrapped-cms-v1.json', import.meta.url), 'utf8'));
test.for(WRAPPED)(
  'a $kind row that was wrapped in version 1 still opens',
  async ({ entry, password, wrapped }) => {
    expect(await hasherWith(entry).verify(password, wrapped)).toBe(true);
  },
);

test('a login through lower(password) does not store the case that was typed', async () => {
  const hasher = hasherWith({ format: 'formula', formula: 'lower(hex(md5(lower(password))))' });
  const { upgrade } = await hasher.check('PW', hash('md5', 'pw'));
  expect(await hasher.verify('pW', upgrade)).toBe(true);
});

describe('detect', () => {
  const found = async (stored) =>
    (await detect('Pw', stored, { timeLimitMs: 600_000 })).matches.map(({ formula }) => formula);
  const wide = (text) => Buffer.from(text, 'utf16le');

  test.for([
    ['sha1(lower(salt) + password)', hash('sha1', `${GUID}Pw`), GUID.toUpperCase()],
    ['md5(hex(md5(password)) + upper(salt))', hash('md5', hash('md5', 'Pw') + GUID.toUpperCase()), GUID],
    [
      'pbkdf2-sha256(password, lower(salt), 1000)',
      pbkdf2Sync('Pw', GUID, 1000, 32, 'sha256').toString('hex'),
      GUID.toUpperCase(),
    ],
    ['hmac-sha256(password, password)', createHmac('sha256', 'Pw').update('Pw').digest('hex')],
    ["hmac-sha256(password, '')", createHmac('sha256', 'Pw').digest('hex')],
    [
      'hmac-md5(utf16le(password), utf16le(salt))',
      createHmac('md5', wide('Pw')).update(wide('x7')).digest('hex'),
      'x7',
    ],
  ])('finds %s', async ([formula, stored, salt]) => {
    expect(await found({ hash: stored, salt })).toEqual([formula]);
  });

  test('finds a GUID in another case before bcrypt', async () => {
    const stored = await createHasher({ current: { format: 'bcrypt', cost: 4 } }).hash(`${GUID}Pw`);
    expect(await found({ hash: stored, salt: GUID.toUpperCase() })).toEqual([
      'standard(lower(salt) + password)',
    ]);
  });

  test('offers no key for a hashed Membership row', async () => {
    const stored = {
      hash: hash('sha1', Buffer.concat([SALT, wide('Pw')]), 'base64'),
      salt: SALT.toString('base64'),
    };
    const { matches } = await detect('Pw', stored, { timeLimitMs: 600_000, secret: 'ab'.repeat(24) });
    expect(matches).toEqual([{ format: 'aspnet-membership', algorithm: 'sha1' }]);
  });
});
