import { createHash, createHmac, hash } from 'node:crypto';
import type { CHash } from '@noble/hashes/utils.js';
import { blake2, hmac, sha3, utils } from '../../support/libraries.cjs';

/** OpenSSL's name and the output length, for the digests that `node:crypto` has. */
const NATIVE = {
  md5: ['md5', 16],
  sha1: ['sha1', 20],
  sha224: ['sha224', 28],
  sha256: ['sha256', 32],
  sha384: ['sha384', 48],
  sha512: ['sha512', 64],
  'sha3-224': ['sha3-224', 28],
  'sha3-256': ['sha3-256', 32],
  'sha3-384': ['sha3-384', 48],
  'sha3-512': ['sha3-512', 64],
  'blake2b-512': ['blake2b512', 64],
  'blake2s-256': ['blake2s256', 32],
  ripemd160: ['ripemd160', 20],
  sm3: ['sm3', 32],
} as const;

const KECCAK_PADDING = 0x01;
const SHAKE_PADDING = 0x1f;

/** A digest whose implementation is loaded on first use, and its output length. */
type LazyDigest = [implement: () => CHash, length: number];

const keccak = (padding: number, bits: number): LazyDigest => [
  () => {
    const { Keccak } = sha3();
    return utils().createHasher(() => new Keccak(200 - bits / 4, padding, bits / 8));
  },
  bits / 8,
];
const truncatedBlake2 = (name: 'blake2b' | 'blake2s', bits: number): LazyDigest => [
  () => {
    const blake = blake2()[name];
    return utils().createHasher(() => blake.create({ dkLen: bits / 8 }) as ReturnType<CHash['create']>);
  },
  bits / 8,
];

type JavaScriptDigest =
  | `blake2b-${160 | 256 | 384}`
  | 'blake2s-160'
  | `keccak-${128 | 224 | 256 | 288 | 384 | 512}`
  | `shake${128 | 256}`;

// Node has SHAKE, but its HMAC and PBKDF2 refuse it.
const JAVASCRIPT: Record<JavaScriptDigest, LazyDigest> = {
  'blake2b-160': truncatedBlake2('blake2b', 160),
  'blake2b-256': truncatedBlake2('blake2b', 256),
  'blake2b-384': truncatedBlake2('blake2b', 384),
  'blake2s-160': truncatedBlake2('blake2s', 160),
  'keccak-128': keccak(KECCAK_PADDING, 128),
  'keccak-224': keccak(KECCAK_PADDING, 224),
  'keccak-256': keccak(KECCAK_PADDING, 256),
  'keccak-288': keccak(KECCAK_PADDING, 288),
  'keccak-384': keccak(KECCAK_PADDING, 384),
  'keccak-512': keccak(KECCAK_PADDING, 512),
  shake128: keccak(SHAKE_PADDING, 128),
  shake256: keccak(SHAKE_PADDING, 256),
};

/** The name of a digest, for the `digest` and `pbkdf2` formats and for `saltcellar/secrets`. */
export type DigestAlgorithm = keyof typeof NATIVE | JavaScriptDigest;
export const DIGEST_ALGORITHMS = [...Object.keys(NATIVE), ...Object.keys(JAVASCRIPT)] as DigestAlgorithm[];

export function isDigestAlgorithm(name: unknown): name is DigestAlgorithm {
  return DIGEST_ALGORITHMS.includes(name as DigestAlgorithm);
}

export function isJavaScriptDigest(name: DigestAlgorithm): name is JavaScriptDigest {
  return name in JAVASCRIPT;
}

const implemented: Partial<Record<JavaScriptDigest, CHash>> = {};

/** OpenSSL's name for the digest, or its implementation in JavaScript. */
export function implementationOf(name: DigestAlgorithm): string | CHash {
  return isJavaScriptDigest(name) ? (implemented[name] ??= JAVASCRIPT[name][0]()) : NATIVE[name][0];
}

export function digestLength(name: DigestAlgorithm): number {
  return isJavaScriptDigest(name) ? JAVASCRIPT[name][1] : NATIVE[name][1];
}

export interface DigestStream {
  update(bytes: Uint8Array): unknown;
  digest(): Uint8Array;
}

export function createDigest(name: DigestAlgorithm): DigestStream {
  const implementation = implementationOf(name);
  return typeof implementation === 'string' ? createHash(implementation) : implementation.create();
}

export function digestOf(name: DigestAlgorithm, ...parts: Uint8Array[]): Buffer {
  const implementation = implementationOf(name);
  const message = parts.length === 1 && parts[0] ? parts[0] : Buffer.concat(parts);
  // The one-shot `hash` avoids creating an object that the garbage collector would have to finalise.
  return typeof implementation === 'string'
    ? hash(implementation, message, 'buffer')
    : Buffer.from(implementation(message));
}

export function hmacOf(name: DigestAlgorithm, key: Uint8Array, message: Uint8Array): Buffer {
  const implementation = implementationOf(name);
  return typeof implementation === 'string'
    ? createHmac(implementation, key).update(message).digest()
    : Buffer.from(hmac().hmac(implementation, key, message));
}
