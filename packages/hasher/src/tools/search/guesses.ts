// A guess is a formula's text together with its value. These functions build longer guesses from shorter
// ones.
import { digestOf, hmacOf, type DigestAlgorithm } from '../../recipes/algorithms/digests.js';
import { CONVERSIONS } from '../../recipes/formula/conversions.js';
import type { Conversion } from '../../recipes/recipe.js';
import { isGuid } from '../../support/encoding.js';

export interface Guess {
  formula: string;
  bytes: Buffer;
  /** The layout that supplies `n`, if the formula uses it. */
  layout?: string;
  /** The formula gives `bytes` in hex. */
  isHex?: boolean;
}

export const named = (formula: string, value: string | Buffer): Guess => ({
  formula,
  bytes: Buffer.from(value),
});
export const quoted = (text: string): Guess => named(`'${text}'`, text);
export const USUAL_SEPARATORS = [':', '$', '|', '-'].map(quoted);
const RARE_SEPARATORS = ['--', '.', '_', ' ', ',', ';', '+', '#', '@', '/', '&', '*'].map(quoted);
export const SEPARATORS = [...USUAL_SEPARATORS, ...RARE_SEPARATORS];

export const join = (...pieces: Guess[]): Guess => ({
  formula: pieces.map(({ formula }) => formula).join(' + '),
  bytes: Buffer.concat(pieces.map(({ bytes }) => bytes)),
});
export const hash = (digest: DigestAlgorithm, { formula, bytes }: Guess): Guess => ({
  formula: `${digest}(${formula})`,
  bytes: digestOf(digest, bytes),
});
export const hmac = (digest: DigestAlgorithm, key: Guess, message: Guess): Guess => ({
  formula: `hmac-${digest}(${key.formula}, ${message.formula})`,
  bytes: hmacOf(digest, key.bytes, message.bytes),
});

/** Applies each conversion to the value, and keeps the results that differ from it. */
export function converted(value: Guess, ...names: Conversion[]): Guess[] {
  return names.flatMap((name) => {
    const bytes = CONVERSIONS[name].apply(value.bytes);
    return bytes && !bytes.equals(value.bytes) ? [{ formula: `${name}(${value.formula})`, bytes }] : [];
  });
}

/** A database may print a GUID in another case than the app that hashed it did. */
export const otherSpellings = (salt: string | Buffer | undefined): Guess[] =>
  typeof salt === 'string' && isGuid(salt) ? converted(named('salt', salt), 'lower', 'upper') : [];

export const inHex = (digest: Guess): Guess[] => converted(digest, 'hex');
export const encodingsOf = (digest: Guess): Guess[] => [
  ...inHex(digest).flatMap((hex) => [hex, ...converted(hex, 'upper')]),
  digest,
  ...converted(digest, 'base64'),
];

/** The forms of the salt and the secret to try, and the separators that may come between the pieces. */
interface Extras {
  salts: Guess[];
  secrets: Guess[];
  separators: Guess[];
}

/** The value alone, and joined in every order to a salt, a secret or both. */
export function* arrangements(value: Guess, { salts, secrets, separators }: Extras): Generator<Guess> {
  const orders = [...salts, ...secrets].flatMap((extra) => [
    [value, extra],
    [extra, value],
    [extra, value, extra],
  ]);
  for (const salt of salts) {
    for (const secret of secrets) {
      for (const [a, b] of [
        [salt, secret],
        [secret, salt],
      ] as const)
        orders.push([value, a, b], [a, value, b], [a, b, value]);
    }
  }
  yield value;
  for (const order of orders) yield join(...order);
  for (const gap of separators) {
    for (const [a, b, c] of orders as [Guess, Guess, Guess?][]) {
      if (c) yield* [join(a, gap, b, gap, c), join(a, gap, b, c), join(a, b, gap, c)];
      else yield* [join(a, gap, b), join(gap, a, gap, b, gap)];
    }
  }
  if (separators.length > 0) for (const salt of salts) yield join(value, quoted('{'), salt, quoted('}'));
}

/** Every digest and HMAC of every arrangement of the value. */
export function* hashGuesses(digests: DigestAlgorithm[], value: Guess, extras: Extras): Generator<Guess> {
  const { salts, secrets, separators } = extras;
  for (const digest of digests) {
    for (const message of arrangements(value, extras)) yield hash(digest, message);
    for (const [keys, others] of [
      [salts, secrets],
      [secrets, salts],
    ] as const) {
      for (const key of keys) {
        for (const message of arrangements(value, { salts: [key, ...others], secrets: [], separators }))
          yield hmac(digest, key, message);
        yield hmac(digest, value, key);
      }
    }
  }
}
