import { isUtf8 } from 'node:buffer';
import { assertString, invalidArgument } from '@saltcellar/hasher/internal';
import { assertBytes, assertWellFormed, toUtf8 } from './bytes.js';
import { decryptionFailed } from './errors.js';
import { decryptHope } from './formats/hope.js';
import { decryptSaltcellar, encryptSaltcellar } from './formats/saltcellar.js';
import { decryptSecurePasswordCrypt, encryptSecurePasswordCrypt } from './formats/secure-password-crypt.js';
import {
  resolveDecryptOptions,
  resolveEncryptOptions,
  type DecryptOptions,
  type EncryptOptions,
} from './options.js';

async function encryptAndWipe(
  plaintext: Uint8Array,
  password: string,
  options: EncryptOptions,
): Promise<string> {
  try {
    assertWellFormed(password, 'password');
    if (password === '') throw invalidArgument('password', 'a non-empty string');
    const { format, costs } = resolveEncryptOptions(options);
    return await (format
      ? encryptSecurePasswordCrypt(plaintext, password)
      : encryptSaltcellar(plaintext, password, costs));
  } finally {
    plaintext.fill(0);
  }
}

/**
 * Encrypts a string with AES-256-GCM, under a key that Argon2id derives from the password. The result is one
 * line of text, and is different each time. Do not use it to store users' passwords: hash those.
 */
export async function encrypt(
  plaintext: string,
  password: string,
  options: EncryptOptions = {},
): Promise<string> {
  assertWellFormed(plaintext, 'plaintext');
  return encryptAndWipe(toUtf8(plaintext), password, options);
}

/** Encrypts bytes in the same way as `encrypt`. The result is a string, which `decryptBytes` reads. */
export async function encryptBytes(
  plaintext: Uint8Array,
  password: string,
  options: EncryptOptions = {},
): Promise<string> {
  assertBytes(plaintext, 'plaintext');
  // The bytes are copied, because the caller may wipe or reuse its buffer while the key is being derived.
  return encryptAndWipe(new Uint8Array(plaintext), password, options);
}

/**
 * Decrypts what `encrypt` made, and returns the string. Rejects with the code `SALTCELLAR_DECRYPTION_FAILED`
 * if the password is wrong or the text was changed. The `hope` format is not authenticated, so it cannot
 * always detect that.
 */
export async function decrypt(text: string, password: string, options: DecryptOptions = {}): Promise<string> {
  const plaintext = await decryptBytes(text, password, options);
  try {
    if (!isUtf8(plaintext)) throw decryptionFailed('the content is not UTF-8 text. Use decryptBytes');
    return plaintext.toString();
  } finally {
    plaintext.fill(0);
  }
}

/** Decrypts in the same way as `decrypt`, and returns bytes. Use it for content that is not UTF-8 text. */
export async function decryptBytes(
  text: string,
  password: string,
  options: DecryptOptions = {},
): Promise<Buffer> {
  assertString(text, 'text');
  assertString(password, 'password');
  const { format, extraEntropy, limits } = resolveDecryptOptions(options);
  if (format === 'hope') return decryptHope(text, password, extraEntropy);
  if (format === 'secure-password-crypt') return decryptSecurePasswordCrypt(text, password);
  return decryptSaltcellar(text, password, limits);
}
