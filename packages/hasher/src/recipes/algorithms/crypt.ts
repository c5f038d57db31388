// phpass and the Unix crypt schemes: fixed arrangements of calls to a digest from node:crypto. The npm
// packages for them reject correct passwords (non-ASCII ones, or those of 32 or 64 bytes).
import { setImmediate } from 'node:timers/promises';
import { toCrypt64 } from '../../support/encoding.js';
import type { Crypt } from '../recipe.js';
import { digestOf } from './digests.js';

type Hash = (...parts: Uint8Array[]) => Buffer;

const EMPTY = Buffer.alloc(0);
const ROUNDS_BETWEEN_PAUSES = 256;

/** The order in which each scheme writes out the bytes of its last digest. */
const BYTE_ORDER = {
  md5: [12, 6, 0, 13, 7, 1, 14, 8, 2, 15, 9, 3, 5, 10, 4, 11],
  sha256: [
    20, 10, 0, 11, 1, 21, 2, 22, 12, 23, 13, 3, 14, 4, 24, 5, 25, 15, 26, 16, 6, 17, 7, 27, 8, 28, 18, 29, 19,
    9, 30, 31,
  ],
  sha512: [
    42, 21, 0, 1, 43, 22, 23, 2, 44, 45, 24, 3, 4, 46, 25, 26, 5, 47, 48, 27, 6, 7, 49, 28, 29, 8, 50, 51, 30,
    9, 10, 52, 31, 32, 11, 53, 54, 33, 12, 13, 55, 34, 35, 14, 56, 57, 36, 15, 16, 58, 37, 38, 17, 59, 60, 39,
    18, 19, 61, 40, 41, 20, 62, 63,
  ],
};

/** Picks one of two parts for each bit of the password's length, starting from the lowest bit. */
function byBitsOf(length: number, ifSet: Uint8Array, ifClear: Uint8Array): Uint8Array[] {
  const parts: Uint8Array[] = [];
  for (let bits = length; bits > 0; bits >>= 1) parts.push(bits & 1 ? ifSet : ifClear);
  return parts;
}

interface Loop {
  first: Buffer;
  next(previous: Buffer, round: number): Buffer;
}

/** The main loop that MD5-crypt and SHA-crypt share. */
function cryptLoop(hash: Hash, first: Buffer, password: Uint8Array, salt: Uint8Array): Loop {
  return {
    first,
    next: (previous, round) =>
      hash(
        round % 2 ? password : previous,
        round % 3 ? salt : EMPTY,
        round % 7 ? password : EMPTY,
        round % 2 ? previous : password,
      ),
  };
}

function loopOf({ algorithm, salt }: Crypt, password: Uint8Array, hash: Hash): Loop {
  if (algorithm === 'phpass')
    return { first: hash(salt, password), next: (previous) => hash(previous, password) };

  const { length } = password;
  const alternate = hash(password, salt, password);
  const stretched = Buffer.alloc(length, alternate);
  if (algorithm !== 'sha-crypt') {
    const magic = Buffer.from(algorithm === 'apr1' ? '$apr1$' : '$1$');
    const tail = byBitsOf(length, Buffer.of(0), password.subarray(0, 1));
    return cryptLoop(hash, hash(password, magic, salt, stretched, ...tail), password, salt);
  }

  // Ulrich Drepper, "Unix crypt using SHA-256 and SHA-512", steps 1 to 20.
  const first = hash(password, salt, stretched, ...byBitsOf(length, alternate, password));
  const digestOfCopies = (bytes: Uint8Array, copies: number): Buffer =>
    Buffer.alloc(bytes.length, hash(...Array.from({ length: copies }, () => bytes)));
  return cryptLoop(
    hash,
    first,
    digestOfCopies(password, length),
    digestOfCopies(salt, 16 + first.readUInt8(0)),
  );
}

export async function crypt(recipe: Crypt, password: Uint8Array, mayBlock: boolean): Promise<Uint8Array> {
  const loop = loopOf(recipe, password, (...parts) => digestOf(recipe.digest, ...parts));

  let digest = loop.first;
  for (let round = 0; round < recipe.iterations; round++) {
    digest = loop.next(digest, round);
    if (!mayBlock && round % ROUNDS_BETWEEN_PAUSES === 0) await setImmediate();
  }

  const ordered =
    recipe.algorithm === 'phpass'
      ? digest
      : Buffer.from(BYTE_ORDER[recipe.digest].map((index) => digest.readUInt8(index)));
  return Buffer.from(toCrypt64(ordered).slice(0, recipe.length));
}
