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
  iterations: number;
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

/** Which algorithm runs, with what salt and costs. */
export type Derivation = Argon2 | Scrypt | Pbkdf2 | Bcrypt | Digest | Crypt;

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
