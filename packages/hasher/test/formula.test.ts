import { createHmac, pbkdf2Sync, scryptSync } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { hashRawSync } from '@node-rs/argon2';
import { createHasher } from '@saltcellar/hasher';
import { internalsOf } from '@saltcellar/hasher/internal';
import { describe, expect, test } from 'vitest';
import { base64, bcrypt, bytes, hex, raw, times } from './by-hand.js';
import { CHEAP, cheapHasher, hasherFor, KEYS, notRead, vectorOf, wrong } from './vectors.js';

const [P, S, K] = ['pässword 🦊', 'c2FsdHNhbHQx', 'a hidden key'];
const coded = (code) => ({ code: `SALTCELLAR_${code}` });

const entryOf = (formula, more = {}) => ({
  format: 'formula',
  formula,
  ...(/\bsecret\b/.test(formula) && { secret: K }),
  ...more,
});
const reader = (formula, more = {}, options = {}) =>
  cheapHasher({ legacy: [entryOf(formula, more)], ...options });

function messageOf(entry) {
  let error;
  try {
    createHasher({ legacy: [entry] });
  } catch (thrown) {
    error = thrown;
  }
  expect(error).toMatchObject(coded('INVALID_OPTION'));
  return error.message;
}

describe('reading', () => {
  const decodedSalt = Buffer.from(S, 'base64');
  const argon2 = hashRawSync(P, {
    salt: bytes(S),
    memoryCost: 32,
    timeCost: 2,
    parallelism: 2,
    outputLen: 20,
  });

  test.for([
    ['md5(hex(md5(password)) + salt)', '{hash}', hex('md5', hex('md5', P), S)],
    ["sha1(secret + ':' + password + salt)", '{hash}:{salt}', `${hex('sha1', K, ':', P, S)}:${S}`],
    [
      'pbkdf2-sha1(password, unbase64(salt), n)',
      'sha1:{n}:18:{salt}:{hash}',
      `sha1:7:18:${S}:${base64(pbkdf2Sync(P, decodedSalt, 7, 18, 'sha1'))}`,
    ],
    [
      'upper(hex(sha256(utf16le(password))))',
      '{hash}',
      `0x${hex('sha256', Buffer.from(P, 'utf16le')).toUpperCase()}`,
    ],
    ['base64(hex(md5(password)))', '{hash}', base64(hex('md5', P))],
    [
      'hmac-sha3-256(unhex("0x0aFF"), password)',
      '{{mac}{hash}',
      `{mac}${createHmac('sha3-256', Buffer.of(10, 255)).update(P).digest('base64url')}`,
    ],
    [
      'repeat(2, password, hex(sha1(repeat(2, last, md5(last + salt)))))',
      '{hash}',
      [1, 2].reduce((last) => hex('sha1', raw('md5', raw('md5', last, S), S)), P),
    ],
    [
      'scrypt(sha1(password), md5(salt), 16, 2, 1)',
      '{salt}.{hash}',
      `${S}.${base64(scryptSync(raw('sha1', P), raw('md5', S), 40, { N: 16, r: 2 }))}`,
    ],
    ['argon2id(password, salt, 32, 2, 2)', '{hash}', argon2.toString('hex')],
    ['md5(argon2id(password, salt, 32, 2, 2, 20))', '{hash}', hex('md5', argon2)],
    ['sha1(n + password)', '{n}#{hash}', `41#${hex('sha1', '41', P)}`],
    ['md5(salt + password)', '{salt}{hash}', `ab0x${hex('md5', 'ab0x', P)}`],
    ['sha1(salt + password)', '{salt+hash}', base64(decodedSalt, raw('sha1', decodedSalt, P))],
    ['sha1(salt + password)', '{hash+salt}', base64(raw('sha1', decodedSalt, P), decodedSalt)],
  ])('%s in %s verifies, upgrades, wraps and takes a pepper', async ([formula, layout, hash]) => {
    const stored = { hash, salt: S };
    const hasher = reader(formula, { layout }, { pepper: { keys: KEYS } });
    expect(hasher.inspect(stored)).toEqual({ format: 'formula', grade: 'weak' });
    expect(await cheapHasher().verify(P, (await hasher.check(P, stored)).upgrade)).toBe(true);
    const wrapped = await hasher.harden(stored);
    expect(decodeURIComponent(wrapped)).not.toContain(K);
    const peppered = await reader(formula, { layout }, { pepper: { current: 'k1', keys: KEYS } }).harden(
      stored,
    );
    for (const row of [stored, wrapped, peppered])
      expect([await hasher.verify(P, row), await hasher.verify(wrong(P), row)]).toEqual([true, false]);
  });

  test('a row is not claimed without its salt, or with one that cannot be decoded', () => {
    const hasher = reader('md5(password + unhex(salt))');
    const grades = [undefined, 'xyz', 'ab'].map(
      (salt) => hasher.inspect({ hash: hex('md5', P), salt }).grade,
    );
    expect(grades).toEqual(['unknown', 'unknown', 'weak']);
  });

  test('only a slow function of the password makes a row sound', () => {
    const gradeOf = (formula) => reader(formula).inspect({ hash: hex('sha256', P), salt: S }).grade;
    expect(gradeOf('sha256(pbkdf2-sha256(md5(password), salt, 600000))')).toBe('outdated');
    expect(gradeOf('sha256(password + pbkdf2-sha256(salt, salt, 600000))')).toBe('weak');
  });

  test('latin1 takes no look-alike', async () => {
    const hasher = reader('md5(latin1(password))');
    expect(await hasher.verify('ü', hex('md5', Buffer.of(0xfc)))).toBe(true);
    for (const stored of [hex('md5', Buffer.of(0xfc)), hex('md5', '\u01fc')]) {
      for (const row of [stored, await hasher.harden(stored)])
        expect(await hasher.verify('\u01fc', row)).toBe(false);
    }
  });

  test.for([
    ['md5(upper(password))', hex('md5', 'PW'), 'pW'],
    ['hmac-md5(password, "x")', createHmac('md5', 'pw').update('x').digest('hex'), 'pw\0'],
  ])('under %s, a near miss that matches does not become the password', async ([formula, stored, typed]) => {
    const { valid, upgrade } = await reader(formula).check(typed, stored);
    expect([valid, await reader(formula).verify('pw', upgrade)]).toEqual([true, true]);
  });

  test('its work counts towards the time of every failure', () => {
    const internals = internalsOf(reader('repeat(500000, password, sha256(last))'));
    const before = internals.slowestFailure('pw').ms;
    // The row is noted before its turn, which the signal then gives up.
    void internals.login(internals.read(hex('sha256', P)), 'pw', {
      upgrade: false,
      signal: AbortSignal.abort(),
    });
    expect(internals.slowestFailure('pw').ms).toBeGreaterThan(before + 500);
  });

  test('its inner digest, which a plainer entry accepts, never replaces the password', async () => {
    const hasher = cheapHasher({
      legacy: [entryOf('md5(hex(md5(password)))'), { format: 'digest', algorithm: 'md5' }],
    });
    const inner = hex('md5', P);
    const { upgrade } = await hasher.check(inner, hex('md5', inner));
    const owner = await hasher.check(P, upgrade);
    expect([owner.valid, await hasher.verify(inner, owner.upgrade)]).toEqual([true, false]);
  });

  test('a salt that the formula itself gives does not make a row salted', () => {
    const key = pbkdf2Sync(P, S, 1, 20, 'sha1').toString('hex');
    const isSalted = (salt, layout, stored) =>
      internalsOf(reader(`pbkdf2-sha1(password, ${salt}, 1)`, { layout })).isSalted(stored);
    expect([isSalted(`'${S}'`, '{hash}', key), isSalted('salt', '{salt}:{hash}', `${S}:${key}`)]).toEqual([
      false,
      true,
    ]);
  });

  test('what was wrapped under each kind of formula still opens', async () => {
    const rows = JSON.parse(
      readFileSync(new URL('fixtures/wrapped-formulas-v1.json', import.meta.url), 'utf8'),
    );
    expect(rows.length).toBeGreaterThan(30);
    for (const { name, stored, password, legacy } of rows)
      expect([name, await cheapHasher({ legacy }).verify(password, stored)]).toEqual([name, true]);
  });
});

