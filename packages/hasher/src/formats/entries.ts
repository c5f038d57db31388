// The types of the entries in `legacy`. docs/formats.md says which product needs which entry.
import type { DigestAlgorithm } from '../recipes/algorithms/digests.js';
import type { NormalForm } from '../recipes/recipe.js';
import type { TextEncoding } from '../support/encoding.js';

/** The options that every `legacy` entry takes. */
export interface CommonOptions {
  /** Text that the old app appended to every password before hashing it. */
  appendedPepper?: string;
  /** The Unicode normalisation form that the old app applied to passwords, if it applied one. */
  normalize?: NormalForm;
  /**
   * If true, no other format is tried on a value that this entry can read. The formats that Saltcellar writes
   * are still tried.
   */
  exclusive?: boolean;
}

interface LayoutOptions {
  /** How the salt and the digest share one column. Leave it out if the salt has a column of its own. */
  layout?: 'salt:hash' | 'hash:salt' | 'salt.hash' | 'hash.salt' | 'salt$hash' | 'hash$salt';
  /** The salt's length in bytes, if the value is one run of hex or base64 with the salt before the digest. */
  saltLength?: number;
  /** How to decode the salt. The default is `utf8`, which uses its text as it is. */
  saltEncoding?: 'utf8' | 'hex' | 'base64';
}

type Sha = 'sha1' | 'sha256' | 'sha384' | 'sha512';
type None = Record<never, never>;

/** The options of the products whose values are not self-describing. */
export interface ProductOptions {
  'authlogic-sha512': {
    /** The number of iterations. The default is 20. */
    iterations?: number;
    /** 1 hashes the hex of each round's digest, and 2 hashes its bytes. The default is 1. */
    version?: 1 | 2;
  };
  'clearance-sha1': None;
  'commerce-server': None;
  devise: {
    /** The `pepper` from Devise's configuration. */
    secret: string;
  };
  'digest-binary-salt': {
    /** The digest algorithm. The default is `sha512`. */
    algorithm?: DigestAlgorithm;
    /** The number of iterations. The default is 1. */
    iterations?: number;
  };
  'dotnet-hmacsha512': None;
  'flask-security-bcrypt': {
    /** The old app's `SECURITY_PASSWORD_SALT`. */
    secret: string;
  };
  'flask-security-pbkdf2': {
    /** The old app's `SECURITY_PASSWORD_SALT`. */
    secret: string;
  };
  'gitea-argon2': None;
  'gitea-pbkdf2': {
    /** The number of iterations. The default is 10,000. */
    iterations?: number;
  };
  'hashbytes-binary-salt': None;
  'hashbytes-varchar': None;
  'jasypt-basic': None;
  'jasypt-strong': None;
  joomla: None;
  magento1: None;
  magento2: None;
  mybb: None;
  opencart: None;
  'prestashop-md5': {
    /** The shop's `_COOKIE_KEY_`. */
    secret: string;
  };
  redmine: None;
  'restful-authentication': {
    /** The old app's site key, or `''` if it had none. */
    secret: string;
    /** The number of iterations. The default is 10. */
    iterations?: number;
  };
  'secure-password-crypt': None;
  'sorcery-bcrypt': {
    /** The old app's pepper, if it had one. */
    secret?: string;
  };
  'symfony-digest': {
    /** The digest algorithm. The default is `sha512`. */
    algorithm?: DigestAlgorithm;
    /** The number of iterations. The default is 5,000. */
    iterations?: number;
  };
  vbulletin: None;
  'vbulletin5-bcrypt': None;
}

