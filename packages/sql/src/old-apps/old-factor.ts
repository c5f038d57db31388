// Adds to a mapping what the option `oldSecondFactor` needs: who has a second factor in the old app, and how to read it.
import type { AccountId } from '@saltcellar/core';
import { invalidOption, type OldFactor } from '@saltcellar/core/internal';
import { readFlag, type Mapping } from '../mapping/mapping.js';
import type { Condition } from '../mapping/row-source.js';
import { foldName } from '../mapping/settings.js';
import { isIdShared } from '../mapping/shared-id.js';
import { parseFlag } from '../mapping/values.js';
import type { Column } from '../tables/dialects/dialect.js';
import type { Table } from '../tables/table.js';
import { UnreadableValue } from './decryption.js';
import { deviseReader } from './devise.js';
import { fortifyReader, unconfirmedKeyIndicators } from './fortify.js';
import type { OldFactorReader } from './reading.js';

/** Fortify's and Devise's columns, without case or underscores. */
const OLD_COLUMN =
  /^(twofactor(secret|recoverycodes|confirmedat)|otp(secret|requiredforlogin|backupcodes)|encryptedotpsecret(iv|salt)?|consumedtimestep)$/;

const isOldColumn = ({ name }: { name: string }): boolean => OLD_COLUMN.test(foldName(name));

async function readOldFactor(
  mapping: Mapping,
  reader: OldFactorReader,
  account: { id: unknown; where: Condition<Column>[] },
): Promise<OldFactor> {
  const { indicators } = reader;
  const ownFlag = mapping.fields.secondFactorEnabled;
  const fields = ownFlag ? [...indicators, ownFlag] : indicators;
  const [row, another] = (await mapping.source.select(
    fields.map((field) => [field, 'text']),
    account.where,
  )) as (string | null)[][];
  if (!row || another)
    return {
      status: 'unreadable',
      reason: "The account's row could not be read again, or its id is not unique.",
    };

  const set = indicators.filter((_column, at) => parseFlag(row[at] ?? null) !== false);
  if (set.length === 0) return { status: 'off' };
  if (mapping.oldSecondFactor?.from === 'django' && (await isIdShared(mapping, account.id as AccountId))) {
    const reason = "Several tenants have an account with this id, so Django's devices may be another user's.";
    return { status: 'unreadable', reason };
  }
  const isOwnFlagSet =
    Boolean(ownFlag) && readFlag(mapping, 'secondFactorEnabled', row.at(-1) ?? null) !== false;
  try {
    return { status: 'on', ...(await reader.read(account, set)), isOwnFlagSet };
  } catch (error) {
    if (error instanceof UnreadableValue) return { status: 'unreadable', reason: error.message };
    throw error;
  }
}

export function withOldFactorReader(mapping: Mapping, reader: OldFactorReader): Mapping {
  return {
    ...mapping,
    oldAppIndicators: reader.indicators,
    readOldFactor: (id, where) => readOldFactor(mapping, reader, { id, where: where as Condition<Column>[] }),
  };
}

/** For the old apps that keep their second factor in the user's own row. Any other mapping is left as it is. */
export async function withOldFactorColumns(mapping: Mapping, table: Table): Promise<Mapping> {
  const { oldSecondFactor: option, fields } = mapping;
  if (option?.from !== 'fortify' && option?.from !== 'devise') return mapping;
  if (fields.secondFactor && isOldColumn(fields.secondFactor)) {
    throw invalidOption(
      `${mapping.option}.secondFactor is ${fields.secondFactor.name}, which belongs to the old app. Map a new column instead.`,
    );
  }
  const reader = option.from === 'fortify' ? fortifyReader(table, option) : deviseReader(table, option);
  const unconfirmedKeys = option.from === 'fortify' ? await unconfirmedKeyIndicators(table) : [];
  const { secondFactorEnabled: flag, ...otherFields } = fields;
  if (!flag || !isOldColumn(flag))
    return withOldFactorReader(mapping, {
      ...reader,
      indicators: [...reader.indicators, ...unconfirmedKeys],
    });

  if (mapping.inverted.has('secondFactorEnabled'))
    throw invalidOption(`${mapping.option}.secondFactorEnabled: take the "!" off ${flag.name}.`);
  // The mapped flag is the old app's. As an indicator it is still read, and never written.
  const withoutFlag = { ...mapping, fields: otherFields, sharedFlag: undefined };
  return withOldFactorReader(withoutFlag, { ...reader, indicators: [flag as Column, ...unconfirmedKeys] });
}