describe('clear text', () => {
  test.for([
    ['base64(password)', base64(P)],
    ['password', bytes(P).toString('hex')],
    ['hex(utf16le(salt + password + secret))', Buffer.from(S + P + K, 'utf16le').toString('hex')],
  ])('%s is weak, and is hashed outright', async ([formula, hash]) => {
    const [hasher, stored] = [reader(formula), { hash, salt: S }];
    expect(hasher.inspect(stored).grade).toBe('weak');
    expect(await Promise.all([P, hash].map((typed) => hasher.verify(typed, stored)))).toEqual([true, false]);
    expect(await cheapHasher().check(P, await hasher.harden(stored))).toEqual({ valid: true });
  });

  test('a slow function beside the password does not make it sound, and wrapping hides both', async () => {
    const hasher = reader('password + pbkdf2-sha512(password, "salt", 220000, 16)');
    const stored = base64('pw', pbkdf2Sync('pw', 'salt', 220_000, 16, 'sha512'));
    expect(hasher.inspect(stored).grade).toBe('weak');
    const wrapped = await hasher.harden(stored);
    expect([wrapped.split('|')[1], await hasher.verify('pw', wrapped)]).toEqual(['ffff', true]);
  });

  test('it claims no hash, and no marker', () => {
    for (const stored of [base64(raw('sha256', P)), base64(hex('sha256', P)), 'x', 'xxxx'])
      expect(reader('base64(password)').inspect(stored).grade).toBe('unknown');
    expect(reader('base64(latin1(password))').inspect('NULL').grade).toBe('unknown');
  });
});

