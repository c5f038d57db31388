import { isUtf8 } from 'node:buffer';
import { assertString, invalidArgument } from '@saltcellar/hasher/internal';
import { assertBytes, assertWellFormed, toUtf8 } from './bytes.js';
import { decryptionFailed } from './failure.js';
import { readHope } from './formats/hope.js';
import { readSaltcellar, writeSaltcellar } from './formats/saltcellar.js';
import { readSecurePasswordCrypt, writeSecurePasswordCrypt } from './formats/secure-password-crypt.js';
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
      ? writeSecurePasswordCrypt(plaintext, password)
      : writeSaltcellar(plaintext, password, costs));
  } finally {
    plaintext.fill(0);
  }
}

/**
 * Encrypts text with AES-256-GCM under a key that Argon2id derives from the password. The result is one
 * line, different each time. Not for users' passwords, which are hashed.
 */
export async function encrypt(
  plaintext: string,
  password: string,
  options: EncryptOptions = {},
): Promise<string> {
  assertWellFormed(plaintext, 'plaintext');
  return encryptAndWipe(toUtf8(plaintext), password, options);
}

/** As `encrypt`, for bytes. The result is still a text. */
export async function encryptBytes(
  plaintext: Uint8Array,
  password: string,
  options: EncryptOptions = {},
): Promise<string> {
  assertBytes(plaintext, 'plaintext');
  // A copy, because the caller may wipe or reuse its buffer while the key is being derived.
  return encryptAndWipe(new Uint8Array(plaintext), password, options);
}

/**
 * Gives back the text that was encrypted. Rejects with the code `SALTCELLAR_DECRYPTION_FAILED` if the
 * password is wrong or the text was changed; the `hope` format cannot always tell.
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

/** As `decrypt`, giving the bytes. */
export async function decryptBytes(
  text: string,
  password: string,
  options: DecryptOptions = {},
): Promise<Buffer> {
  assertString(text, 'text');
  assertString(password, 'password');
  const { format, extraEntropy, limits } = resolveDecryptOptions(options);
  if (format === 'hope') return readHope(text, password, extraEntropy);
  if (format === 'secure-password-crypt') return readSecurePasswordCrypt(text, password);
  return readSaltcellar(text, password, limits);
}
