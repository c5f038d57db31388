// A recipe says how to get from a typed password to a digest. It is plain data, so that it can be sent to a
// worker thread.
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
  /** For BCrypt.Net 3: the key has no terminating NUL. */
  unterminated?: boolean;
}

export interface Digest {
  algorithm: 'digest';
  digest: DigestAlgorithm;
  iterations: 1;
  salt: Uint8Array;
  saltPosition: 'prefix' | 'suffix' | 'hmac-key';
}

/** The crypt family. The result is the digest as it is stored: `length` characters of the crypt alphabet. */
export interface Crypt {
  algorithm: 'phpass' | 'md5-crypt' | 'apr1' | 'sha-crypt';
  digest: 'md5' | 'sha256' | 'sha512';
  iterations: number;
  salt: Uint8Array;
  length: number;
}

export type Conversion = 'hex' | 'base64' | 'upper' | 'lower' | 'unhex' | 'unbase64' | 'utf16le' | 'latin1';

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
  /** The work apart from `parts`, counted in digest calls. */
  rounds: number;
  /** The digest calls that each byte of the password adds. */
  roundsPerByte: number;
  maxPasswordBytes: number;
  /** True unless the password goes through a function that meets OWASP's minimum. */
  isWeak: boolean;
  /** A match proves the whole password only if it has at most this many bytes. It is -1 if no match does. */
  provedBytes: number;
  /** The password reaches a function that ignores some NUL bytes, such as bcrypt or an HMAC's key. */
  dropsNul: boolean;
  /** Set for `standard(x)`. If `x` hashes the password, `prehash` is a pattern that matches its output. */
  standard?: { prehash: string | undefined };
}

/** Which algorithm runs, with what salt and costs. */
export type Derivation = Argon2 | Scrypt | Pbkdf2 | Bcrypt | Digest | Crypt | Formula;

/**
 * How a typed password is turned into the bytes that are hashed. The steps run in the order of the fields.
 */
export interface PasswordTransform {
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
  /** Each transform is tried. For most passwords they all give the same bytes, which are then hashed once. */
  transforms: PasswordTransform[];
  derivation: Derivation;
}
