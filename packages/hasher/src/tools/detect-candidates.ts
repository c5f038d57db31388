// The `legacy` entries that `detect` tries.
import { MEMBERSHIP_ALGORITHMS } from '../formats/dotnet.js';
import type { LegacyEntry } from '../formats/entries.js';
import { LAYOUTS } from '../formats/hand-written.js';
import { DIGEST_ALGORITHMS } from '../recipes/algorithms/digests.js';
import { defined } from '../support/options.js';

const USUAL_ITERATIONS = [
  1, 100, 500, 1000, 1024, 2000, 2048, 2500, 4096, 5000, 8192, 10_000, 12_000, 15_000, 16_384, 20_000, 25_000,
  27_500, 30_000, 32_768, 50_000, 60_000, 64_000, 65_536, 100_000, 120_000, 150_000, 185_000, 200_000,
  210_000, 220_000, 250_000, 260_000, 310_000, 350_000, 500_000, 600_000, 1_000_000,
];
const USUAL_DIGESTS = ['sha256', 'sha512', 'sha1'] as const;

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
