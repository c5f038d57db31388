// A compare-and-swap that also checks the stamp and the flag that are written with it.
import { SaltcellarError } from '@saltcellar/core';
import { readFlag, fieldValues, type Mapping } from './mapping.js';
import type { Field, Condition, CompareAndSwap } from './row-source.js';

/** The error for a write that the database accepted and did not keep. */
export function lostWrite(what: string): SaltcellarError {
  return new SaltcellarError(
    'SALTCELLAR_STORE_FAILED',
    `The database did not store ${what}, and reported no error. ` +
      'Check the row-level security policies, triggers and views that apply when this database login writes to the table.',
  );
}

/** The stamp and the second-factor flag of one row. One that is not mapped is undefined. */
export interface SecurityState {
  stamp: string | null | undefined;
  isEnabled: boolean | undefined;
  rowVersion: string | null | undefined;
}

/** Undefined unless exactly one row matches. */
export async function readSecurityState(
  mapping: Mapping,
  where: Condition[],
): Promise<SecurityState | undefined> {
  const { stamp, secondFactorEnabled: flag, rowVersion } = mapping.fields;
  const fields = [stamp, flag, rowVersion].filter((field) => field !== undefined);
  const [row, another] = await mapping.source.select(
    fields.map((field) => [field, 'text']),
    where,
  );
  if (!row || another) return undefined;
  const textOf = (field: Field): string | null => row[fields.indexOf(field)] as string | null;
  return {
    stamp: stamp && textOf(stamp),
    isEnabled: flag && readFlag(mapping, 'secondFactorEnabled', textOf(flag)) !== false,
    rowVersion: rowVersion && textOf(rowVersion),
  };
}

/** The name of a column that should have changed between the two states, and has not. */
export function unwrittenColumn(
  { fields }: Mapping,
  written: { stamp: unknown; isEnabled: boolean | undefined },
  before: SecurityState | undefined,
  after: SecurityState,
): string | undefined {
  const { stamp, secondFactorEnabled: flag } = fields;
  if (flag && written.isEnabled !== undefined && after.isEnabled !== written.isEnabled) return flag.name;
  // A trigger may put a new stamp of its own in place of ours, which ends the sessions just as well.
  const isStampKept = after.stamp === before?.stamp && after.stamp?.trim() !== written.stamp;
  return stamp && written.stamp !== undefined && isStampKept ? stamp.name : undefined;
}

/**
 * A trigger or a view may keep one column of an UPDATE and drop another. Old sessions would then outlive a new
 * password, or a new key would never be asked for. In that case this undoes the swap and throws.
 * `isEnabled` is the value that the swap gives the flag, if it sets it. `unchanged` is what must also hold before
 * the swap, but need not afterwards.
 */
export async function checkedSwap(
  mapping: Mapping,
  swap: CompareAndSwap & { to: string | null },
  isEnabled?: boolean,
  unchanged: Condition[] = [],
): Promise<boolean> {
  const { source, fields } = mapping;
  const { where, field, from, to } = swap;
  const stamp = fields.stamp && swap.also?.get(fields.stamp);
  const setsFlag = fields.secondFactorEnabled !== undefined && isEnabled !== undefined;
  const write = (): Promise<boolean> => source.swap({ ...swap, unchanged });
  if (stamp === undefined && !setsFlag) return write();

  const before = await readSecurityState(mapping, [...where, { field, holds: from }]);
  const flagAsBefore = fieldValues(mapping, {
    secondFactorEnabled: setsFlag ? before?.isEnabled : undefined,
  });
  if (!(await write())) {
    if (!before || !setsFlag || unchanged.length > 0) return false;
    // The flag may have been written without the key, which would lock the owner out or let the password in alone.
    const now = await readSecurityState(mapping, [...where, { field, holds: from }]);
    if (!now || now.isEnabled === before.isEnabled) return false;
    await source.swap({ where, field, from, to: from, also: flagAsBefore });
    throw lostWrite(`the new value of ${field.name}`);
  }
  // No row means that a later write has already replaced ours.
  const after = await readSecurityState(mapping, [...where, { field, holds: to }]);
  const unwritten = after && unwrittenColumn(mapping, { stamp, isEnabled }, before, after);
  if (!unwritten) return true;

  await source.swap({ where, field, from: to, to: from, also: flagAsBefore });
  throw lostWrite(`the new value of ${unwritten}`);
}
