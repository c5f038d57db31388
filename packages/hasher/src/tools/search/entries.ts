// The `legacy` entries that `detect` tries.
import { MEMBERSHIP_ALGORITHMS } from '../../formats/dotnet.js';
import type { FormatId, LegacyEntry } from '../../formats/entries.js';
import { LAYOUTS } from '../../formats/hand-written.js';
import { isDecryptionKey } from '../../formats/membership-encrypted.js';
import { productFormats } from '../../formats/products.js';
import { DIGEST_ALGORITHMS, digestLength } from '../../recipes/algorithms/digests.js';
import type { Reading } from '../../read/claims.js';
import { fromBase64, fromHex } from '../../support/encoding.js';
import { defined } from '../../support/options.js';
import { otherSpellings } from './guesses.js';
import type { Split } from './splits.js';

/** What the user told `detect`. */
export interface KnownInputs {
  password: string;
  secret: string | undefined;
}

const USUAL_ITERATIONS = [
  1, 100, 500, 1000, 1024, 2000, 2048, 2500, 4096, 5000, 8192, 10_000, 12_000, 15_000, 16_384, 20_000, 25_000,
  27_500, 30_000, 32_768, 50_000, 60_000, 64_000, 65_536, 100_000, 120_000, 150_000, 185_000, 200_000,
  210_000, 220_000, 250_000, 260_000, 310_000, 350_000, 500_000, 600_000, 1_000_000,
];
const USUAL_DIGESTS = ['sha256', 'sha512', 'sha1'] as const;

const COMMONEST_ITERATIONS = [1000, 10_000, 65_536, 100_000, 210_000, 310_000, 600_000];

/**
 * A factor for an entry's estimated time. The search may run out of time, so rarer settings are tried later,
 * as if they were this many times slower.
 */
export function rarityFactor({ derivation, usesSaltColumn }: Reading, column: string | undefined): number {
  if (derivation.algorithm !== 'scrypt' && derivation.algorithm !== 'pbkdf2') return 1;
  const isHexAsBase64 = column && fromHex(column) && fromBase64(column)?.equals(derivation.salt);
  const salt = isHexAsBase64 || (column && !usesSaltColumn) ? 16 : 1;
  if (derivation.algorithm === 'scrypt') return salt * (derivation.blockSize === 8 ? 1 : 4);
  const { iterations, digest, length } = derivation;
  return (
    salt * (COMMONEST_ITERATIONS.includes(iterations) ? 1 : 4) * (length === digestLength(digest) ? 1 : 2)
  );
}

