// Libraries that are loaded on first use. This file is CommonJS in both builds, because `require` is
// synchronous and faster than `import`.
export const fastArgon2 = (): typeof import('@node-rs/argon2') => require('@node-rs/argon2');
export const blake2 = (): typeof import('@noble/hashes/blake2.js') => require('@noble/hashes/blake2.js');
export const hmac = (): typeof import('@noble/hashes/hmac.js') => require('@noble/hashes/hmac.js');
export const pbkdf2 = (): typeof import('@noble/hashes/pbkdf2.js') => require('@noble/hashes/pbkdf2.js');
export const sha3 = (): typeof import('@noble/hashes/sha3.js') => require('@noble/hashes/sha3.js');
export const utils = (): typeof import('@noble/hashes/utils.js') => require('@noble/hashes/utils.js');
export const levenshtein = (): typeof import('fastest-levenshtein') => require('fastest-levenshtein');
