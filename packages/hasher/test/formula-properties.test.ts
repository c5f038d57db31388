// The formula parser and its reader. PROPERTY_RUNS=100 runs a hundred times the cases.
import { createHash, createHmac, pbkdf2Sync } from 'node:crypto';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { cheapHasher } from './vectors.js';

const scale = Number(process.env.PROPERTY_RUNS ?? 1);
const settings = (runs) => ({ seed: 20261221, numRuns: runs * scale });
// The suite's own limit on a hang, which a longer run stretches.
const timeout = 600_000 * scale;
const SECRET = 'Qz7#vK';
const limits = { memoryKiB: 1024, workKiB: 1024, pbkdf2Iterations: 1000, cryptRounds: 2000 };

/** A formula's text, and a plain implementation of it to compare with. */
const term = (text, value) => ({ text, value });
const call = (name, args, compute) =>
  term(`${name}(${args.map(({ text }) => text).join(', ')})`, (values) =>
    compute(...args.map((arg) => arg.value(values))),
  );
const named = (name) => term(name, (values) => Buffer.from(values[name]));
const number = (count) => term(String(count), () => count);
const join = (...pieces) =>
  term(pieces.map(({ text }) => text).join(' + '), (values) =>
    Buffer.concat(pieces.map(({ value }) => value(values))),
  );
const digest = (name, x) => call(name, [x], (bytes) => createHash(name).update(bytes).digest());
const spell = (name, x) => call(name, [x], (bytes) => Buffer.from(bytes.toString(name)));

