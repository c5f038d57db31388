import { createHash, pbkdf2Sync } from 'node:crypto';
import { createHasher } from '@saltcellar/hasher';
import { internalsOf } from '@saltcellar/hasher/internal';
import { describe, expect, test } from 'vitest';
import { cheapHasher, KEYS, produced } from './vectors.js';

const COMPOSED = 'caf\u00e9 au lait';
const DECOMPOSED = 'cafe\u0301 au lait';
const DJANGO = { format: 'django', iterations: 1000 };
const LARAVEL = { format: 'bcrypt', prefix: '2y', cost: 5 };
const legacy = [{ format: 'digest', algorithm: 'md5' }];
const md5 = (text) => createHash('md5').update(text).digest('hex');
const bcrypt = (password, options) =>
  createHasher({ current: { format: 'bcrypt', ...options } }).hash(password);

function djangoHash(password, iterations, salt = 'a'.repeat(22)) {
  const digest = pbkdf2Sync(password, salt, iterations, 32, 'sha256').toString('base64');
  return `pbkdf2_sha256$${iterations}$${salt}$${digest}`;
}

describe.for([
  { app: 'Django', current: DJANGO, shape: /^pbkdf2_sha256\$1000\$[A-Za-z0-9]{22,}\$[\w+/]{43}=$/ },
  { app: 'Laravel', current: LARAVEL, shape: /^\$2y\$05\$[\w./]{53}$/ },
])('a table shared with $app', ({ app, current, shape }) => {
  const hasherWith = (options = {}) => createHasher({ current, legacy, ...options });

  test('a new hash is current, has a fresh salt, and is of the password as it was typed', async () => {
    const hasher = hasherWith();
    const hash = await hasher.hash(DECOMPOSED);
    expect(hash).toMatch(shape);
    expect(await hasher.hash(DECOMPOSED)).not.toBe(hash);
    expect(hasher.inspect(hash)).toEqual({ format: current.format, grade: 'current' });
    expect(await hasher.check(DECOMPOSED, hash)).toEqual({ valid: true });
    expect(await hasher.verify(COMPOSED, hash)).toBe(false);
  });

  test('a pepper and normalisation are refused', () => {
    expect(() => hasherWith({ pepper: { current: 'k1', keys: KEYS } })).toThrow(`${app} could not read`);
    expect(() => hasherWith({ normalize: true })).toThrow(`${app} hashes a password exactly as it was typed`);
  });

  test('harden wraps nothing, but hashes plaintext and takes a pepper off', async () => {
    const hasher = hasherWith({ legacy: [...legacy, { format: 'plaintext' }], pepper: { keys: KEYS } });
    expect(await hasher.harden(md5('pw'))).toBeUndefined();
    expect(await hasher.harden('plum kettle')).toMatch(shape);
    const hash = await hasher.hash('pw');
    const peppered = internalsOf(
      cheapHasher({ pepper: { current: 'k1', keys: KEYS } }),
    ).settings.pepper.apply(hash);
    expect(await hasher.harden(peppered)).toBe(hash);
  });

  test('a login that does not prove the password leaves the row unwrapped', async () => {
    const hasher = hasherWith({ legacy: [{ format: 'digest', algorithm: 'md5', encoding: 'ascii' }] });
    expect(await hasher.check('caf\u00e9', md5('caf?'))).toEqual({ valid: true });
  });

  test('a login replaces a row that the other app cannot read, once', async () => {
    const hasher = hasherWith();
    const wrapped = await cheapHasher({ legacy }).harden(md5('pw'));
    for (const stored of [md5('pw'), wrapped, await cheapHasher().hash('pw')]) {
      const { upgrade } = await hasher.check('pw', stored);
      expect(upgrade).toMatch(shape);
      expect(await hasher.check('pw', upgrade)).toEqual({ valid: true });
    }
  });

  test('an upgrade keeps the origin of its hash, into this format and out of it; a new password does not', async () => {
    const hasher = hasherWith();
    const { lineage } = internalsOf(hasher);
    const first = await cheapHasher().hash('pw');
    const { upgrade: second } = await hasher.check('pw', first);
    const { upgrade: third } = await cheapHasher().check('pw', second);
    const { origin } = lineage(first);
    expect(lineage(second)).toMatchObject({ origin, isUpgrade: true, isSalted: true });
    expect(lineage(third)).toMatchObject({ origin, isUpgrade: true });
    expect(new Set([first, second, third].map((hash) => lineage(hash).kind)).size).toBe(3);
    expect(lineage(await hasher.hash('pw')).origin).not.toBe(origin);
  });
});

