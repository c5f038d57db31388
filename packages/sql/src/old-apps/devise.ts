// Reads devise-two-factor's key from the user's row. Its backup codes are bcrypt hashes, and are not carried over.
import type { DeviseSecondFactor } from '../mapping/old-factor-option.js';
import type { Condition } from '../mapping/row-source.js';
import type { Column } from '../tables/dialects/dialect.js';
import type { Table } from '../tables/table.js';
import { UnreadableValue } from './decryption.js';
import { decryptActiveRecord, decryptAttribute, deriveActiveRecordKeys } from './rails-encryption.js';
import { requireColumn, requireKey, selectText, type OldFactorReader } from './reading.js';

/** Resolves to the decrypted key, or to undefined if the row has none in this form. */
type ReadSecret = (where: Condition<Column>[]) => Promise<string | undefined>;

/** Deriving the keys is slow, and the table's layout is read again from time to time. */
const derivedKeys = new WeakMap<DeviseSecondFactor, Promise<Buffer[]>>();

function activeRecordKeysOf(option: DeviseSecondFactor): Promise<Buffer[]> {
  const { primaryKey = [], keyDerivationSalt = '' } = option;
  const keys = derivedKeys.get(option) ?? deriveActiveRecordKeys([primaryKey].flat(), keyDerivationSalt);
  derivedKeys.set(option, keys);
  return keys;
}

function doesNotOpen(options: string, column: Column): UnreadableValue {
  return new UnreadableValue(
    `${column.name} cannot be decrypted: oldSecondFactor's ${options} is missing or wrong, or the value is damaged.`,
  );
}

/** From version 5. The column is read even without its keys, so that an outdated one never stands in for it. */
function activeRecordSecret(table: Table, option: DeviseSecondFactor): ReadSecret | undefined {
  const secret = option.primaryKey ? requireColumn(table, 'otp_secret') : table.columnLike('otp_secret');
  if (!secret) return undefined;
  return async (where) => {
    const [row] = await selectText(table, { secret }, where);
    if (!row?.secret) return undefined;
    const text = decryptActiveRecord(row.secret, await activeRecordKeysOf(option));
    if (text === undefined) throw doesNotOpen('primaryKey or keyDerivationSalt', secret);
    return text;
  };
}

/** Up to version 4. */
function attributeSecret(table: Table, { encryptionKey }: DeviseSecondFactor): ReadSecret | undefined {
  if (!encryptionKey && !table.columnLike('encrypted_otp_secret')) return undefined;
  const columns = {
    value: requireColumn(table, 'encrypted_otp_secret'),
    iv: requireColumn(table, 'encrypted_otp_secret_iv'),
    salt: requireColumn(table, 'encrypted_otp_secret_salt'),
  };
  return async (where) => {
    const [row] = await selectText(table, columns, where);
    if (!row?.value) return undefined;
    const encrypted = { value: row.value, iv: row.iv ?? '', salt: row.salt ?? '' };
    const text = encryptionKey && (await decryptAttribute(encrypted, encryptionKey));
    if (text === undefined) throw doesNotOpen('encryptionKey', columns.value);
    return text;
  };
}

export function deviseReader(table: Table, option: DeviseSecondFactor): OldFactorReader {
  const flag = requireColumn(table, 'otp_required_for_login');
  const lastStep = requireColumn(table, 'consumed_timestep');
  const readNewer = activeRecordSecret(table, option);
  const readOlder = attributeSecret(table, option);
  return {
    indicators: [flag],
    async read({ where }) {
      const secret = (await readNewer?.(where)) ?? (await readOlder?.(where));
      if (secret === undefined)
        throw new UnreadableValue(`${flag.name} is set, but there is no authenticator key.`);
      const [row] = await selectText(table, { lastStep }, where);
      const key = requireKey(secret, { lastStep: Number(row?.lastStep ?? 0) });
      return { keys: [key], recoveryCodes: [], hasOtherKinds: false };
    },
  };
}
