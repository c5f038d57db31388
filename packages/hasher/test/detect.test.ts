import { createHash, createHmac, pbkdf2Sync, scryptSync } from 'node:crypto';
import * as hashing from '@saltcellar/hasher';
import { describe, expect, test, vi } from 'vitest';
import { bcrypt, bytes, hex, raw, times } from './by-hand.js';
import { cheapHasher, vectorOf } from './vectors.js';

// The limit is for people. No test may end on it because the machine is slow.
const detect = (password, stored, options = {}) =>
  hashing.detect(password, stored, { timeLimitMs: 600_000, ...options });

/** The clock stands still, so on any machine this tries all that is expected to take under 2 ms, and no more. */
function detectQuick(password, stored, options = {}) {
  const now = performance.now();
  vi.stubGlobal('performance', { now: () => now });
  return detect(password, stored, { timeLimitMs: 2, ...options }).finally(() => vi.unstubAllGlobals());
}

describe('named entries', () => {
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
    expect((await detectQuick('pw', joined())).matches).toEqual([
      { format: 'pbkdf2', algorithm: 'sha1', iterations: 1000, saltLength: 32 },
    ]);
    expect((await detectQuick('pw', joined(Buffer.from('trailer')))).matches).toEqual([]);
    const { matches } = await detect('pw', {
      hash: scryptSync('pw', 'salt', 64).toString('hex'),
      salt: 'salt',
    });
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

  test('says when an ASCII password leaves the encoding open', async () => {
    const caveatsFor = async (password, encoding) =>
      (await detect(password, createHash('sha1').update(password, encoding).digest('hex'))).caveats;
    expect(await caveatsFor('pw', 'utf8')).toEqual([expect.stringMatching(/ASCII.*encoding open/)]);
    expect([await caveatsFor('pé', 'utf8'), await caveatsFor('pw', 'utf16le')]).toEqual([
      undefined,
      undefined,
    ]);
  });
});

describe('formulas', () => {
  const K = 'site secret';
  const mac = (name, key, text) => createHmac(name, key).update(text).digest();
  const unhex = (text) => Buffer.from(text, 'hex');
  const USERS = [
    ['first password', '00a1b2c3d4e5f607', 7],
    ['sécond "pass"', 'f0e1d2c3b4a59687', 12],
  ];

  // Each makes a row from a password, a salt and a count. The second row is never shown to `detect`.
  test.for(
    Object.entries({
      'a separator': (p, s) => ({ hash: hex('sha256', s, '|', p), salt: s }),
      'a secret, and a salt in the text': (p, s) => `${hex('sha1', K, ':', p, s)}:${s}`,
      'a decoded salt': (p, s) => ({ hash: raw('sha384', unhex(s), p).toString('base64'), salt: s }),
      'UTF-16 throughout': (p, s) => ({ hash: hex('sha1', Buffer.from(`${s}:${p}`, 'utf16le')), salt: s }),
      'an HMAC under the secret': (p, s) => ({ hash: mac('sha256', K, p + s).toString('hex'), salt: s }),
      'an HMAC under the password': (p, s) => `v1$${s}$${mac('sha1', p, s).toString('base64')}`,
      'two digests': (p) => hex('sha1', hex('md5', p)).toUpperCase(),
      'an inner digest in capitals': (p, s) => ({
        hash: hex('md5', s, hex('sha1', p).toUpperCase()),
        salt: s,
      }),
      'three digests': (p, s) => ({ hash: hex('md5', hex('sha1', hex('md5', p), s), K), salt: s }),
      'a loop': (p, s) => ({ hash: times(1000, s + p, (last) => hex('md5', last)), salt: s }),
      'a loop that mixes the salt in': (p, s) => ({
        hash: times(5, p, (last) => hex('md5', last, s)),
        salt: s,
      }),
      'a loop with its count in the text': (p, s, n) =>
        `{own}${n}-${s}-${times(n, p + s, (last) => raw('sha1', last)).toString('hex')}`,
      'a salt with no separator': (p, s) => s + hex('md5', p, s),
      'digest and salt in one run': (p, s) => bytes(raw('sha256', p, unhex(s)), unhex(s)).toString('base64'),
      'hex in base64': (p) => bytes(hex('sha256', p)).toString('base64'),
      'PBKDF2 with its count': (p, s, n) =>
        `${n}:${s}:${pbkdf2Sync(p, unhex(s), n, 24, 'sha512').toString('hex')}`,
      'bcrypt over an HMAC': (p) => bcrypt(mac('sha256', K, p).toString('hex')),
      'bcrypt after a salt': async (p, s) => ({ hash: await bcrypt(s + p), salt: s }),
    }),
  )('%s gives an entry that opens another row', async ([, make]) => {
    const [known, other] = await Promise.all(USERS.map(async (user) => make(...user)));
    const { matches } = await detectQuick(USERS[0][0], known, { secret: K });
    expect(matches).toMatchObject([{ format: 'formula' }]);
    const hasher = cheapHasher({ legacy: JSON.parse(JSON.stringify(matches)) });
    expect([await hasher.verify(USERS[1][0], other), await hasher.verify(USERS[0][0], other)]).toEqual([
      true,
      false,
    ]);
  });

  test.for([
    [(p, s) => `${hex('sha1', p, s)}:${s}`, '$ab9x'],
    [(p, s) => `${s}:${hex('sha1', s, p)}`, 'ab9x#'],
  ])('a sign at the edge of the salt %$ is not taken for a separator', async ([make, salt]) => {
    const { matches } = await detectQuick('pw', make('pw', salt));
    expect(await cheapHasher({ legacy: matches }).verify('other', make('other', 'plain'))).toBe(true);
  });

  test('without the secret it finds nothing, and an empty one is refused', async () => {
    expect(await detect('pw', hex('md5', K, 'pw'))).toEqual({
      matches: [],
      needsNoEntry: false,
      timedOut: false,
    });
    await expect(detect('pw', hex('md5', 'pw'), { secret: '' })).rejects.toThrow(/"secret" must be/);
  });
});
