// Recipes are plain data, so that they can cross to a worker thread.
import type { TextEncoding } from '../support/encoding.js';
import type { DigestAlgorithm } from './algorithms/digests.js';

export type Argon2Engine = '@node-rs/argon2' | 'argon2';
export type NormalForm = 'NFC' | 'NFD' | 'NFKC' | 'NFKD';

export interface Argon2 {
  algorithm: 'argon2';
  variant: 'argon2id' | 'argon2i' | 'argon2d';
  version: 16 | 19;
  memoryCost: number;
  timeCost: number;
  parallelism: number;
  salt: Uint8Array;
  length: number;
  secret?: Uint8Array;
  data?: Uint8Array;
}

export interface Scrypt {
  algorithm: 'scrypt';
  cost: number;
  blockSize: number;
  parallelization: number;
  salt: Uint8Array;
  length: number;
  /** Firebase: the result is these bytes, encrypted under the derived key. */
  encrypts?: Uint8Array;
  /** scrypt-kdf: the result is the HMAC-SHA256 of these bytes, under the second half of the derived key. */
  signs?: Uint8Array;
}

export interface Pbkdf2 {
  algorithm: 'pbkdf2';
  digest: DigestAlgorithm;
  iterations: number;
  salt: Uint8Array;
  length: number;
}

export interface Bcrypt {
  algorithm: 'bcrypt';
  cost: number;
  salt: Uint8Array;
  /** BCrypt.Net 3: no NUL ends the key. */
  unterminated?: boolean;
}

export interface Digest {
  algorithm: 'digest';
  digest: DigestAlgorithm;
  iterations: 1;
  salt: Uint8Array;
  saltPosition: 'prefix' | 'suffix' | 'hmac-key';
}

/** These give their digest as it is stored: text in the crypt alphabet, `length` characters long. */
export interface Crypt {
  algorithm: 'phpass' | 'md5-crypt' | 'apr1' | 'sha-crypt';
  digest: 'md5' | 'sha256' | 'sha512';
  iterations: number;
  salt: Uint8Array;
  length: number;
}

export type Conversion = 'hex' | 'base64' | 'upper' | 'unhex' | 'unbase64' | 'utf16le' | 'latin1';

/** One step of a formula, with a row's values filled in. */
export type Step =
  | Uint8Array
  | 'password'
  | 'last'
  | { op: Conversion | 'join'; of: Step[] }
  | { op: 'digest' | 'hmac'; digest: DigestAlgorithm; of: Step[] }
  | { op: 'derive'; derivation: Part['derivation']; of: Step[] }
  | { op: 'repeat'; count: number; of: [start: Step, step: Step] };

/** A slow function within a formula. */
export interface Part {
  derivation: Argon2 | Scrypt | Pbkdf2 | Bcrypt;
  times: number;
}

export interface Formula {
  algorithm: 'formula';
  step: Step;
  salt: Uint8Array;
  parts: Part[];
  /** The work besides `parts`, in digests, and what each byte of the password adds to it. */
  rounds: number;
  roundsPerByte: number;
  maxPasswordBytes: number;
  /** No function at OWASP's minimum stands between the password and the result. */
  isWeak: boolean;
  /** The longest password of which a match proves every byte. */
  provedBytes: number;
  /** The password reaches a function that does not tell every NUL apart. */
  dropsNul: boolean;
  /** For `standard(x)`. If `x` hides the password, `prehash` is the pattern of its text. */
  standard?: { prehash: string | undefined };
}

/** Which algorithm runs, with what salt and costs. */
export type Derivation = Argon2 | Scrypt | Pbkdf2 | Bcrypt | Digest | Crypt | Formula;

/** How the typed password becomes bytes. The steps run in this order. */
export interface Spelling {
  edit?: 'dotnet-trim' | 'php-trim' | 'wordpress' | 'wordpress-unslashed' | 'phpbb';
  normalize?: NormalForm;
  append?: string;
  encoding?: TextEncoding | 'latin1' | 'cesu8';
  prehash?: {
    digest: DigestAlgorithm;
    hmacKey?: string;
    output: 'hex' | 'base64' | 'raw';
    afterNul?: boolean;
  };
}

export interface Recipe {
  /** Each is tried; for most passwords they all give the same bytes. */
  spellings: Spelling[];
  derivation: Derivation;
}
