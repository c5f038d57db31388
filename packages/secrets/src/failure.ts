import { SaltcellarError } from '@saltcellar/hasher';

/** The one error of decryption. Only its message differs from case to case. */
export function decryptionFailed(
  reason: string = 'the password is wrong, or the text was changed or cut short',
): SaltcellarError {
  return new SaltcellarError('SALTCELLAR_DECRYPTION_FAILED', `Decryption failed: ${reason}.`);
}
