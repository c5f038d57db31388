export { digest, digestFile, digestsMatch, hmac, type DigestOptions } from './digest.js';
export { decrypt, decryptBytes, encrypt, encryptBytes } from './encryption.js';
export type { DecryptOptions, EncryptOptions } from './options.js';
export { Secret } from './secret.js';
