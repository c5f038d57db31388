import { createHash, scryptSync, timingSafeEqual } from 'node:crypto';
import { inspect } from 'node:util';
import { createHasher } from '@saltcellar/hasher';
import { describe, expect, test } from 'vitest';
import { CHEAP, cheapHasher, hasherFor, KEYS, vectorOf } from './vectors.js';

const COMPOSED = 'caf\u00e9 au lait';
const DECOMPOSED = 'cafe\u0301 au lait';
const argon2 = (costs) => `$argon2id$v=19$${costs}$${'A'.repeat(22)}$${'A'.repeat(43)}`;
const bcrypt = (cost) => `$2b$${cost}$${'.'.repeat(53)}`;
const hex = (algorithm, text) => createHash(algorithm).update(text).digest('hex');
const coded = (code) => ({ code: `SALTCELLAR_${code}` });

describe('writing', () => {
  test('the default is Argon2id at 64 MiB and three passes, with a fresh salt', async () => {
    const hasher = createHasher();
    const [first, second] = await Promise.all([hasher.hash('pw'), hasher.hash('pw')]);
    expect(first).toMatch(/^\$argon2id\$v=19\$m=65536,t=3,p=1\$[\w+/]{22}\$[\w+/]{43}$/);
    expect(second).not.toBe(first);
    expect(await hasher.check('pw', first)).toEqual({ valid: true });
  });

  test.for([
    CHEAP,
    { format: 'scrypt', cost: 16 },
    { format: 'pbkdf2', iterations: 10 },
    { format: 'pbkdf2', algorithm: 'sha512', iterations: 10 },
    { format: 'bcrypt', cost: 4 },
    { format: 'aspnet-identity', iterations: 10 },
  ])('%o reads back as current, trims nothing, and takes the empty password', async (current) => {
    const hasher = createHasher({ current });
    const hash = await hasher.hash(' pw ');
    expect(hasher.inspect(hash)).toEqual({ format: current.format, grade: 'current' });
    expect(await hasher.check(' pw ', hash)).toEqual({ valid: true });
    expect(await hasher.verify('pw', hash)).toBe(false);
    expect(await hasher.verify('', await hasher.hash(''))).toBe(true);
  });

  test('either engine verifies what the other wrote', async () => {
    const [fast, second] = [cheapHasher(), cheapHasher({ engine: 'argon2' })];
    expect(await fast.verify(COMPOSED, await second.hash(COMPOSED))).toBe(true);
    expect(await second.verify(COMPOSED, await fast.hash(COMPOSED))).toBe(true);
    for (const vector of ['argon2-v16', 'argon2-secret', 'argon2i'].map((kind) => vectorOf(kind))) {
      expect(await hasherFor(vector, { engine: 'argon2' }).verify(vector.password, vector.hash)).toBe(true);
    }
  });

  test('passwords are hashed in NFC, unless that is off or .NET shares the table', async () => {
    const acceptsOtherForm = async (hasher) => hasher.verify(COMPOSED, await hasher.hash(DECOMPOSED));
    expect(await acceptsOtherForm(cheapHasher())).toBe(true);
    expect(await acceptsOtherForm(cheapHasher({ normalize: false }))).toBe(false);
    expect(
      await acceptsOtherForm(createHasher({ current: { format: 'aspnet-identity', iterations: 10 } })),
    ).toBe(false);
    expect(
      await cheapHasher().verify(DECOMPOSED, await cheapHasher({ normalize: false }).hash(DECOMPOSED)),
    ).toBe(true);
  });

  test('bcrypt refuses what it would cut', async () => {
    const hasher = createHasher({ current: { format: 'bcrypt', cost: 4 } });
    expect(await hasher.hash('x'.repeat(72))).toHaveLength(60);
    for (const password of ['x'.repeat(73), 'é'.repeat(37), 'a\0b']) {
      await expect(hasher.hash(password)).rejects.toMatchObject(coded('UNHASHABLE_PASSWORD'));
    }
  });
});