describe('standard(x)', () => {
  const FLASK = 'standard(base64(hmac-sha512(secret, password)))';

  test.for([
    CHEAP,
    { format: 'bcrypt', cost: 4 },
    { format: 'scrypt', cost: 16 },
    { format: 'pbkdf2', iterations: 2 },
    { format: 'aspnet-identity', iterations: 2 },
  ])('reads $format, and upgrades it to a plain hash', async (current) => {
    const stored = await createHasher({ current }).hash(hex('sha256', P));
    const hasher = reader('standard(hex(sha256(password)))');
    expect(await hasher.verify(wrong(P), stored)).toBe(false);
    expect(await cheapHasher().check(P, (await hasher.check(P, stored)).upgrade)).toEqual({ valid: true });
  });

  test('it rescues a row that was wrapped with no entry', async () => {
    const { hash, password, secret, legacy } = vectorOf('flask-security-pbkdf2');
    const wrapped = await cheapHasher().harden(hash);
    expect(await cheapHasher().verify(password, wrapped)).toBe(false);
    for (const hasher of [reader(FLASK, { secret }), cheapHasher({ legacy: [legacy] })])
      expect(await cheapHasher().verify(password, (await hasher.check(password, wrapped)).upgrade)).toBe(
        true,
      );
  });

  test('an upgrade keeps costs that are higher than the current ones', async () => {
    const stored = await createHasher({ current: { ...CHEAP, memoryCost: 512 } }).hash(P + K);
    expect((await reader('standard(password + secret)').check(P, stored)).upgrade).toContain('m=512,');
  });

  test('the first hash, typed as the password, does not replace it', async () => {
    const hasher = cheapHasher({ legacy: [{ format: 'vbulletin5-bcrypt' }] });
    const stored = await bcrypt(hex('md5', P));
    const kept = (await hasher.check(hex('md5', P), stored)).upgrade;
    expect([hasher.inspect(kept).grade, await hasher.verify(P, kept)]).toEqual(['wrapped', true]);
    const likeADigest = hex('md5', 'x');
    const { upgrade } = await hasher.check(likeADigest, await bcrypt(hex('md5', likeADigest)));
    expect(hasher.inspect(upgrade).grade).toBe('current');
  });

  test('what bcrypt cut off is not taken for the password, and a password that it never reads opens nothing', async () => {
    const under = (length) => reader('standard(secret + password)', { secret: 'k'.repeat(length) });
    const cut = await bcrypt(`${'k'.repeat(64)}12345678`);
    expect(
      await under(64).verify('12345678 real', (await under(64).check('12345678 typo', cut)).upgrade),
    ).toBe(true);
    expect(await under(72).verify('anything', await bcrypt('k'.repeat(72)))).toBe(false);
  });

  test('a stale salt column does not disturb an upgraded row', async () => {
    const hasher = reader('standard(password + salt)', {}, { pepper: { current: 'k1', keys: KEYS } });
    const stored = { hash: await hasher.hash(P), salt: S };
    expect([await hasher.harden(stored), internalsOf(hasher).isSalted(stored)]).toEqual([undefined, true]);
  });

  test('a .NET app that shares the table keeps the row that it can read', async () => {
    const current = { format: 'aspnet-identity', iterations: 2 };
    const stored = await createHasher({ current }).hash(hex('md5', P));
    expect(await reader('standard(hex(md5(password)))', {}, { current }).check(P, stored)).toEqual({
      valid: true,
    });
  });
});

