import type { DigestAlgorithm } from '../recipes/algorithms/digests.js';
import type { NormalForm } from '../recipes/recipe.js';
import type { TextEncoding } from '../support/encoding.js';

export interface CommonOptions {
  /** Text that the old app joined to the end of every password. */
  appendedPepper?: string;
  /** The Unicode form in which the old app put passwords. */
  normalize?: NormalForm;
  /** No other format is tried on a value that this entry claims. */
  exclusive?: boolean;
}

interface LayoutOptions {
  /** How salt and digest share one column. Leave it out if the salt has its own. */
  layout?: 'salt:hash' | 'hash:salt' | 'salt.hash' | 'hash.salt' | 'salt$hash' | 'hash$salt';
  /** For a value that is the salt and then the digest, in one run of hex or base64: the salt's bytes. */
  saltLength?: number;
  /** How to decode the salt. By default its text is used as it stands. */
  saltEncoding?: 'utf8' | 'hex' | 'base64';
}

type Sha = 'sha1' | 'sha256' | 'sha384' | 'sha512';
type None = Record<never, never>;

/** The options of each format's `legacy` entry. */
export interface FormatOptions {
  argon2: { secret?: string };
  bcrypt: None;
  pbkdf2: { algorithm: DigestAlgorithm; iterations: number } & LayoutOptions;
  scrypt: { cost?: number; blockSize?: number; parallelization?: number } & LayoutOptions;
  digest: { algorithm: DigestAlgorithm; encoding?: TextEncoding; saltPosition?: 'prefix' | 'suffix' };
  plaintext: { prefix?: string };

  'aspnet-identity': None;
  'aspnet-membership': { algorithm?: Sha | 'md5' | `hmac-${Sha | 'md5'}` };
  'bcrypt-net-enhanced': { version?: 3 | 4; prehash?: 'sha256' | 'sha384' | 'sha512' | 'legacy384' };
  'commerce-server': None;
  'hashing-manager': None;
  'hope-pbkdf2': { algorithm?: DigestAlgorithm; iterations?: number; saltLength?: number };
  'secure-password-crypt': None;

  'adonis-bcrypt': None;
  'better-auth': None;
  'firebase-scrypt': { signerKey: string; saltSeparator: string; rounds: number; memCost: number };
  lucia: None;
  meteor: None;
  'passport-local-mongoose': { algorithm?: DigestAlgorithm; iterations?: number };

  drupal: None;
  phpass: None;
  phpbb: None;
  wordpress: None;

  django: None;
  passlib: None;
  werkzeug: None;

  keycloak: None;
  spring: None;
  'spring-pbkdf2': {
    algorithm?: 'sha1' | 'sha256' | 'sha512';
    iterations?: number;
    saltLength?: number;
    secret?: string;
  };
  'spring-sha256': { secret?: string };

  ldap: None;
  'unix-crypt': None;
}

export type FormatId = keyof FormatOptions;

/** What a stored value cannot tell about itself. Plain JSON, so it can live in a configuration file. */
export type LegacyEntry = { [Id in FormatId]: { format: Id } & FormatOptions[Id] & CommonOptions }[FormatId];

/** A format of your own. Its rows verify and upgrade at login, but cannot be wrapped. */
export interface CustomFormat {
  id: string;
  /** Whether the value is in this format. Keep it quick: it is asked about every row. */
  claims(stored: { hash: string; salt?: string }): boolean;
  /** Runs on the main thread. Compare with `crypto.timingSafeEqual`. */
  verify(password: string, stored: { hash: string; salt?: string }): boolean | Promise<boolean>;
  /** No other format is tried on a value that this one claims. */
  exclusive?: boolean;
}