/** The options of the products whose values start with a marker of their own. */
export interface MarkedOptions {
  'atlassian-pkcs5s2': None;
  'defuse-pbkdf2': None;
  'mediawiki-b': None;
  'mediawiki-pbkdf2': None;
  'mssql-pwdencrypt': None;
  'mysql-password': None;
  nextcloud: {
    /** The `passwordsalt` from Nextcloud's configuration, for rows with no version prefix. */
    secret?: string;
  };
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
    /**
     * The shape of the stored text, with `{hash}` and optionally `{salt}` and `{n}`. The default is
     * `'{hash}'`.
     */
    layout?: string;
    /** The old app's site-wide secret, for the formula's `secret`. */
    secret?: string;
  };
  argon2: {
    /** The secret key that the old app gave to Argon2, if it gave one. */
    secret?: string;
  };
  bcrypt: None;
  pbkdf2: {
    /** The digest inside the HMAC. */
    algorithm: DigestAlgorithm;
    /** The number of iterations that the old app used. */
    iterations: number;
  } & LayoutOptions;
  scrypt: {
    /** scrypt's N, a power of two. The default is 16,384. */
    cost?: number;
    /** scrypt's r. The default is 8. */
    blockSize?: number;
    /** scrypt's p. The default is 1. */
    parallelization?: number;
  } & LayoutOptions;
  digest: {
    /** The digest that the old app used, such as `md5`. */
    algorithm: DigestAlgorithm;
    /** How text became bytes. The default is `utf8`. .NET's `Encoding.Unicode` is `utf16le`. */
    encoding?: TextEncoding;
    /** Whether the salt column went before or after the password. Leave it out if there is no salt. */
    saltPosition?: 'prefix' | 'suffix';
  };
  plaintext: {
    /** The text before each stored password, such as `{noop}`. Only values that start with it are read. */
    prefix?: string;
  };

  'aspnet-identity': None;
  'aspnet-membership': {
    /** The provider's hash algorithm. The default is `sha1`. */
    algorithm?: Sha | 'md5' | `hmac-${Sha | 'md5'}`;
    /**
     * The `decryptionKey` of `<machineKey>` in the old app's web.config, in hex. It opens the encrypted rows,
     * whose `PasswordFormat` is 2.
     */
    decryptionKey?: string;
  };
  'bcrypt-net-enhanced': {
    /** The major version of BCrypt.Net that wrote the hashes. The default is 4. */
    version?: 3 | 4;
    /** The digest that was applied to the password before bcrypt. The default is `sha384`. */
    prehash?: 'sha256' | 'sha384' | 'sha512' | 'legacy384';
  };
  'hashing-manager': None;
  'hope-pbkdf2': {
    /** The digest algorithm. The default is `sha3-512`. */
    algorithm?: DigestAlgorithm;
    /** The number of iterations. The default is 50,000. */
    iterations?: number;
    /** The salt's length in bytes. The default is 64. */
    saltLength?: number;
  };

  kentico: {
    /** The `CMSPasswordSalt` from the site's web.config, if it has one. */
    secret?: string;
  };
  liferay: None;
  'membership-reboot': None;
  umbraco: None;

  'adonis-bcrypt': None;
  'better-auth': None;
  'firebase-scrypt': {
    /** The `base64_signer_key` from the Firebase project's password hash parameters. */
    signerKey: string;
    /** The project's `base64_salt_separator`. */
    saltSeparator: string;
    /** The project's `rounds`. */
    rounds: number;
    /** The project's `mem_cost`. */
    memCost: number;
  };
  lucia: None;
  meteor: None;
  'passport-local-mongoose': {
    /** The digest inside PBKDF2. The default is `sha256`; version 1 of the package used `sha1`. */
    algorithm?: DigestAlgorithm;
    /** The number of iterations. The default is 25,000. */
    iterations?: number;
  };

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
    /** The digest inside PBKDF2. The default is `sha1`, or `sha256` for a value from Spring Security 5.8. */
    algorithm?: 'sha1' | 'sha256' | 'sha512';
    /** The number of iterations. The default is 185,000, or 310,000 for a value from Spring Security 5.8. */
    iterations?: number;
    /** The salt's length in bytes. The default is 8, or 16 for a value from Spring Security 5.8. */
    saltLength?: number;
    /** The secret that the encoder was given, if any. */
    secret?: string;
  };
  'spring-sha256': {
    /** The secret that the encoder was given, if any. */
    secret?: string;
  };

  ldap: None;
  'unix-crypt': None;
}

export type FormatId = keyof FormatOptions;

/**
 * An entry of `legacy`. It names a format, and gives the settings that a stored value does not contain. It is
 * plain JSON, so it can be kept in a configuration file.
 */
export type LegacyEntry = {
  [Id in FormatId]: {
    /**
     * The format's name. docs/formats.md lists them by product, and `saltcellar detect` finds the right one.
     */
    format: Id;
  } & FormatOptions[Id] &
    CommonOptions;
}[FormatId];

/** A format of your own. Its rows verify and upgrade at login, but cannot be wrapped. */
export interface CustomFormat {
  /** The name that `inspect`, reports and errors use for this format. */
  id: string;
  /** Returns whether a stored value is in this format. Keep it fast, because it is called for every row. */
  claims(stored: { hash: string; salt?: string }): boolean;
  /**
   * Returns exactly `true` if the password matches. It runs on the main thread, outside the hashing queue.
   * Compare digests with `crypto.timingSafeEqual`. The typed password becomes the new hash, so do not accept
   * a shortened or altered one.
   */
  verify(password: string, stored: { hash: string; salt?: string }): boolean | Promise<boolean>;
  /**
   * If true, no other format is tried on a value that this one claims. The formats that Saltcellar writes are
   * still tried.
   */
  exclusive?: boolean;
}