describe('limits', () => {
  const counted = (formula, n, options = {}) =>
    reader(formula, { layout: '{n}:{hash}' }, options).inspect(`${n}:${hex('sha256', P)}`).grade;

  test.for([
    ['repeat(n, password, sha256(last))', 2 ** 20],
    ['repeat(n, password, repeat(1024, last, sha256(last)))', 1024],
    ['repeat(n, password, keccak-256(last))', 104_857],
    ['repeat(n, password, pbkdf2-sha256(last, "s", 10000))', 1000],
    ['repeat(n, password, scrypt(last, "s", 8192, 8, 1))', 512],
    ['pbkdf2-sha256(md5(password), "s", n)', 10_000_000],
    ['argon2id(md5(password), "saltsalt", 64, n, 1)', 65_536],
  ])('%s takes n up to %d', ([formula, most]) => {
    expect(counted(formula, most)).not.toMatch(/malformed|unknown/);
    for (const n of [most + 1, 0, '9'.repeat(400)]) expect(counted(formula, n)).toBe('malformed');
  });

  test('they can be raised, and the error names the one to raise', async () => {
    const formula = 'repeat(n, password, sha256(last))';
    expect(counted(formula, 2 ** 21, { limits: { cryptRounds: 2 ** 21 } })).toBe('weak');
    await expect(
      reader(formula, { layout: '{n}:{hash}' }).verify(P, `9999999:${hex('sha256', P)}`),
    ).rejects.toMatchObject({
      ...coded('COST_LIMIT'),
      message: expect.stringContaining('limits.cryptRounds'),
    });
  });

  test('a password too long for its loop matches nothing, and is never hashed', async () => {
    const hasher = reader('repeat(1000000, "", sha256(last + password))');
    expect(await hasher.verify('x'.repeat(1_000_000), hex('sha256', P))).toBe(false);
  });
});

describe('mistakes', () => {
  test('the error points at the place', () => {
    expect(messageOf(entryOf("md5(salt + ':' + pasword)"))).toBe(
      'legacy[0] (formula): "formula", at character 18: This name is unknown. Did you mean "password"?\n' +
        "  md5(salt + ':' + *******)\n" +
        '                   ^',
    );
  });

  test.for([
    ['sha-256(password)', /Did you mean "sha256"/],
    ['bcrypt(password)', /Write standard\(x\)/],
    ['md5(password + pepper)', /Write secret/],
    ['md5(password . salt)', /character 14: Expected "\)".*"\+" to join/],
    ['md5(password, salt)', /Write md5\(x\)\. Join/],
    ['hmac-sha1(password)', /hmac-sha1\(key, x\)/],
    ['md5(password))', /character 14: Expected the end/],
    ['md5(password + )', /character 16: Expected password/],
    ['md5 password', /Expected "\("/],
    ["md5(password + ':)", /never closed/],
    ['md5(password + 1)', /only a count/],
    ['constructor(password)', /unknown/],
    ['md5(salt)', /does not depend on the password/],
    ['standard(secret)', /does not depend on the password/],
    ['repeat(2, password, md5(salt))', /must hash last/],
    ['repeat(2, password, repeat(2, salt, md5(last)))', /must hash last/],
    ['repeat(40, password, last + last)', /must hash last/],
    ['repeat(0, password, md5(last))', /number from 1/],
    ['repeat(salt, password, md5(last))', /Expected n, or a number/],
    ['md5(last + password)', /only in the step/],
    ['md5(standard(password))', /whole formula/],
    ['md5(upper(md5(password)))', /Put hex/],
    ['md5(unhex(secret) + password)', /unhex cannot read/],
    ["hex(md5(password)) + ':' + salt", /in the layout/],
    ['md5(pbkdf2-sha1(password, salt, 1, 1))', /number from 16/],
    ['scrypt(password, salt, 1000, 8, 1)', /power of two/],
    ['repeat(n, password, md5(last))', /Put \{n\}/],
    ['repeat(2000, password, repeat(2000, last, md5(last)))', /too costly.*limits\.cryptRounds/],
    [`${'repeat(1, salt, '.repeat(4)}md5(last + password)${')'.repeat(4)}`, /at most 3 deep/],
    [`${'md5('.repeat(13)}password${')'.repeat(13)}`, /at most 12 deep/],
    [`md5(${'hex('.repeat(9)}password${')'.repeat(10)}`, /over 65536 bytes/],
    [`md5(password${' + salt'.repeat(200)})`, /at most 1000 characters/],
  ])('%s is refused at start-up', ([formula, message]) => {
    expect(messageOf(entryOf(formula))).toMatch(message);
  });

  test.for([
    [{ layout: '{salt}' }, /"layout".*needs \{hash\}/],
    [{ layout: '{hash}:{slat}' }, /"layout", at character 8: The fields are/],
    [{ layout: '{hash}:{salt+hash}' }, /only once/],
    [{ layout: '{n}{salt}:{hash}' }, /need a separator/],
    [{ formula: 'pbkdf2-sha1(password, salt, 1)', layout: '{salt}{hash}' }, /last argument/],
    [{ secret: K }, /does not use the "secret"/],
    [{ formula: 'md5(secret + password)' }, /Give the entry a "secret"/],
  ])('%j is refused at start-up', ([more, message]) => {
    expect(messageOf(entryOf('md5(password + salt)', more))).toMatch(message);
  });

  test.for(["md5(password + 'Tr0ub4dor' +)", 'md5(password + Tr0ub4dor)', "md5(password + 'Tr0ub4dor)"])(
    'a secret pasted into %s is not repeated',
    (formula) => expect(messageOf(entryOf(formula))).not.toContain('r0ub'),
  );
});

