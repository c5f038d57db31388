// Stored values are untrusted. PROPERTY_RUNS=100 runs a hundred times the cases.
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { createHasher } from './remembered.js';
import { CHEAP, cheapHasher, homemade, KEYS, oneOfEachKind, produced, wrong } from './vectors.js';

const scale = Number(process.env.PROPERTY_RUNS ?? 1);
const settings = (runs) => ({ seed: 20261221, numRuns: runs * scale });
// The suite's own limit on a hang, which a longer run stretches.
const timeout = 600_000 * scale;
// Low, so that a mutation which raises a cost is refused, and is not merely slow.
const limits = {
  memoryKiB: 16_384,
  workKiB: 16_384,
  bcryptCost: 6,
  pbkdf2Iterations: 30_000,
  cryptRounds: 5000,
};
const options = { limits, pepper: { current: 'k1', keys: KEYS } };
const EXPECTED =
  /^SALTCELLAR_(MALFORMED_HASH|UNKNOWN_FORMAT|COST_LIMIT|FUTURE_VERSION|AMBIGUOUS_HASH|(MISSING|WRONG)_PEPPER_KEY)$/;

const hasherFor = ({ legacy }, more = {}) =>
  createHasher({ current: CHEAP, legacy: legacy ? [legacy] : [], ...more });

const orCode = (work) =>
  work.catch((error) => {
    expect(error.code, error.stack).toMatch(EXPECTED);
    return false;
  });

const affordable = [...produced, ...homemade].filter(
  (vector) => hasherFor(vector, options).inspect(vector.stored).grade !== 'malformed',
);
const piece = fc.oneof(
  fc.constantFrom(...'$|~%=,:.{}"-_0189Aaf/+ \0é'.split(''), '', '999999999', '\ud800'),
  fc.string({ maxLength: 4 }),
);
const edit = fc.record({
  at: fc.nat(1200),
  nearStart: fc.boolean(),
  remove: fc.constantFrom(0, 1, 1, 2, 4, 30, 9999),
  insert: piece,
});

function mutate(text, edits) {
  return edits.reduce((current, { at, nearStart, remove, insert }) => {
    const index = at % (Math.min(current.length, nearStart ? 40 : Infinity) + 1);
    return current.slice(0, index) + insert + current.slice(index + remove);
  }, text);
}

test('no mutation lets a wrong password in, or throws anything but a coded error', { timeout }, () =>
  fc.assert(
    fc.asyncProperty(
      fc.constantFrom(...affordable),
      fc.constantFrom('hash', 'salt', 'wrapped', 'peppered'),
      fc.array(edit, { minLength: 1, maxLength: 3 }),
      async (vector, target, edits) => {
        const hasher = hasherFor(vector, options);
        const hardener = { wrapped: hasherFor(vector), peppered: hasher }[target];
        const hash = (await hardener?.harden(vector.stored)) ?? vector.hash;
        const stored =
          target === 'salt'
            ? { hash, salt: mutate(vector.salt ?? '', edits) }
            : { hash: mutate(hash, edits), salt: vector.salt };
        // Longer than any edit, which could otherwise turn a clear-text row into the wrong password.
        const guess = `not the password ${vector.password}`;

        expect(await orCode(hasher.verify(guess, stored))).toBe(false);
        const hardened = await orCode(hasher.harden(stored));
        if (hardened) expect(await orCode(hasher.verify(guess, hardened))).toBe(false);
      },
    ),
    settings(1500),
  ),
);

test('any text, under every format at once, is graded without a throw', { timeout }, () => {
  const hasher = cheapHasher({ legacy: oneOfEachKind.flatMap(({ legacy }) => (legacy ? [legacy] : [])) });
  const text = fc
    .tuple(fc.constantFrom(...produced, ...homemade), fc.array(edit, { maxLength: 6 }))
    .map(([{ hash }, edits]) => mutate(hash, edits));
  return fc.assert(
    fc.asyncProperty(
      fc.oneof(text, fc.string({ unit: 'binary' })),
      fc.option(fc.base64String()),
      async (hash, salt) => {
        const { grade } = hasher.inspect({ hash, salt });
        // `inspect` would call a parser's crash "malformed"; `verify` shows which it was.
        if (grade === 'malformed' || grade === 'unknown')
          expect(await orCode(hasher.verify('pw', { hash, salt }))).toBe(false);
      },
    ),
    settings(5000),
  );
});

test.concurrent.for(oneOfEachKind.filter((vector) => affordable.includes(vector)))(
  'no truncation of $kind lets a wrong password in',
  async (vector, { expect }) => {
    // Each length is a new hash, and no right password is tried, so an entry that sets the cost gets a low one.
    const cost = { scrypt: { cost: 16 }, pbkdf2: { iterations: 2 } }[vector.legacy?.format];
    const hasher = hasherFor({ legacy: cost ? { ...vector.legacy, ...cost } : vector.legacy }, options);
    for (let length = 0; length < Math.min(vector.hash.length, 140); length++) {
      expect(
        await orCode(
          hasher.verify(wrong(vector.password), { ...vector.stored, hash: vector.hash.slice(0, length) }),
        ),
      ).toBe(false);
    }
  },
);

test('a digest under 16 bytes never verifies, even with the right password', async () => {
  const vector = produced.find(({ kind }) => kind === 'pbkdf2-byte-salt');
  const verifyFirst = (bytes) =>
    orCode(
      hasherFor(vector).verify(vector.password, { ...vector.stored, hash: vector.hash.slice(0, 2 * bytes) }),
    );
  expect(await verifyFirst(16)).toBe(true);
  for (let bytes = 0; bytes < 16; bytes++) expect(await verifyFirst(bytes)).toBe(false);
});
