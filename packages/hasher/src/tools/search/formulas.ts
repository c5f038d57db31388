// Generates short formulas over fast digests. There are too many to send to the pool one by one, so each
// formula is built together with its value. Only one whose value equals the stored digest becomes an entry
// and is checked.
import { digestLength, type DigestAlgorithm } from '../../recipes/algorithms/digests.js';
import type { KnownInputs } from './entries.js';
import {
  arrangements,
  converted,
  hash,
  hashGuesses,
  hmac,
  inHex,
  join,
  named,
  otherSpellings,
  quoted,
  SEPARATORS,
  encodingsOf,
  USUAL_SEPARATORS,
  type Guess,
} from './guesses.js';
import type { Split } from './splits.js';

const COMMON: DigestAlgorithm[] = ['md5', 'sha1', 'sha256', 'sha512'];
const OUTERMOST: DigestAlgorithm[] = [...COMMON, 'sha384', 'sha224'];
const RARE: DigestAlgorithm[] = ['sha3-256', 'sha3-512', 'ripemd160'];
const PLAIN_REPEATS = 10_000;
const MIXED_REPEATS = 1024;
const MAX_STORED_COUNT = 200_000;

/** Tries a loop at every count up to `most`, or up to a higher count that appears in the stored text. */
function* loop(start: Guess, step: (last: Guess) => Guess, most: number, split: Split): Generator<Guess> {
  const { formula } = step(named('last', ''));
  const counts = split.counts.filter(({ n }) => n <= MAX_STORED_COUNT);
  const end = Math.max(most, ...counts.map(({ n }) => n));
  const inHexText = Buffer.from(split.digest.toString('hex'));
  let { bytes } = start;
  for (let count = 1; count <= end; count++) {
    ({ bytes } = step({ formula: '', bytes }));
    const isMatch = bytes.equals(split.digest) || bytes.equals(inHexText);
    // Some misses are yielded too, so that the caller can pause and watch the time.
    if (!isMatch && count % 16 !== 0) continue;
    const layout = counts.find(({ n }) => n === count)?.layout;
    const repeat = `repeat(${layout ? 'n' : count}, ${start.formula}, ${formula})`;
    yield {
      formula: repeat,
      bytes: isMatch ? split.digest : bytes,
      isHex: formula.startsWith('hex'),
      layout,
    };
  }
}