describe('named products', () => {
  const opens = (legacy, stored) => cheapHasher({ legacy }).verify(P, stored);
  const wide = Buffer.from(P, 'utf16le');

  test('their settings and older forms are read', async () => {
    const rows = [
      [
        { format: 'authlogic-sha512', version: 2, iterations: 2 },
        { hash: hex('sha512', raw('sha512', P, S)), salt: S },
      ],
      [
        { format: 'symfony-digest', algorithm: 'sha1', iterations: 2 },
        { hash: hex('sha1', raw('sha1', P), P), salt: '' },
      ],
      [
        { format: 'dotnet-hmacsha512' },
        { hash: createHmac('sha512', Buffer.from(S, 'base64')).update(P).digest('base64'), salt: S },
      ],
      [{ format: 'devise', secret: K }, await bcrypt(P + K)],
      [{ format: 'nextcloud', secret: K }, await bcrypt(P + K)],
      [{ format: 'nextcloud' }, hex('sha1', P)],
      [{ format: 'opencart' }, { hash: hex('md5', P), salt: S }],
      [{ format: 'magento1' }, `${await bcrypt(P)}:0`],
      [{ format: 'magento2' }, `${hex('sha256', S, hex('md5', S, P))}:${S}:0:1`],
      [
        { format: 'ruby-scrypt' },
        {
          hash: `10$8$1$0123456789abcdef$${scryptSync(P + S, Buffer.from('0123456789abcdef', 'hex'), 32, { N: 16 }).toString('hex')}`,
          salt: S,
        },
      ],
      [undefined, `0x0200AABBCCDD${hex('sha512', wide, Buffer.from('aabbccdd', 'hex'))}`],
      [undefined, `$shiro1$MD5$3$$${base64(times(3, P, (last) => raw('md5', last)))}`],
      [undefined, `sha1$${S}$${createHmac('sha1', S).update(P).digest('hex')}`],
    ];
    for (const [entry, stored] of rows)
      expect([entry, stored, await opens(entry ? [entry] : [], stored)]).toEqual([entry, stored, true]);
  });

  test('one that joins salt and digest claims only its own size', () => {
    const hasher = cheapHasher({ legacy: [{ format: 'jasypt-basic' }] });
    const grades = [23, 24, 25].map((size) => hasher.inspect(base64(Buffer.alloc(size, 'xyz'))).grade);
    expect(grades).toEqual(['unknown', 'weak', 'unknown']);
  });

  test('an Ory template is text, whatever it holds, and must hold the password', async () => {
    const row = (template, digest) => `$md5$pf=${base64(template)}$${base64(S)}$${base64(digest)}`;
    expect(await opens([], row("') + {PASSWORD}", raw('md5', "') + ", P)))).toBe(true);
    expect(cheapHasher().inspect(row('{SALT}', raw('md5', S))).grade).toBe('malformed');
  });

  test('a format of your own keeps the rows that it had before they named themselves', async () => {
    const { hash, password } = vectorOf('mysql-password');
    const hasher = cheapHasher({
      legacy: [{ id: 'mine', claims: (row) => row.hash === hash, verify: () => false }],
    });
    expect(hasher.inspect(hash)).toEqual({ format: 'mine', grade: 'weak' });
    expect([await hasher.harden(hash), await hasher.verify(password, hash)]).toEqual([undefined, false]);
  });

  test.for(notRead.filter(({ kind }) => kind !== 'meanjs-old-node'))(
    '$name is named, and no entry is promised',
    async (vector) => {
      for (const hash of [vector.hash, `{CRYPT}${vector.hash}`]) {
        const error = await hasherFor(vector)
          .verify(vector.password, hash)
          .catch((thrown) => thrown);
        expect(error).toMatchObject({
          ...coded('UNKNOWN_FORMAT'),
          message: expect.stringMatching(/yescrypt|DES crypt/),
        });
        expect(error.message).not.toContain('legacy');
      }
    },
  );
});