/** Makes an entry for every combination of the given option values. */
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
export const productEntries = (password: string): LegacyEntry[] => [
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
  // Only a password that NFKC changes can show that the old app used it.
  ...(password === password.normalize('NFKC') ? [] : (['argon2', 'bcrypt', 'scrypt'] as const)).flatMap(
    (format) => combine(format, { normalize: ['NFKC'] }),
  ),
  ...(
    [
      'hashing-manager',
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

/** Hand-written layouts and Spring's own settings, at the usual costs. */
export function searchEntries(text: string): LegacyEntry[] {
  const pbkdf2 = { algorithm: USUAL_DIGESTS, iterations: USUAL_ITERATIONS };
  if (text.startsWith('{pbkdf2')) return combine('spring-pbkdf2', { ...pbkdf2, saltLength: [8, 16] });

  const scrypt = {
    cost: [14, 15, 16, 17, 10, 12, 13].map((log2) => 2 ** log2),
    blockSize: [8, 16],
    parallelization: [1],
  };
  const layouts: Record<string, readonly unknown[]>[] = [
    { layout: [undefined, ...LAYOUTS], saltEncoding: [undefined, 'hex', 'base64'] },
    { saltLength: [16, 32, 8, 24, 64] },
  ];
  return [
    ...layouts.flatMap((layout) => [
      ...combine('pbkdf2', { ...pbkdf2, ...layout }),
      ...combine('scrypt', { ...scrypt, ...layout }),
    ]),
    ...combine('hope-pbkdf2', {
      algorithm: DIGEST_ALGORITHMS,
      iterations: [1000, 10_000, 50_000],
      saltLength: [64],
    }),
  ];
}

/**
 * Every product that is defined by a formula, first with its defaults and then with its other usual settings.
 */
export const namedEntries = ({ secret }: KnownInputs): LegacyEntry[] => [
  ...Object.entries(productFormats).flatMap(([format, { options }]) =>
    combine(format as FormatId, 'secret' in options ? { secret: secret ? [secret] : [] } : {}),
  ),
  ...(['argon2', 'spring-pbkdf2', 'spring-sha256', 'kentico'] as const).flatMap((format) =>
    combine(format, { secret: secret ? [secret] : [] }),
  ),
  ...combine('aspnet-membership', { decryptionKey: isDecryptionKey.accepts(secret) ? [secret] : [] }),
  ...(['kentico', 'liferay', 'membership-reboot', 'umbraco'] as const).flatMap((format) => combine(format)),
  { format: 'sorcery-bcrypt' },
  { format: 'restful-authentication', secret: '' },
  { format: 'ruby-scrypt' },
  { format: 'authlogic-sha512', version: 2 },
  ...combine('symfony-digest', { algorithm: ['sha256', 'sha1'] }),
  ...combine('gitea-pbkdf2', { iterations: [50_000, 320_000] }),
];

export function formulaEntry(formula: string, layout: string, { secret }: KnownInputs): LegacyEntry {
  return defined({
    format: 'formula',
    formula,
    layout: layout === '{hash}' ? undefined : layout,
    secret: formula.includes('secret') ? secret : undefined,
  });
}

/** Adds to each formula that uses the salt a copy for each of the salt's other spellings. */
export function withSaltSpellings(entries: LegacyEntry[], salt: Split['salt']): LegacyEntry[] {
  const others = otherSpellings(salt).map(({ formula }) => formula);
  return entries.flatMap((entry) =>
    entry.format === 'formula' && /(?<!unhex\(|unbase64\()salt/.test(entry.formula)
      ? [entry, ...others.map((term) => ({ ...entry, formula: entry.formula.replaceAll('salt', term) }))]
      : [entry],
  );
}

const inHexAndBase64 = (digest: string): string[] => [`hex(${digest})`, `base64(${digest})`];

/**
 * Common ways to alter a password before a standard hash. Each costs one slow hash to try, so the list is
 * short.
 */
export function standardEntries(known: KnownInputs): LegacyEntry[] {
  const { secret } = known;
  const keyed = ['sha256', 'sha512', 'sha384'].flatMap((digest) =>
    inHexAndBase64(`hmac-${digest}(secret, password)`),
  );
  const inputs = [
    secret ? ['secret + password', 'password + secret', ...keyed, 'hex(sha256(password + secret))'] : [],
    ['salt + password', 'password + salt', 'hex(md5(hex(md5(password)) + salt))'],
    secret ? ['salt + password + secret', 'secret + password + salt'] : [],
    [...USUAL_DIGESTS, 'md5'].flatMap((digest) => inHexAndBase64(`${digest}(password)`)),
    USUAL_DIGESTS.flatMap((digest) => [`hex(${digest}(password + salt))`, `hex(${digest}(salt + password))`]),
  ];
  return inputs.flat().map((input) => formulaEntry(`standard(${input})`, '{hash}', known));
}

/**
 * PBKDF2 and scrypt for one split. With `isCounted` the iteration count comes from the stored text; otherwise
 * the usual counts are tried.
 */
export function slowEntries(
  known: KnownInputs,
  { layout, counts }: Split,
  isCounted: boolean,
): LegacyEntry[] {
  const inputs = known.secret ? ['password', 'password + secret', 'secret + password'] : ['password'];
  const heads = inputs.flatMap((input) =>
    ['salt', 'unhex(salt)', 'unbase64(salt)'].map((salt) => `${input}, ${salt}`),
  );
  const pbkdf2 = (count: number | 'n', where: string): LegacyEntry[] =>
    heads.flatMap((head) =>
      USUAL_DIGESTS.map((digest) => formulaEntry(`pbkdf2-${digest}(${head}, ${count})`, where, known)),
    );
  if (isCounted) return counts.flatMap((count) => pbkdf2('n', count.layout));
  return [
    ...USUAL_ITERATIONS.flatMap((count) => pbkdf2(count, layout)),
    ...heads.map((head) => formulaEntry(`scrypt(${head}, 16384, 8, 1)`, layout, known)),
  ];
}
