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

export interface ProductOptions {
  'authlogic-sha512': { iterations?: number; version?: 1 | 2 };
  'clearance-sha1': None;
  'commerce-server': None;
  devise: { secret: string };
  'digest-binary-salt': { algorithm?: DigestAlgorithm; iterations?: number };
  'dotnet-hmacsha512': None;
  'flask-security-bcrypt': { secret: string };
  'flask-security-pbkdf2': { secret: string };
  'gitea-argon2': None;
  'gitea-pbkdf2': { iterations?: number };
  'hashbytes-binary-salt': None;
  'hashbytes-varchar': None;
  'jasypt-basic': None;
  'jasypt-strong': None;
  joomla: None;
  magento1: None;
  magento2: None;
  mybb: None;
  opencart: None;
  'prestashop-md5': { secret: string };
  redmine: None;
  'restful-authentication': { secret: string; iterations?: number };
  'secure-password-crypt': None;
  'sorcery-bcrypt': { secret?: string };
  'symfony-digest': { algorithm?: DigestAlgorithm; iterations?: number };
  vbulletin: None;
  'vbulletin5-bcrypt': None;
}

export interface MarkedOptions {
  'atlassian-pkcs5s2': None;
  'defuse-pbkdf2': None;
  'mediawiki-b': None;
  'mediawiki-pbkdf2': None;
  'mssql-pwdencrypt': None;
  'mysql-password': None;
  nextcloud: { secret?: string };
  'npm-credential': None;
  'npm-password-hash': None;
  'npm-password-hash-and-salt': None;
  'ory-salted': None;
  'ory-scrypt': None;
  'ruby-scrypt': None;
  'scrypt-kdf': None;
  shiro1: None;
}

/** The options of each format's `legacy` entry. */
export interface FormatOptions extends ProductOptions, MarkedOptions {
  formula: {
    /** How the old app made its digest, such as `"md5(hex(md5(password)) + salt)"`. */
    formula: string;
    /** The stored text, with `{hash}` and perhaps `{salt}` and `{n}`. Default `'{hash}'`. */
    layout?: string;
    /** The old app's site-wide secret, for the formula's `secret`. */
    secret?: string;
  };
  argon2: { secret?: string };
  bcrypt: None;
  pbkdf2: { algorithm: DigestAlgorithm; iterations: number } & LayoutOptions;
  scrypt: { cost?: number; blockSize?: number; parallelization?: number } & LayoutOptions;
  digest: { algorithm: DigestAlgorithm; encoding?: TextEncoding; saltPosition?: 'prefix' | 'suffix' };
  plaintext: { prefix?: string };

  'aspnet-identity': None;
  'aspnet-membership': { algorithm?: Sha | 'md5' | `hmac-${Sha | 'md5'}` };
  'bcrypt-net-enhanced': { version?: 3 | 4; prehash?: 'sha256' | 'sha384' | 'sha512' | 'legacy384' };
  'hashing-manager': None;
  'hope-pbkdf2': { algorithm?: DigestAlgorithm; iterations?: number; saltLength?: number };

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
