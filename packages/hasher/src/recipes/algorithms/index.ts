import crypto from 'node:crypto';
import { promisify } from 'node:util';
import { bcrypt64ToBase64 } from '../../support/encoding.js';
import { notLoaded } from '../../support/errors.js';
import type { Argon2Engine, Bcrypt, Derivation, Digest, Pbkdf2, Scrypt } from '../recipe.js';
import { BCRYPT_MAX_BYTES } from '../password-transform.js';
import { argon2 } from './argon2.js';
import { crypt } from './crypt.js';
import { digestOf, hmacOf, implementationOf } from './digests.js';
import { pbkdf2 as pbkdf2InJavaScript } from '../../support/libraries.cjs';

export interface Job {
  derivation: Derivation;
  password: Uint8Array;
  engine?: Argon2Engine | undefined;
}

export interface JobResult {
  digest: Uint8Array;
  /** Measured around the algorithm itself, so that a stalled event loop does not count. */
  ms: number;
}

const scryptAsync = promisify<Uint8Array, Uint8Array, number, crypto.ScryptOptions, Buffer>(crypto.scrypt);
const pbkdf2Async = promisify(crypto.pbkdf2);

async function scrypt(recipe: Scrypt, password: Uint8Array, mayBlock: boolean): Promise<Uint8Array> {
  const { cost, blockSize, parallelization, salt, length, encrypts, signs } = recipe;
  const maxmem = 128 * blockSize * (cost + parallelization + 2);
  const run = mayBlock ? crypto.scryptSync : scryptAsync;
  const key = await run(password, salt, length, { cost, blockSize, parallelization, maxmem });
  if (signs) return hmacOf('sha256', key.subarray(32), signs);
  return encrypts ? crypto.createCipheriv('aes-256-ctr', key, Buffer.alloc(16)).update(encrypts) : key;
}

async function pbkdf2(recipe: Pbkdf2, password: Uint8Array, mayBlock: boolean): Promise<Uint8Array> {
  const { salt, iterations, length } = recipe;
  const digest = implementationOf(recipe.digest);
  if (typeof digest !== 'string') {
    return pbkdf2InJavaScript().pbkdf2(digest, password, salt, { c: iterations, dkLen: length });
  }
  return (mayBlock ? crypto.pbkdf2Sync : pbkdf2Async)(password, salt, iterations, length, digest);
}

async function bcrypt(recipe: Bcrypt, password: Uint8Array, mayBlock: boolean): Promise<Uint8Array> {
  const engine = await import('@node-rs/bcrypt').catch((cause: unknown) => {
    throw notLoaded('@node-rs/bcrypt', cause);
  });
  // bcrypt repeats its key to fill 72 bytes. Doing that here pushes the NUL that the library appends past the
  // limit. So one call serves every variant, whether or not it terminated the key.
  const key = recipe.unterminated ? password : Buffer.concat([password, Buffer.of(0)]);
  const run = mayBlock ? engine.hashSync : engine.hash;
  const text = await run(Buffer.alloc(BCRYPT_MAX_BYTES, key), { cost: recipe.cost, salt: recipe.salt });
  return Buffer.from(bcrypt64ToBase64(text.slice(-31)), 'base64');
}

function digest({ digest: name, salt, saltPosition }: Digest, password: Uint8Array): Uint8Array {
  if (saltPosition === 'hmac-key') return hmacOf(name, salt, password);
  return saltPosition === 'prefix' ? digestOf(name, salt, password) : digestOf(name, password, salt);
}

async function derive({ derivation, password, engine }: Job, mayBlock: boolean): Promise<Uint8Array> {
  switch (derivation.algorithm) {
    case 'argon2':
      return argon2(derivation, password, mayBlock, engine);
    case 'scrypt':
      return scrypt(derivation, password, mayBlock);
    case 'pbkdf2':
      return pbkdf2(derivation, password, mayBlock);
    case 'bcrypt':
      return bcrypt(derivation, password, mayBlock);
    case 'digest':
      return digest(derivation, password);
    case 'formula':
      return (await import('./formula.js')).runFormula(derivation.step, password, mayBlock, (part, input) =>
        derive({ derivation: part, password: input, engine }, mayBlock),
      );
    default:
      return crypt(derivation, password, mayBlock);
  }
}

/**
 * Runs a job on the calling thread. A worker passes `mayBlock` to use the synchronous calls, which keeps the
 * hash off libuv's four threads. The main thread must not block.
 */
export async function runJob(job: Job, mayBlock: boolean): Promise<JobResult> {
  const start = performance.now();
  // The result is copied, so that the rest of Node's shared Buffer pool is not sent to another thread with
  // it.
  const result = new Uint8Array(await derive(job, mayBlock));
  return { digest: result, ms: performance.now() - start };
}