describe('reading', () => {
  const hasher = createHasher();

  test.for([
    [argon2('m=65536,t=3,p=4'), 'argon2', 'current'],
    [argon2('m=262144,t=1,p=1'), 'argon2', 'current'],
    [argon2('m=19456,t=2,p=1'), 'argon2', 'outdated'],
    [argon2('m=19455,t=2,p=1'), 'argon2', 'weak'],
    [argon2('m=1024,t=500,p=1'), 'argon2', 'weak'],
    [bcrypt('10'), 'bcrypt', 'outdated'],
    [bcrypt('09'), 'bcrypt', 'weak'],
    [vectorOf('aspnet-identity-v2').hash, 'aspnet-identity', 'weak'],
    [bcrypt('10').slice(0, 50), 'bcrypt', 'malformed'],
    [hex('sha256', 'pw'), undefined, 'unknown'],
  ])('%s is %s, %s', ([stored, format, grade]) => {
    expect(hasher.inspect(stored)).toEqual({ format, grade });
  });

  test.for(['', null, undefined, '*', '!', '!$2b$10$locked', '   ', { hash: null }])(
    '%o verifies nothing',
    async (stored) => {
      expect(hasher.inspect(stored).grade).toBe('unusable');
      for (const password of ['', '*', '!']) expect(await hasher.verify(password, stored)).toBe(false);
      expect(await hasher.harden(stored)).toBeUndefined();
    },
  );

  test('a damaged or unknown value is a coded error that does not quote it', async () => {
    const cut = argon2('m=64,t=1,p=1').slice(0, 60);
    await expect(hasher.verify('pw', cut)).rejects.toMatchObject(coded('MALFORMED_HASH'));
    const error = await hasher.check('pw', hex('md5', 'pw')).catch((thrown) => thrown);
    expect(error).toMatchObject(coded('UNKNOWN_FORMAT'));
    expect(error.message).not.toContain(hex('md5', 'pw'));
  });

  test.for([
    argon2('m=1048577,t=1,p=1'),
    argon2('m=65536,t=65,p=1'),
    bcrypt('17'),
    `$scrypt$ln=21,r=8,p=1$${'A'.repeat(22)}$${'A'.repeat(43)}`,
    `$pbkdf2-sha256$i=10000001$${'A'.repeat(22)}$${'A'.repeat(43)}`,
    `$pbkdf2-sha256$i=1000000$${'A'.repeat(22)}$${'A'.repeat(1000)}`,
    `$5$rounds=1048577$salt$${'.'.repeat(43)}`,
    `$P$Jsaltsalt${'.'.repeat(22)}`,
  ])('%s is refused before any work', async (stored) => {
    expect(hasher.inspect(stored).grade).toBe('malformed');
    await expect(hasher.verify('pw', stored)).rejects.toMatchObject(coded('COST_LIMIT'));
  });

  test('limits can be moved, but never below what `current` writes', () => {
    expect(createHasher({ limits: { bcryptCost: 17 } }).inspect(bcrypt('17')).grade).toBe('outdated');
    expect(createHasher({ limits: { memoryKiB: 8 } }).inspect(argon2('m=65536,t=3,p=1')).grade).toBe(
      'current',
    );
  });

  test('what is not text is a TypeError, except to inspect', async () => {
    await expect(hasher.hash(1)).rejects.toThrow(/password must be a string/);
    await expect(hasher.verify(undefined, bcrypt('04'))).rejects.toMatchObject(coded('INVALID_ARGUMENT'));
    await expect(hasher.verify('pw', Buffer.from(bcrypt('04')))).rejects.toThrow(TypeError);
    for (const stored of [7, {}, [], { hash: 7 }])
      expect(hasher.inspect(stored)).toEqual({ grade: 'malformed' });
  });

  test("Nest's scrypt is read over NFKC", async () => {
    const salt = Buffer.alloc(16, 7);
    const key = scryptSync('Wide', salt, 32, { N: 2 ** 17, r: 8, p: 1, maxmem: 2 ** 28 });
    const stored = `$scrypt$ln=17,r=8,p=1$${salt.toString('base64')}$${key.toString('base64')}`.replaceAll(
      /=+(?=\$|$)/g,
      '',
    );
    expect(await cheapHasher().verify('\uff37ide', stored)).toBe(true);
  });

  test("Spring's salted digests, and Membership's other joined forms, are read", async () => {
    expect(await hasher.verify('pw', `{SHA-256}{salt}${hex('sha256', 'pw{salt}')}`)).toBe(true);
    expect(await hasher.verify('pw', `{MD5}${hex('md5', 'pw')}`)).toBe(true);
    const vector = vectorOf('aspnet-membership');
    const membership = hasherFor(vector);
    expect(await membership.verify(vector.password, `${vector.hash}|${vector.salt}`)).toBe(true);
    const clear = `a|b|0|${vector.salt}`;
    for (const stored of [clear, await membership.harden(clear)]) {
      expect(await Promise.all([' a|b', 'a', '-'].map((typed) => membership.verify(typed, stored)))).toEqual([
        true,
        false,
        false,
      ]);
    }
    expect(membership.inspect(`${vector.hash}|2|${vector.salt}`).grade).toBe('unknown');
  });

  test("Hope's Latin-1 does not accept a look-alike above U+00FF", async () => {
    const vector = vectorOf('hope-pbkdf2');
    const lookAlike = String.fromCharCode(vector.password.charCodeAt(0) + 256) + vector.password.slice(1);
    expect(await hasherFor(vector).verify(lookAlike, vector.hash)).toBe(false);
  });
});

