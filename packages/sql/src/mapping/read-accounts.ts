// Reads rows as accounts.
import { SaltcellarError, type Account, type RetiredHash } from '@saltcellar/core';
import { isRecord, withUserId } from '@saltcellar/core/internal';
import { readFlag, type Mapping } from './mapping.js';
import type { ColumnKey } from './column-keys.js';
import { secondFactorStatus, type Indicator } from './second-factor-status.js';
import type { Field, Condition, FieldRead, ReadFormats } from './row-source.js';
import { parseFlag } from './values.js';

type Row = unknown[];
type Reader<Value> = (row: Row) => Value;

/** Collects what a query must select, and gives a function that finds each value in the rows that come back. */
class SelectList {
  readonly reads: FieldRead[] = [];

  add<As extends keyof ReadFormats>(field: Field, as: As): Reader<ReadFormats[As]> {
    const index = this.reads.push([field, as]) - 1;
    return (row) => row[index] as ReadFormats[As];
  }

  addIfMapped<As extends keyof ReadFormats>(
    field: Field | undefined,
    as: As,
  ): Reader<ReadFormats[As]> | undefined {
    return field && this.add(field, as);
  }
}

/** The reader gives undefined for a value that is neither yes nor no. */
function flagReader(
  mapping: Mapping,
  list: SelectList,
  key: ColumnKey,
): Reader<boolean | undefined> | undefined {
  const text = list.addIfMapped(mapping.fields[key], 'text');
  return text && ((row) => readFlag(mapping, key, text(row)));
}

/** Sets the members of an account that concern its second factor. */
function secondFactorReader(
  mapping: Mapping,
  list: SelectList,
): (row: Row, account: Account<unknown>) => void {
  const { fields, factors, secondFactorCheckedBy, oldAppIndicators = [] } = mapping;
  const isShown = (field: Field | undefined): boolean =>
    [...mapping.userFields.values()].some((each) => each === field);
  const isFlagShown = isShown(fields.secondFactorEnabled);
  const readEnabled = flagReader(mapping, list, 'secondFactorEnabled');
  const readText = list.addIfMapped(fields.secondFactor, 'text');
  const readGeneration = list.addIfMapped(factors?.generation, 'text');
  const oldAppReaders = oldAppIndicators.map((field): Reader<Indicator> => {
    const [read, isFieldShown] = [list.add(field, 'text'), isShown(field)];
    return (row) => ({ isSet: parseFlag(read(row)) !== false, isShown: isFieldShown });
  });

  return (row, account) => {
    const status = secondFactorStatus({
      flag: readEnabled && { isSet: readEnabled(row) !== false, isShown: isFlagShown },
      oldApp: oldAppReaders.map((read) => read(row)),
      hasStoredText: Boolean(readText?.(row)?.trim()),
    });
    if (readText) account.secondFactor = readText(row);
    // While the flag is on, the store reads the rest with a query of its own.
    else if (factors && readEnabled?.(row) === false)
      account.secondFactor = factors.textWhileOff(readGeneration?.(row));
    if (status !== 'stored-text-decides') account.secondFactorEnabled = status !== 'off';

    const isStatusShown = status === 'on-and-shown' || (status === 'off' && isFlagShown);
    if (secondFactorCheckedBy === 'app') account.appChecksSecondFactor = true;
    if (secondFactorCheckedBy === undefined && isStatusShown) account.userShowsSecondFactor = true;
  };
}

/** No database promises an order for the list, so it is sorted here. */
function parseRoles(json: string | null): string[] {
  const items = JSON.parse(json || '[]') as (string | { item: string })[];
  return items.map((each) => (typeof each === 'string' ? each : each.item)).sort();
}

function accountReader<User>(mapping: Mapping, list: SelectList): Reader<Account<User>> {
  const { fields, userFields } = mapping;
  const id = list.add(fields.id, 'key');
  const username = list.add(fields.username, 'text');
  const hash = list.add(fields.hash, 'text');
  const salt = list.addIfMapped(fields.salt, 'salt');
  // Sessions are bound to the stamp as the database gives it, so any padding is kept, as for a salt.
  const stamp = list.addIfMapped(fields.stamp, fields.stamp?.isPadded ? 'salt' : 'text');
  const email = list.addIfMapped(fields.email, 'text');
  const devices = list.addIfMapped(fields.devices, 'text');
  const changedAt = list.addIfMapped(fields.passwordChangedAt, 'time');
  const lockedUntil = list.addIfMapped(fields.lockedUntil, 'time');
  const disabled = flagReader(mapping, list, 'disabled');
  const alsoDisabled = list.addIfMapped(mapping.alsoDisabled, 'text');
  const active = flagReader(mapping, list, 'active');
  const emailConfirmed = flagReader(mapping, list, 'emailConfirmed');
  const addSecondFactor = secondFactorReader(mapping, list);
  const userReaders = [...userFields].map(([name, field]): [string, Reader<unknown>] => [
    name,
    list.add(field, field === fields.id ? 'shownKey' : 'shown'),
  ]);
  const roles = list.addIfMapped(mapping.roles, 'text');
  if (roles) userReaders.push(['roles', (row) => parseRoles(roles(row))]);

  return (row) => {
    const accountId = id(row) ?? '';
    const user: Record<string, unknown> = {};
    for (const [name, read] of userReaders) user[name] = read(row);
    // Each flag is compared with the one value that opens the account, so a value that is not understood does not.
    const account: Account<User> = {
      id: accountId,
      user: withUserId(user as User, accountId),
      username: username(row) ?? undefined,
      hash: hash(row),
      disabled: Boolean((disabled && disabled(row) !== false) || (active && active(row) !== true)),
    };
    if (alsoDisabled && parseFlag(alsoDisabled(row)) !== false) account.disabled = true;
    if (salt) account.salt = salt(row);
    if (stamp) account.stamp = stamp(row);
    if (email) account.email = email(row);
    if (emailConfirmed) account.emailConfirmed = emailConfirmed(row) === true;
    if (devices) account.devices = devices(row);
    if (changedAt) account.passwordChangedAt = changedAt(row);
    if (lockedUntil) account.lockedUntil = lockedUntil(row);
    addSecondFactor(row, account);
    return account;
  };
}

interface AccountQuery {
  reads: FieldRead[];
  readAccount: Reader<Account<unknown>>;
}

/** Every signed-in request reads an account, so the query is planned once for each layout. No account is kept. */
const accountQueries = new WeakMap<Mapping, AccountQuery>();

function accountQuery(mapping: Mapping): AccountQuery {
  let query = accountQueries.get(mapping);
  if (!query) {
    const list = new SelectList();
    query = { readAccount: accountReader(mapping, list), reads: list.reads };
    accountQueries.set(mapping, query);
  }
  return query;
}

export async function selectAccounts<User>(mapping: Mapping, where: Condition[]): Promise<Account<User>[]> {
  const { reads, readAccount } = accountQuery(mapping);
  return (await mapping.source.select(reads, where)).map(readAccount) as Account<User>[];
}

export function parseHistory(text: string | null): RetiredHash[] {
  let list: unknown;
  try {
    list = JSON.parse(text?.replace(/[\0\s]+$/, '') || '[]') ?? [];
  } catch {
    // The parser's message would quote the hashes.
  }
  if (Array.isArray(list) && list.every((each) => isRecord(each) && typeof each.hash === 'string'))
    return list;
  throw new SaltcellarError(
    'SALTCELLAR_STORE_FAILED',
    "This account's history column is not a JSON list of { hash }. Set it to NULL to start it afresh.",
  );
}