const digestName = fc.constantFrom('md5', 'sha1', 'sha256', 'sha3-512');
const spelling = fc.constantFrom('hex', 'base64');
const { hashed } = fc.letrec((tie) => ({
  any: fc.oneof(
    { maxDepth: 3 },
    fc.constantFrom('password', 'salt', 'secret').map(named),
    fc.stringMatching(/^[ -&(-~]{0,4}$/).map((text) => term(`'${text}'`, () => Buffer.from(text))),
    fc.tuple(tie('any'), tie('any')).map((pieces) => join(...pieces)),
    fc.tuple(spelling, tie('any')).map(([name, x]) => spell(name, x)),
    fc
      .tuple(spelling, tie('any'))
      .map(([name, x]) => call(`un${name}`, [spell(name, x)], (text) => Buffer.from(text.toString(), name))),
    tie('any').map((x) =>
      call('utf16le', [spell('hex', x)], (text) => Buffer.from(text.toString(), 'utf16le')),
    ),
    tie('hashed'),
  ),
  hashed: fc
    .tuple(fc.nat(3), digestName, tie('any'), tie('any'), fc.integer({ min: 1, max: 4 }))
    .map(([kind, name, a, b, count]) => {
      if (kind === 0) return digest(name, join(a, b));
      if (kind === 1)
        return call(`hmac-${name}`, [a, b], (key, x) => createHmac(name, key).update(x).digest());
      if (kind === 2)
        return call(`pbkdf2-${name}`, [a, b, number(count), number(20)], (...given) =>
          pbkdf2Sync(...given, name),
        );
      const step = spell('hex', digest(name, join(named('last'), b)));
      const repeated = term(`repeat(${count}, ${a.text}, ${step.text})`, (values) =>
        Array.from({ length: count }).reduce((last) => step.value({ ...values, last }), a.value(values)),
      );
      return digest('md5', repeated);
    }),
}));

const withoutTexts = (formula) => formula.replace(/'[^']*'/g, '');

/** Nothing, if the entry is refused as it should be: by a coded error that holds no secret. */
function hasherOf(formula, layout) {
  const secret = withoutTexts(formula).includes('secret') ? SECRET : undefined;
  try {
    return cheapHasher({ legacy: [{ format: 'formula', formula, layout, secret }], limits });
  } catch (error) {
    expect(error.code, error.stack).toBe('SALTCELLAR_INVALID_OPTION');
    expect(error.message).not.toContain(SECRET);
    return undefined;
  }
}

test('a formula is accepted only if it uses the password, and then computes what it says', { timeout }, () =>
  fc.assert(
    fc.asyncProperty(
      hashed,
      fc.string({ unit: 'grapheme' }),
      fc.stringMatching(/^[!-~]{0,12}$/),
      spelling,
      async (formula, password, salt, encoding) => {
        fc.pre(formula.text.length <= 1000 && !/(\([^()]*){9}/.test(formula.text));
        const hasher = hasherOf(formula.text, '#{hash}:{salt}');
        if (!withoutTexts(formula.text).includes('password')) expect(hasher).toBeUndefined();
        else if (!hasher)
          expect(() =>
            cheapHasher({ legacy: [{ format: 'formula', formula: formula.text, secret: SECRET }], limits }),
          ).toThrow(/at most|too costly|over 65536/);
        if (!hasher) return;
        const stored = `#${formula.value({ password, salt, secret: SECRET }).toString(encoding)}:${salt}`;
        for (const row of [stored, await hasher.harden(stored)])
          expect([await hasher.verify(password, row), await hasher.verify(`x${password}`, row)]).toEqual([
            true,
            false,
          ]);
      },
    ),
    settings(300),
  ),
);

const WORDS = [
  ...'password salt secret last n md5( sha256( hmac-sha1( hex( base64( upper( lower( unhex( unbase64( utf16le( latin1('.split(
    ' ',
  ),
  ...'repeat( standard( pbkdf2-sha1( scrypt( argon2id( ) ) , + 0 1 16 4294967295 __proto__ constructor( \' " ; ${'.split(
    ' ',
  ),
  `'${SECRET}'`,
  SECRET,
];
const edit = fc.tuple(
  fc.nat(),
  fc.nat(2),
  fc.oneof(fc.constantFrom('', ...WORDS), fc.string({ unit: 'binary', maxLength: 2 })),
);
const SEEDS = [
  'repeat(n, password + salt, hex(md5(last)))',
  'standard(base64(hmac-sha1(secret, password)))',
  'scrypt(utf16le(password), unbase64(salt), 16, n, 1)',
  'argon2id(password, hex(md5(salt)), 16, 1, n)',
  'base64(upper(latin1(password)))',
  'hex(salt + password)',
];
const mutated = fc
  .tuple(
    fc.oneof(
      fc.constantFrom(...SEEDS),
      hashed.map(({ text }) => text),
    ),
    fc.array(edit, { maxLength: 3 }),
  )
  .map(([text, edits]) => {
    const tokens = text.match(/[\w-]+\(?|'[^']*'|\S/g);
    for (const [at, remove, insert] of edits) tokens.splice(at % (tokens.length + 1), remove, insert);
    return tokens.join(' ');
  });
const layouts = fc.oneof(
  fc.constantFrom('{hash}', '{n}:{salt}:{hash}', '{n}:{salt}:{hash}'),
  fc
    .array(
      fc.constantFrom(
        '{hash}',
        '{salt}',
        '{n}',
        '{salt+hash}',
        '{hash+salt}',
        '{{',
        ...'{}()[]\\^$.*+?|:-é\n',
      ),
      { minLength: 1, maxLength: 5 },
    )
    .map((pieces) => pieces.join('')),
);

test('any text is refused with a coded error, or reads rows without letting a stranger in', { timeout }, () =>
  fc.assert(
    fc.asyncProperty(
      mutated,
      layouts,
      fc.constantFrom(16, 20, 32),
      fc.constantFrom('0', '1', '2', '99999999999'),
      fc.constantFrom('', 'abcd', 'c2FsdHNhbHQx', '?'),
      async (formula, layout, size, n, salt) => {
        const hasher = formula.trim() === '' ? undefined : hasherOf(formula, layout);
        if (!hasher) return;
        const hash = layout.replace(
          /\{\{|\{n\}|\{salt\}|\{[a-z+]+\}/g,
          (field) => ({ '{{': '{', '{n}': n, '{salt}': salt })[field] ?? 'a5'.repeat(size),
        );
        const outcome = await hasher
          .verify('a guess', { hash, salt })
          .catch((error) => error.code ?? error.stack);
        expect(String(outcome)).toMatch(/^(false|SALTCELLAR_(MALFORMED_HASH|UNKNOWN_FORMAT|COST_LIMIT))$/);
      },
    ),
    settings(3000),
  ),
);
