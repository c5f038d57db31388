import { SaltcellarError } from '@saltcellar/hasher';

/**
 * Makes the error for every kind of failed decryption. The code is always the same; only the message differs.
 */
export function decryptionFailed(
  reason: string = 'the password is wrong, or the text was changed or cut short',
): SaltcellarError {
  return new SaltcellarError('SALTCELLAR_DECRYPTION_FAILED', `Decryption failed: ${reason}.`);
}
