// Reads Laravel Fortify's second factor from the user's row.
import { laravelKeysOf, type FortifySecondFactor } from '../mapping/old-factor-option.js';
import type { Column } from '../tables/dialects/dialect.js';
import { sql } from '../tables/fragment.js';
import type { Table } from '../tables/table.js';
import { isListOfText, parseJson, UnreadableValue } from './decryption.js';
import { decryptLaravel } from './laravel-encrypter.js';
import { requireColumn, requireKey, selectText, type OldFactorReader } from './reading.js';

function decrypt(column: string, payload: string, keys: Buffer[]): string {
  const text = decryptLaravel(payload, keys);
  if (text !== undefined) return text;
  throw new UnreadableValue(
    `oldSecondFactor.appKey does not open ${column}: the key is wrong, or the value is damaged.`,
  );
}

/**
 * Without its `confirm` option Fortify asks everyone who has a key for a code, and never fills
 * `two_factor_confirmed_at`, though its migration adds that column. So until some account is confirmed, a key
 * counts by itself. This gives the column of keys in that case.
 */
export async function unconfirmedKeyIndicators(table: Table): Promise<Column[]> {
  const confirmedAt = table.columnLike('two_factor_confirmed_at');
  const secret = table.columnLike('two_factor_secret');
  if (!confirmedAt || !secret) return [];
  const isConfirmed = sql`${confirmedAt.ref} is not null`;
  return (await table.hasRow([isConfirmed])) ? [] : [secret];
}

export function fortifyReader(table: Table, option: FortifySecondFactor): OldFactorReader {
  const secret = requireColumn(table, 'two_factor_secret');
  const codes = requireColumn(table, 'two_factor_recovery_codes');
  const keys = laravelKeysOf(option);
  return {
    // Older versions have no confirmation, and ask everyone who has a key.
    indicators: [table.columnLike('two_factor_confirmed_at') ?? secret],
    async read({ where }) {
      const [row] = await selectText(table, { secret, codes }, where);
      if (!row?.secret) throw new UnreadableValue(`Fortify asks for a code, but ${secret.name} is empty.`);
      const key = requireKey(decrypt(secret.name, row.secret, keys));
      const recoveryCodes = row.codes ? parseJson(decrypt(codes.name, row.codes, keys)) : [];
      if (!isListOfText(recoveryCodes))
        throw new UnreadableValue(`${codes.name} does not hold a list of codes.`);
      return { keys: [key], recoveryCodes, hasOtherKinds: false };
    },
  };
}
