import { DIGEST_ALGORITHMS } from './algorithms/digests.js';
import { claimsOf, type Reading } from './claims.js';
import { estimateMs } from './costs.js';
import { stripPadding } from './encoding.js';
import { assertString } from './errors.js';
import { MEMBERSHIP_ALGORITHMS } from './formats/dotnet.js';
import type { LegacyEntry } from './formats/entries.js';
import { LAYOUTS } from './formats/hand-written.js';
import { parserFor } from './formats/index.js';
import { findMatch } from './match.js';
import { checkOptions, defined, is } from './options.js';
import { derive } from './pool/derive.js';
import { poolSettings } from './pool/settings.js';
import { columnsOf, readRow, type ReadableRow, type Stored } from './row.js';
import { resolveSettings, type Settings } from './settings.js';

/** What `detect` found. */
export interface Detection {
  /** The `legacy` entries that reproduce the value. Empty if it needs none, or if none was found. */
  matches: LegacyEntry[];
  /** The value names its format, and the password verifies with no configuration. */
  needsNoEntry: boolean;
  /** The time ran out before every candidate was tried. */
  timedOut: boolean;
}

const USUAL_ITERATIONS = [
  1, 100, 500, 1000, 1024, 2000, 2048, 2500, 4096, 5000, 8192, 10_000, 12_000, 15_000, 16_384, 20_000, 25_000,
  27_500, 30_000, 32_768, 50_000, 60_000, 64_000, 65_536, 100_000, 120_000, 150_000, 185_000, 200_000,
  210_000, 220_000, 250_000, 260_000, 310_000, 350_000, 500_000, 600_000, 1_000_000,
];
const USUAL_DIGESTS = ['sha256', 'sha512', 'sha1'] as const;
/** Candidates quicker than this are all tried, so that every way to write the entry is listed. */
const QUICK_MS = 0.1;

/** Every combination of the given values. */
function combine(
  format: LegacyEntry['format'],
  choices: Record<string, readonly unknown[]> = {},
): LegacyEntry[] {
  return Object.entries(choices).reduce<object[]>(
    (entries, [name, values]) =>
      entries.flatMap((entry) => values.map((value) => defined({ ...entry, [name]: value }))),
    [{ format }],
  ) as LegacyEntry[];
}

/** Products with fixed settings. They are the likeliest, so they are tried before any search. */
const PRODUCTS: LegacyEntry[] = [
  ...combine('digest', {
    algorithm: DIGEST_ALGORITHMS,
    encoding: ['utf8', 'utf16le', 'ascii'],
    saltPosition: [undefined, 'prefix', 'suffix'],
  }),
  ...combine('aspnet-membership', { algorithm: MEMBERSHIP_ALGORITHMS }),
  ...combine('bcrypt-net-enhanced', { version: [4, 3], prehash: ['sha384', 'sha256', 'sha512'] }),
  ...combine('bcrypt-net-enhanced', { version: [3], prehash: ['legacy384'] }),
  ...combine('passport-local-mongoose', { algorithm: [undefined, 'sha1'] }),
  ...combine('plaintext', { prefix: [undefined, '{noop}', 'plain$$'] }),
  ...(['argon2', 'bcrypt', 'scrypt'] as const).flatMap((format) => combine(format, { normalize: ['NFKC'] })),
  ...(
    [
      'commerce-server',
      'hashing-manager',
      'secure-password-crypt',
      'hope-pbkdf2',
      'better-auth',
      'lucia',
      'meteor',
      'wordpress',
      'phpbb',
      'keycloak',
      'spring-pbkdf2',
      'spring-sha256',
    ] as const
  ).flatMap((format) => combine(format)),
];

