// Reads the authenticator and recovery codes in django-allauth's table.
import { createHmac } from 'node:crypto';
import type { Table } from '../tables/table.js';
import { isListOfText, parseJsonObject, UnreadableValue } from './decryption.js';
import { requireColumn, requireKey, selectText, type Found } from './reading.js';

/** The defaults of MFA_RECOVERY_CODE_COUNT and MFA_RECOVERY_CODE_DIGITS. The table does not record them. */
const COUNT = 10;
const DIGITS = 8;

function codeAt(seed: string, index: number): string {
  const hmac = createHmac('sha1', seed);
  // allauth feeds one running HMAC, so each code covers the indexes before it too.
  for (let each = 0; each <= index; each++) hmac.update(`${String(each).padStart(3)},`);
  return String(hmac.digest().readUInt32BE() % 10 ** DIGITS).padStart(DIGITS, '0');
}

/** allauth stores a seed and works the codes out from it, unless they came from another system. */
function unusedCodes(data: Record<string, unknown>): string[] {
  const { seed, used_mask: usedMask, migrated_codes: migratedCodes } = data;
  if (isListOfText(migratedCodes)) return migratedCodes;
  // A seed that the app has encrypted is not hex, and would give codes that nobody was shown.
  const isSeed = typeof seed === 'string' && /^[\da-f]{40,}$/.test(seed);
  if (migratedCodes != null || !isSeed || !Number.isSafeInteger(usedMask))
    throw new UnreadableValue(
      'The recovery codes in mfa_authenticator are damaged, or the app encrypts them.',
    );

  const indexes = Array.from({ length: COUNT }, (_, index) => index);
  const isUsed = (index: number): boolean => (Number(usedMask) & (1 << index)) !== 0;
  return indexes.filter((index) => !isUsed(index)).map((index) => codeAt(seed, index));
}

export function allauthReader(table: Table): (userId: unknown) => Promise<Found> {
  const user = requireColumn(table, 'user_id');
  const columns = { type: requireColumn(table, 'type'), data: requireColumn(table, 'data') };
  return async (userId) => {
    const rows = await selectText(table, columns, [{ field: user, key: userId }]);
    const totp = rows.find(({ type }) => type === 'totp');
    const codes = rows.find(({ type }) => type === 'recovery_codes');
    const { secret } = parseJsonObject(totp?.data ?? '');
    if (typeof secret !== 'string')
      throw new UnreadableValue(
        'Django has a second factor for this account in mfa_authenticator, but no authenticator key.',
      );
    return {
      keys: [requireKey(secret)],
      recoveryCodes: codes ? unusedCodes(parseJsonObject(codes.data ?? '')) : [],
      hasOtherKinds: rows.some((row) => row !== totp && row !== codes),
    };
  };
}