describe('legacy entries', () => {
  test.for([
    [{ legacy: [{ format: 'aspnet-membrship' }] }, /legacy\[0\].*Did you mean "aspnet-membership"/],
    [
      { legacy: [{ format: 'digest', algorithm: 'md5', saltPositon: 'suffix' }] },
      /Did you mean "saltPosition"/,
    ],
    [{ legacy: [{ format: 'digest', algorithm: 'sha-256' }] }, /Did you mean "sha256"/],
    [{ legacy: [{ format: 'digest' }] }, /"algorithm" must be/],
    [{ legacy: [{ format: 'constructor' }] }, /no format/],
    [{ legacy: ['bcrypt'] }, /must be an object/],
    [{ legacy: [{ id: 'mine', verify: () => true }] }, /claims/],
    [{ current: { format: 'argon2id' } }, /Did you mean "argon2"/],
    [{ current: { format: 'scrypt', cost: 1000 } }, /power of two/],
    [{ rounds: 12 }, /The choices are current, legacy/],
    [{ pepper: { keys: { k1: undefined } } }, /environment variable/],
    [{ legacies: [] }, /Did you mean "legacy"/],
    [{ pepper: { current: 'k1', keys: { k1: 'short' } } }, /32 bytes/],
    [{ pepper: { current: 'k3', keys: KEYS } }, /"k3"/],
    [{ current: { format: 'aspnet-identity' }, pepper: { current: 'k1', keys: KEYS } }, /\.NET/],
  ])('%j fails at start-up', ([options, message]) => {
    expect(() => createHasher(options)).toThrow(
      expect.objectContaining({ ...coded('INVALID_OPTION'), message: expect.stringMatching(message) }),
    );
  });

  test('an exclusive entry shuts other formats out, but never the hashes that we write', async () => {
    const plain = vectorOf('php-bcrypt');
    expect(
      await cheapHasher({ legacy: [{ format: 'meteor', exclusive: true }] }).verify(
        plain.password,
        plain.hash,
      ),
    ).toBe(false);
    const hasher = cheapHasher({ legacy: [{ format: 'argon2', secret: 'key', exclusive: true }] });
    expect(await hasher.verify('pw', await hasher.hash('pw'))).toBe(true);
    const later = createHasher({
      current: { format: 'bcrypt', cost: 4 },
      legacy: [{ format: 'meteor', exclusive: true }],
    });
    expect(await later.verify('pw', await hasher.hash('pw'))).toBe(true);
  });

  test("logging a hasher shows no entry's secret", () => {
    expect(
      inspect(cheapHasher({ legacy: [{ format: 'bcrypt', appendedPepper: 'hidden' }] }), { depth: 9 }),
    ).not.toContain('hidden');
  });

  test('a salted entry does not claim a row whose salt is missing', () => {
    const vector = vectorOf('digest', ({ salt }) => salt);
    expect(hasherFor(vector).inspect(vector.hash).grade).toBe('unknown');
  });

  describe('a format of your own', () => {
    const twice = (password) => hex('sha256', hex('sha256', password));
    const own = {
      id: 'twice',
      claims: ({ hash }) => hash.startsWith('twice:'),
      verify: (password, { hash }) =>
        timingSafeEqual(Buffer.from(hash), Buffer.from(`twice:${twice(password)}`)),
    };
    const stored = `twice:${twice('pw')}`;

    test('verifies and upgrades, and is not wrapped', async () => {
      const hasher = cheapHasher({ legacy: [own] });
      expect(hasher.inspect(stored)).toEqual({ format: 'twice', grade: 'weak' });
      expect(await hasher.check('other', stored)).toEqual({ valid: false });
      expect(await cheapHasher().verify('pw', (await hasher.check('pw', stored)).upgrade)).toBe(true);
      expect(await hasher.harden(stored)).toBeUndefined();
    });

    test('must answer exactly true, and its errors are not repeated', async () => {
      const answering = (verify) => cheapHasher({ legacy: [{ ...own, verify }] }).verify('secret', stored);
      expect(await answering(async () => ({ valid: false }))).toBe(false);
      const error = await answering((password) => Promise.reject(new Error(password))).catch(
        (thrown) => thrown,
      );
      expect(error).toMatchObject({
        ...coded('CUSTOM_FORMAT_FAILED'),
        message: expect.not.stringContaining('secret'),
      });
    });

    test('may call a hasher itself, however many checks are running', async () => {
      const inner = cheapHasher();
      const nested = { ...own, verify: (password, { hash }) => inner.verify(password, hash.slice(6)) };
      const [hasher, row] = [cheapHasher({ legacy: [nested] }), `twice:${await inner.hash('pw')}`];
      expect(await Promise.all(Array.from({ length: 200 }, () => hasher.verify('pw', row)))).not.toContain(
        false,
      );
    });
  });
});