function searchSpace(): LegacyEntry[] {
  const layouts = { layout: [undefined, ...LAYOUTS], saltEncoding: [undefined, 'hex', 'base64'] };
  const pbkdf2 = { algorithm: USUAL_DIGESTS, iterations: USUAL_ITERATIONS };
  return [
    ...combine('pbkdf2', { ...pbkdf2, ...layouts }),
    ...combine('scrypt', {
      cost: [14, 15, 16, 17, 10, 12, 13].map((log2) => 2 ** log2),
      blockSize: [8, 16],
      parallelization: [1],
      ...layouts,
    }),
    ...combine('spring-pbkdf2', { ...pbkdf2, saltLength: [8, 16], exclusive: [true] }),
    ...combine('hope-pbkdf2', {
      ...pbkdf2,
      iterations: USUAL_ITERATIONS.filter((count) => count >= 100),
      saltLength: [16, 32, 64],
    }),
    ...combine('hope-pbkdf2', {
      algorithm: DIGEST_ALGORITHMS,
      iterations: [1000, 10_000, 50_000],
      saltLength: [64],
    }),
  ];
}

/** The start of a PBKDF2 key does not depend on its length, and the first block is evidence enough. */
function shortened(reading: Reading): Reading {
  if (reading.derivation.algorithm !== 'pbkdf2') return reading;
  return {
    ...reading,
    derivation: { ...reading.derivation, length: 16 },
    digest: reading.digest.subarray(0, 16),
  };
}

function candidates(entries: LegacyEntry[], stored: Stored, settings: Settings): Reading[] {
  const { hash, salt } = columnsOf(stored);
  const value = { text: stripPadding(hash), salt, unstripped: hash };
  return entries
    .flatMap((entry) => {
      const claims = claimsOf(value, { ...settings, parsers: [parserFor(entry)] });
      return 'readings' in claims ? claims.readings.map(shortened) : [];
    })
    .sort((a, b) => estimateMs(a.derivation) - estimateMs(b.derivation));
}

async function matches(row: Pick<ReadableRow, 'readings' | 'outer'>, password: string): Promise<boolean> {
  const match = await findMatch(
    row,
    password,
    async (derivation, bytes) => (await derive({ derivation, password: bytes })).digest,
  );
  return match !== undefined;
}

/** `ascii` admits wrong passwords, so it is offered only where UTF-8 does not match as well. */
function withoutNeedlessAscii(entries: LegacyEntry[]): LegacyEntry[] {
  const encodings = entries.map((entry) => (entry.format === 'digest' ? entry.encoding : undefined));
  return encodings.includes('utf8') ? entries.filter((_, index) => encodings[index] !== 'ascii') : entries;
}

/** Finds the `legacy` entry for a stored value, given the password that it was made from. */
export async function detect(
  password: string,
  stored: Stored,
  options: { timeLimitMs?: number } = {},
): Promise<Detection> {
  assertString(password, 'password');
  checkOptions('detect', options, { timeLimitMs: is.integer(1) });
  const deadline = performance.now() + (options.timeLimitMs ?? 20_000);
  const settings = resolveSettings({});
  const row = readRow(stored, settings);
  if (row.state === 'unusable') return { matches: [], needsNoEntry: false, timedOut: false };
  if (row.state === 'readable' && (await matches(row, password))) {
    return { matches: [], needsNoEntry: true, timedOut: false };
  }

  const all = [PRODUCTS, searchSpace()].flatMap((entries) => candidates(entries, stored, settings));
  const queue = all.values();
  const found = new Set<Reading>();
  let timedOut = false;
  const work = async (): Promise<void> => {
    for (const reading of queue) {
      if (found.size > 0 && estimateMs(reading.derivation) > QUICK_MS) continue;
      if (performance.now() > deadline) timedOut = true;
      else if (await matches({ readings: [reading] }, password)) found.add(reading);
    }
  };
  await Promise.all(Array.from({ length: poolSettings().threads }, work));

  const entries = new Set(
    all.filter((reading) => found.has(reading)).flatMap(({ entry }) => (entry ? [entry] : [])),
  );
  return {
    matches: withoutNeedlessAscii([...entries].map((entry) => ({ ...entry }))),
    needsNoEntry: false,
    timedOut: timedOut && found.size === 0,
  };
}
