// Membership's encrypted rows (PasswordFormat 2). SqlMembershipProvider joins the salt to the password in
// UTF-16, and encrypts them with the machine key in CBC mode, with an IV of zeros and no signature.
import { createDecipheriv } from 'node:crypto';
import { is, type Rule } from '../support/options.js';

export const isDecryptionKey: Rule = is.rule(
  'the decryptionKey of <machineKey> in web.config: 16, 32, 48 or 64 hex digits',
  (value) => typeof value === 'string' && /^([0-9a-f]{16}){1,4}$/i.test(value),
);

interface Cipher {
  name: string;
  key: Buffer;
  blockBytes: number;
}

/** The machine key's `decryption` attribute chooses the cipher. Trying each one saves the user an option. */
function ciphersFor(key: Buffer): Cipher[] {
  // OpenSSL 3 has no single DES, but Triple DES with one key three times over is the same cipher.
  const tripleDes = (material: Buffer): Cipher => ({
    name: 'des-ede3-cbc',
    key: Buffer.alloc(24, material),
    blockBytes: 8,
  });
  return [
    ...(key.length >= 16 ? [{ name: `aes-${8 * key.length}-cbc`, key, blockBytes: 16 }] : []),
    ...(key.length === 16 || key.length === 24 ? [tripleDes(key)] : []),
    tripleDes(key.subarray(0, 8)),
  ];
}

function decrypt({ name, key, blockBytes }: Cipher, encrypted: Buffer): Buffer | undefined {
  if (encrypted.length % blockBytes !== 0) return undefined;
  try {
    const decipher = createDecipheriv(name, key, Buffer.alloc(blockBytes));
    return Buffer.concat([decipher.update(encrypted), decipher.final()]);
  } catch {
    // The padding is wrong, so this is another cipher, another key or a hashed row.
    return undefined;
  }
}

/** Returns the password, or undefined if this key did not encrypt the row. */
export function decryptPassword(encrypted: Buffer, salt: Buffer, hexKey: string): string | undefined {
  // The salt is the only proof that the decryption is right, so it must be too long to match by chance.
  if (salt.length < 16) return undefined;
  for (const cipher of ciphersFor(Buffer.from(hexKey, 'hex'))) {
    const plain = decrypt(cipher, encrypted);
    if (!plain?.subarray(0, salt.length).equals(salt)) continue;
    const password = plain.subarray(salt.length);
    return password.length > 0 && password.length % 2 === 0 ? password.toString('utf16le') : undefined;
  }
  return undefined;
}