describe('upgrades keep the right password', () => {
  const long = vectorOf('bcrypt', ({ password }) => password.length > 80);

  test('a tail that bcrypt ignored does not become the password, and the row stays wrapped', async () => {
    const hasher = cheapHasher();
    const { valid, upgrade } = await hasher.check(`${long.password.slice(0, 72)}typo`, long.hash);
    expect(valid).toBe(true);
    expect(hasher.inspect(upgrade).grade).toBe('wrapped');
    expect(await hasher.check(long.password, upgrade)).toEqual({ valid: true });
  });

  const membership = vectorOf('aspnet-membership', ({ password }) => password === password.trim());
  const v2 = vectorOf('aspnet-identity-v2', ({ password }) => password.length < 20);
  const short = vectorOf('bcrypt', ({ password }) => /^[!-~]{1,20}$/.test(password));
  const ascii = {
    legacy: { format: 'digest', algorithm: 'sha256', encoding: 'ascii' },
    stored: hex('sha256', 'caf?'),
  };
  const meteor = vectorOf('meteor-bcrypt', ({ password }) => /^[!-~]+$/.test(password));
  const oslo = vectorOf('oslo-argon2id', ({ password }) => /\d/.test(password));

  test.for([
    ['trimmed spaces', membership, ` ${membership.password} `],
    ['a NUL that HMAC pads with', v2, `${v2.password}\0`],
    ['a key that bcrypt repeats', short, `${short.password}\0${short.password}`],
    ['a pre-hash typed as the password', meteor, hex('sha256', meteor.password)],
    ['a letter that ASCII lacks', { ...ascii, password: 'café' }, 'cafè'],
    ['a question mark under ASCII', { ...ascii, password: 'café' }, 'caf?'],
    [
      'a compatibility form',
      oslo,
      oslo.password.replace(/\d/, (digit) => String.fromCharCode(0xff10 + Number(digit))),
    ],
  ])('a match through %s leaves the real password working', async ([, vector, typed]) => {
    const hasher = hasherFor(vector);
    const { valid, upgrade = vector.stored } = await hasher.check(typed, vector.stored);
    expect(valid).toBe(true);
    expect(await hasher.verify(vector.password, upgrade)).toBe(true);
  });

  test('a later login that proves the text unwraps the row', async () => {
    const hasher = hasherFor(membership);
    const wrapped = (await hasher.check(` ${membership.password}`, membership.stored)).upgrade;
    expect(hasher.inspect((await hasher.check(membership.password, wrapped)).upgrade).grade).toBe('current');
  });

  test('a costlier Argon2 row is not weakened, unless that is allowed', async () => {
    const costly = await createHasher({ current: { ...CHEAP, memoryCost: 512 } }).hash('pw');
    expect(await cheapHasher().check('pw', costly)).toEqual({ valid: true });
    expect((await cheapHasher().check('pw', `argon2${costly}`)).upgrade).toMatch(
      /^\$argon2id\$v=19\$m=512,t=1,/,
    );
    expect((await cheapHasher({ allowDowngrade: true }).check('pw', costly)).upgrade).toContain('m=64,');
  });

  test('an upgrade keeps the higher of each cost', async () => {
    const manyPasses = await createHasher({ current: { ...CHEAP, memoryCost: 16, timeCost: 9 } }).hash('pw');
    expect((await cheapHasher().check('pw', `argon2${manyPasses}`)).upgrade).toContain('m=64,t=9,');
  });

  test('a password too long for a current bcrypt still logs in', async () => {
    const vector = vectorOf('aspnet-identity-v2', ({ password }) => password.length > 72);
    const hasher = createHasher({ current: { format: 'bcrypt', cost: 4 } });
    expect(await hasher.check(vector.password, vector.hash)).toEqual({ valid: true });
  });

  test('under a current bcrypt, a login never wraps a row that Rails or Laravel must read', async () => {
    const [cheap, costlier] = [4, 5].map((cost) =>
      createHasher({ current: { format: 'bcrypt', cost }, normalize: false }),
    );
    const stored = await cheap.hash('x'.repeat(72));
    for (const length of [72, 73, 200])
      expect(await costlier.check('x'.repeat(length), stored)).toEqual({ valid: true });
    const shorter = await costlier.check('x'.repeat(71), await cheap.hash('x'.repeat(71)));
    expect(shorter.upgrade).toMatch(/^\$2b\$05\$/);
  });

  test('nothing that .NET cannot read is written to a shared table', async () => {
    const current = { format: 'aspnet-identity', iterations: 2000 };
    const hasher = createHasher({ current });
    expect((await hasher.check(v2.password, v2.hash)).upgrade).toMatch(/^AQAAAAIAAAfQAAAAE.{67}$/);
    expect(await hasher.check(long.password, long.hash)).toEqual({ valid: true });
    expect(await hasher.harden(v2.hash)).toBeUndefined();
    const peppered = vectorOf('aspnet-identity-v3', ({ legacy }) => legacy);
    expect(await hasherFor(peppered, { current }).check(peppered.password, peppered.hash)).toEqual({
      valid: true,
    });
  });
});
