import { createHash, pbkdf2Sync, scryptSync } from 'node:crypto';
import { calibrate, createHasher, detect } from '@saltcellar/hasher';
import { describe, expect, test } from 'vitest';
import { cheapHasher, produced, vectorOf } from './vectors.js';

describe('detect', () => {
  const findable = ({ kind, legacy }) =>
    /^(digest|hope-digest|commerce-server|aspnet-membership|bcrypt-net-enhanced|hashing-manager|plaintext|spring-noop)/.test(
      kind,
    ) && legacy;
  const others = [
    'secure-password-crypt',
    'passport-local-mongoose-sha1',
    'better-auth',
    'meteor-bcrypt',
    'keycloak-argon2',
    'pbkdf2-text-salt',
    'pbkdf2-joined',
    'scrypt-joined',
  ];

  test.for([...produced.filter(findable), ...others.map((kind) => vectorOf(kind))])(
    'finds an entry for $name',
    async (vector) => {
      const { matches, needsNoEntry } = await detect(vector.password, vector.stored, { timeLimitMs: 50_000 });
      expect([needsNoEntry, matches.length > 0]).toEqual([false, true]);
      for (const entry of matches)
        expect(await cheapHasher({ legacy: [entry] }).verify(vector.password, vector.stored)).toBe(true);
    },
  );

  test('says why a SHA-256 differs, and does not offer ASCII where UTF-8 will do', async () => {
    const found = async (encoding) =>
      (await detect('pw', createHash('sha256').update('pw', encoding).digest('base64'))).matches;
    expect(await found('utf16le')).toEqual([{ format: 'digest', algorithm: 'sha256', encoding: 'utf16le' }]);
    expect(await found('utf8')).toEqual([{ format: 'digest', algorithm: 'sha256', encoding: 'utf8' }]);
  });

  test('offers first what also suits other passwords, and nothing that matches only in part', async () => {
    const salt = Buffer.alloc(32, 'salt');
    const joined = (...parts) =>
      Buffer.concat([salt, pbkdf2Sync('pw', salt, 1000, 32, 'sha1'), ...parts]).toString('base64');
    expect((await detect('pw', joined())).matches).toEqual([
      { format: 'pbkdf2', algorithm: 'sha1', iterations: 1000, saltLength: 32 },
    ]);
    expect((await detect('pw', joined(Buffer.from('trailer')), { timeLimitMs: 2000 })).matches).toEqual([]);
    const { matches } = await detect(
      'pw',
      { hash: scryptSync('pw', 'salt', 64).toString('hex'), salt: 'salt' },
      { timeLimitMs: 50_000 },
    );
    expect(matches).toEqual([{ format: 'scrypt', cost: 16384, blockSize: 8, parallelization: 1 }]);
  });

  test('says when a value needs no entry', async () => {
    const { password, hash } = vectorOf('django-sha1');
    expect(await detect(password, hash)).toEqual({ matches: [], needsNoEntry: true, timedOut: false });
  });

  test('names the products that a plain password cannot tell apart', async () => {
    const caveats = [expect.stringMatching(/"wordpress".*"phpbb".*quote/)];
    const portable = vectorOf('phpass');
    expect(await detect(portable.password, portable.hash)).toMatchObject({
      matches: [{ format: 'wordpress' }, { format: 'phpbb' }],
      needsNoEntry: false,
      caveats,
    });
    const bcrypt = vectorOf('php-bcrypt');
    expect(await detect(bcrypt.password, bcrypt.hash)).toMatchObject({ needsNoEntry: true, caveats });
  });

  test('tells a search that found nothing from one that ran out of time', async () => {
    expect(await detect('wrong', vectorOf('php-bcrypt').hash)).toEqual({
      matches: [],
      needsNoEntry: false,
      timedOut: false,
    });
    const stored = { hash: pbkdf2Sync('pw', 'salt', 777, 32, 'sha256').toString('hex'), salt: 'salt' };
    expect(await detect('pw', stored, { timeLimitMs: 50 })).toEqual({
      matches: [],
      needsNoEntry: false,
      timedOut: true,
    });
  });
});

describe('calibrate', () => {
  test("never goes under OWASP's minimum", async () => {
    expect(await calibrate({ targetMs: 1 })).toEqual({
      format: 'argon2',
      memoryCost: 19456,
      timeCost: 2,
      parallelism: 1,
    });
    expect(await calibrate({ targetMs: 1, maxMemoryKiB: 10_000 })).toMatchObject({
      memoryCost: 9216,
      timeCost: 4,
    });
    await expect(calibrate({ maxMemoryKiB: 1024 })).rejects.toThrow(/maxMemoryKiB/);
  });

  test('keeps to the memory budget, and its result is a `current`', async () => {
    const current = await calibrate({ targetMs: 200, maxMemoryKiB: 32_768 });
    expect(current.memoryCost).toBeLessThanOrEqual(32_768);
    expect(await createHasher({ current }).hash('pw')).toContain(
      `m=${current.memoryCost},t=${current.timeCost},`,
    );
  });
});