describe('Django', () => {
  test('the default is what Django 6.0 writes', async () => {
    const hash = await createHasher({ current: { format: 'django' } }).hash('pw');
    const salt = hash.split('$')[2];
    expect(salt).toMatch(/^[A-Za-z0-9]{22}$/);
    expect(hash).toBe(djangoHash('pw', 1_200_000, salt));
  });

  test.for([10, 1000, 5000])('a row of %i iterations is left for Django to upgrade', async (iterations) => {
    const hasher = createHasher({ current: DJANGO, allowDowngrade: true });
    expect(await hasher.check('pw', djangoHash('pw', iterations))).toEqual({ valid: true });
  });

  test.for(['argon2$', 'bcrypt_sha256$', 'scrypt$'])(
    'a row that begins with %s is left too',
    async (name) => {
      const { password, hash } = produced.find((vector) => vector.hash.startsWith(name));
      expect(await createHasher({ current: DJANGO }).check(password, hash)).toEqual({ valid: true });
    },
  );

  test("a row of Django's salted MD5 is upgraded", async () => {
    const { upgrade } = await createHasher({ current: DJANGO }).check('pw', `md5$salt$${md5('saltpw')}`);
    expect(upgrade).toBe(djangoHash('pw', 1000, upgrade.split('$')[2]));
  });
});

describe('Laravel', () => {
  test.for([4, 6])('a $2y$ row of cost %i is left for Laravel to upgrade', async (cost) => {
    const stored = await bcrypt('pw', { prefix: '2y', cost });
    const hasher = createHasher({ current: LARAVEL, allowDowngrade: true });
    expect(await hasher.check('pw', stored)).toEqual({ valid: true });
  });

  test('a $2b$ row becomes $2y$ at no lower cost, as an upgrade of a different kind', async () => {
    const earlier = createHasher({ current: { format: 'bcrypt', cost: 6 }, legacy });
    const { upgrade: stored } = await earlier.check('pw', md5('pw'));
    const hasher = createHasher({ current: LARAVEL });
    expect(hasher.inspect(stored).grade).not.toBe('current');
    const { upgrade } = await hasher.check('pw', stored);
    expect(upgrade).toMatch(/^\$2y\$06\$/);
    const { lineage } = internalsOf(hasher);
    expect(lineage(upgrade).origin).toBe(lineage(stored).origin);
    expect(lineage(upgrade).kind).not.toBe(lineage(stored).kind);
  });

  test('a row that matched only in NFC, or with a pepper, keeps the bytes that it was made from', async () => {
    const hasher = createHasher({ current: LARAVEL, legacy: [{ format: 'bcrypt', appendedPepper: '-x' }] });
    expect(await hasher.check(DECOMPOSED, await bcrypt(COMPOSED, { cost: 4 }))).toEqual({ valid: true });
    expect(await hasher.check('pw', await bcrypt('pw-x', { cost: 4 }))).toEqual({ valid: true });
  });

  test('a wrong password with decomposed accents takes two hashes with no row, as it does on a current row', () => {
    const { slowestFailure } = internalsOf(createHasher({ current: LARAVEL }));
    expect(slowestFailure(DECOMPOSED).ms).toBe(2 * slowestFailure(COMPOSED).ms);
  });

  test('another prefix is refused', () => {
    expect(() => createHasher({ current: { format: 'bcrypt', prefix: '2x' } })).toThrow(/prefix.*2y/);
  });
});