/** The searches for one split and one spelling of its salt. `salts` is empty if it has no salt. */
function searchesWith(known: KnownInputs, split: Split, salts: Guess[]): Generator<Guess>[] {
  const password = named('password', known.password);
  const secrets = known.secret ? [named('secret', known.secret)] : [];
  const decoded = (values: Guess[]): Guess[] =>
    values.flatMap((value) => [value, ...converted(value, 'unhex', 'unbase64')]);
  const isSaltText = typeof split.salt !== 'object';
  const anySalts = isSaltText ? decoded(salts) : salts;
  const bare = { salts, secrets, separators: [] };
  const fitting = (digests: DigestAlgorithm[]): DigestAlgorithm[] =>
    digests.filter((digest) => digestLength(digest) === split.digest.length);
  const outer = fitting(OUTERMOST);
  const simple = (value: Guess, digests: DigestAlgorithm[]): Guess[] =>
    digests.flatMap((digest) => [...arrangements(value, bare)].map((message) => hash(digest, message)));

  /** One digest or HMAC of the password, the salt and the secret. */
  function* flat(): Generator<Guess> {
    const extras = { salts: anySalts, secrets: decoded(secrets), separators: SEPARATORS };
    const usual = { ...extras, separators: USUAL_SEPARATORS.slice(0, 1) };
    yield* hashGuesses(outer, password, extras);
    yield* hashGuesses(fitting(RARE), password, usual);
    for (const value of converted(password, 'utf16le', 'latin1', 'upper', 'lower'))
      yield* hashGuesses(outer, value, usual);
    for (const message of arrangements(password, {
      salts: isSaltText ? salts : [],
      secrets,
      separators: SEPARATORS,
    }))
      for (const wide of converted(message, 'utf16le', 'latin1'))
        yield* hashGuesses(outer, wide, { ...bare, secrets: [] });
    yield* keyedByPassword();
  }

  /** An HMAC whose key is the password, with the key and the message in one encoding. */
  function* keyedByPassword(): Generator<Guess> {
    const textSalts = isSaltText ? salts : [];
    const withPassword = arrangements(password, { ...bare, salts: textSalts });
    const messages = [quoted(''), ...textSalts, ...secrets, ...withPassword];
    for (const digest of outer) {
      for (const message of messages) {
        yield hmac(digest, password, message);
        for (const key of converted(password, 'utf16le'))
          for (const wide of [message, ...converted(message, 'utf16le')]) yield hmac(digest, key, wide);
      }
    }
  }

  /** A digest of a digest. */
  function* nested(): Generator<Guess> {
    const keyed = COMMON.flatMap((digest) =>
      [...salts, ...secrets].map((key) => hmac(digest, key, password)),
    );
    const wide = converted(password, 'utf16le').flatMap((value) =>
      COMMON.map((digest) => hash(digest, value)),
    );
    const hashed = (values: Guess[]): Guess[] =>
      values.flatMap((value) =>
        [...new Set(['md5' as const, ...outer])].flatMap((digest) => inHex(hash(digest, value))),
      );
    const extras = {
      salts: [...anySalts, ...hashed(salts)],
      secrets: [...secrets, ...hashed(secrets)],
      separators: [],
    };
    for (const inner of [...simple(password, COMMON), ...keyed, ...wide].flatMap(encodingsOf)) {
      yield* hashGuesses(outer, inner, extras);
      for (const message of arrangements(inner, { ...bare, separators: USUAL_SEPARATORS }))
        for (const digest of outer) yield hash(digest, message);
    }
    for (const inner of hashGuesses(COMMON, password, { ...bare, separators: USUAL_SEPARATORS }))
      for (const message of encodingsOf(inner)) for (const digest of outer) yield hash(digest, message);
  }

  /** Three nested digests. */
  function* deep(): Generator<Guess> {
    for (const first of simple(password, COMMON).flatMap(inHex))
      for (const second of simple(first, COMMON).flatMap(inHex)) yield* simple(second, outer);
  }

  /** One digest, repeated many times. */
  function* loops(digest: DigestAlgorithm, isHex: boolean): Generator<Guess> {
    const round = (value: Guess): Guess =>
      isHex ? (inHex(hash(digest, value))[0] as Guess) : hash(digest, value);
    for (const start of arrangements(password, { ...bare, salts: anySalts }))
      yield* loop(start, round, PLAIN_REPEATS, split);
    // Loops that mix the salt, the password or both into each round.
    for (const start of [
      password,
      ...salts.flatMap((salt) => [join(password, salt), join(salt, password)]),
    ]) {
      for (const extra of new Set([start, password, ...salts])) {
        for (const first of [extra === start ? quoted('') : start, round(start)]) {
          yield* loop(first, (last) => round(join(last, extra)), MIXED_REPEATS, split);
          yield* loop(first, (last) => round(join(extra, last)), MIXED_REPEATS, split);
        }
      }
    }
  }

  return [
    flat(),
    nested(),
    deep(),
    ...outer.flatMap((digest) => [loops(digest, true), loops(digest, false)]),
  ];
}

/** The searches for one split, with the likeliest and fastest first. */
export function searchesOf(known: KnownInputs, split: Split): Generator<Guess>[] {
  const asStored = searchesWith(known, split, split.salt?.length ? [named('salt', split.salt)] : []);
  const respelled = otherSpellings(split.salt).map((salt) => searchesWith(known, split, [salt]));
  return asStored.map(function* (guesses, depth) {
    yield* guesses;
    for (const searches of respelled) yield* searches[depth] ?? [];
  });
}
