// Reads rows as accounts.
import { SaltcellarError, type Account, type RetiredHash } from '@saltcellar/core';
import { isRecord } from '@saltcellar/core/internal';
import { readFlag, type Mapping } from './mapping.js';
import type { Role } from './roles.js';
import type { Field, Match, Read, Readings } from './source.js';

type Reader<Value> = (row: unknown[]) => Value;

export async function selectAccounts<User>(mapping: Mapping, where: Match[]): Promise<Account<User>[]> {
  const { source, fields, shown } = mapping;
  const reads: Read[] = [];
  function add<As extends keyof Readings>(field: Field, as: As): Reader<Readings[As]> {
    const index = reads.push([field, as]) - 1;
    return (row) => row[index] as Readings[As];
  }
  function flag(role: Role): Reader<boolean | undefined> | undefined {
    const text = fields[role] && add(fields[role], 'text');
    return text && ((row) => readFlag(mapping, role, text(row)));
  }

  const id = add(fields.id, 'key');
  const username = add(fields.username, 'text');
  const hash = add(fields.hash, 'text');
  const salt = fields.salt && add(fields.salt, 'salt');
  const stamp = fields.stamp && add(fields.stamp, 'text');
  const email = fields.email && add(fields.email, 'text');
  const changedAt = fields.passwordChangedAt && add(fields.passwordChangedAt, 'time');
  const lockedUntil = fields.lockedUntil && add(fields.lockedUntil, 'time');
  const secondFactor = fields.secondFactor && add(fields.secondFactor, 'text');
  const [disabled, active] = [flag('disabled'), flag('active')];
  const [emailConfirmed, factorEnabled] = [flag('emailConfirmed'), flag('secondFactorEnabled')];
  const user = [...shown].map(
    ([name, field]) => [name, add(field, field === fields.id ? 'shownKey' : 'shown')] as const,
  );
  const showsFactorFlag = [...shown.values()].some((field) => field === fields.secondFactorEnabled);

  // Each test of a flag is put so that a value which cannot be understood keeps the account shut.
  return (await source.select(reads, where)).map((row) => ({
    id: id(row) ?? '',
    user: Object.fromEntries(user.map(([name, read]) => [name, read(row)])) as User,
    username: username(row) ?? undefined,
    hash: hash(row),
    disabled: Boolean((disabled && disabled(row) !== false) || (active && active(row) !== true)),
    ...(salt && { salt: salt(row) }),
    ...(stamp && { stamp: stamp(row) }),
    ...(email && { email: email(row) }),
    ...(emailConfirmed && { emailConfirmed: emailConfirmed(row) === true }),
    ...(changedAt && { passwordChangedAt: changedAt(row) }),
    ...(lockedUntil && { lockedUntil: lockedUntil(row) }),
    ...(secondFactor && { secondFactor: secondFactor(row) }),
    ...(factorEnabled && { secondFactorEnabled: factorEnabled(row) !== false }),
    ...(showsFactorFlag && { appChecksSecondFactor: true }),
  }));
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
