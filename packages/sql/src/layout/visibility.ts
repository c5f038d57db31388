// A column or table that the store cannot see must not pass for one that does not exist.
import { invalidOption, warn } from '@saltcellar/core/internal';
import { foldName, type Settings } from '../mapping/settings.js';
import type { Table } from '../tables/table.js';

/** Something that may say who can log in on a password, and that the store cannot read. */
export interface VisibilityGap {
  /** Completes the sentence "This database login may not read …" if `isDenied`, or "The store cannot tell …". */
  description: string;
  /** It is known to exist. Otherwise it only may. */
  isDenied: boolean;
}

/** What the store cannot rule out about these columns, none of which it can see. */
export async function findVisibilityGap(table: Table, names: string[]): Promise<VisibilityGap | undefined> {
  if (names.length === 0) return undefined;
  const hidden = await table.hiddenColumns();
  const denied =
    hidden === 'unknown'
      ? undefined
      : hidden.find((column) => names.some((name) => foldName(name) === foldName(column)));
  if (denied !== undefined)
    return { description: `the column ${denied} of ${table.name.name}`, isDenied: true };
  if (hidden !== 'unknown' && !table.isView) return undefined;

  const [subject, reason] = table.isView
    ? [`the table behind ${table.name.name}`, 'a view may leave columns out']
    : [table.name.name, 'this database login may read only some columns'];
  return { description: `whether ${subject} has ${names.join(' or ')}, because ${reason}`, isDenied: false };
}

const describeGap = ({ description, isDenied }: VisibilityGap): string =>
  isDenied
    ? `This database login may not read ${description}, which decides who may log in with a password. Grant SELECT on it.`
    : `The store cannot tell ${description}.`;

const messageForDisabled = (gap: VisibilityGap): string =>
  gap.isDenied
    ? describeGap(gap)
    : `${describeGap(gap)} If such a column exists, the accounts that it disables can still log in. ` +
      'Give the store access to the column, or set its key in `columns` to undefined if the table has no such column.';

const messageForSecondFactor = (gap: VisibilityGap): string =>
  `${describeGap(gap)} An account with a second factor could log in with its password alone, unless the store ` +
  "can see its key. Give the store access to that column or table, or set secondFactorCheckedBy: 'nobody' if no account has a second factor there.";

/** The layout is read again from time to time, and one warning for each store is enough. */
const warned = new WeakSet<Settings>();

/**
 * Throws for what is known to be hidden, and warns of what may be. Returns the message with which the
 * `secondFactor` option is to be refused, if it is.
 */
export function reportVisibilityGaps(
  settings: Settings,
  gaps: { disabled: VisibilityGap | undefined; secondFactor: VisibilityGap | undefined },
): string | undefined {
  const { disabled, secondFactor } = gaps;
  const reports = disabled ? [{ ...disabled, message: messageForDisabled(disabled) }] : [];
  // An app that asks for codes itself does not rely on the store to know who has one.
  if (secondFactor && settings.secondFactorCheckedBy !== 'app')
    reports.push({ ...secondFactor, message: messageForSecondFactor(secondFactor) });

  const denied = reports.find(({ isDenied }) => isDenied);
  if (denied) throw invalidOption(denied.message);
  if (reports.length > 0 && !warned.has(settings)) {
    warned.add(settings);
    warn(reports.map(({ message }) => message).join(' '));
  }
  return secondFactor && messageForSecondFactor(secondFactor);
}
