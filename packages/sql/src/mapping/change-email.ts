// Replaces an account's email address with one that its owner has just confirmed.
import { isDeepStrictEqual } from 'node:util';
import type { Account, EmailChange, StoreCall } from '@saltcellar/core';
import { invalidField, invalidOption } from '@saltcellar/core/internal';
import { lostWrite } from './checked-swap.js';
import { confirmationStatus } from './confirm-email.js';
import { emailConflicts, findAccounts, waitUntilAlone } from './conflicts.js';
import { isSameEmail, spellingToStore } from './email-spellings.js';
import { fieldValues, idConditions, readText, valuesForUpdate, type Mapping } from './mapping.js';
import { loginNameValues } from './new-row.js';
import type { Condition, Field, FieldValues } from './row-source.js';

/** Everything that a change of email address writes, and what those fields held before. */
interface Plan {
  /** The new text of each field that stores the email address or the username. */
  names: Map<Field, string>;
  /** The old text of each field that was read, to compare in the write and to restore if it must be undone. */
  before: Map<Field, string | null>;
  mustConfirm: boolean;
  /** What makes the old app's reset links stop working. */
  voiding: FieldValues;
}

function newNames(mapping: Mapping, { from, to }: EmailChange, username: string | null): Plan['names'] {
  const { source, fields, normalize } = mapping;
  const email = spellingToStore(to);
  // A username that is also the id must stay, because sessions and other tables refer to it.
  const wasEmail = from !== null && username !== null && isSameEmail(username, from);
  const followsEmail = fields.username === fields.email || (wasEmail && fields.username !== fields.id);
  const values = followsEmail
    ? loginNameValues(mapping, { username: email, email })
    : (fieldValues(mapping, { email, normalizedEmail: normalize(email) }) as Plan['names']);

  // A model's setter that lower-cases addresses at sign-up must do so here too, or the app's queries would miss them.
  const names = [...values].map(([field, text]): [Field, string] => {
    const set = source.applySetters?.(field, text);
    return [field, typeof set === 'string' && isSameEmail(set, text) ? set : text];
  });
  return new Map(names);
}

/** The text of each field that a change may write. Undefined unless exactly one row matches. */
async function readNames(mapping: Mapping, where: Condition[]): Promise<Plan['before'] | undefined> {
  const { username, normalizedUsername, email, normalizedEmail, emailConfirmed, stamp } = mapping.fields;
  const fields = [username, normalizedUsername, email, normalizedEmail, emailConfirmed, stamp].filter(
    (field) => field !== undefined,
  );
  const [row, another] = await mapping.source.select(
    fields.map((field) => [field, 'text']),
    where,
  );
  return row && !another
    ? new Map(fields.map((field, index) => [field, row[index] as string | null]))
    : undefined;
}

/** The write goes past the model, so a rule such as "only our company's domain" has to be checked here. */
async function assertValid({ source }: Mapping, { names }: Plan): Promise<void> {
  for (const [field, text] of names)
    if ((await source.isValid?.(field, text)) === false) throw invalidField('email', 'is not valid');
}

/** Undefined if the row has changed, or cannot take the new email address. */
async function planChange(
  mapping: Mapping,
  change: EmailChange,
  where: Condition[],
): Promise<Plan | undefined> {
  const { username, email, emailConfirmed } = mapping.fields;
  const before = await readNames(mapping, where);
  if (!before || before.get(email as Field) !== change.from) return undefined;

  const status = emailConfirmed && confirmationStatus(mapping, before.get(emailConfirmed) ?? null);
  if (status === 'unknown')
    throw invalidOption(
      `An email address was not changed, because the account's ${emailConfirmed?.name} means neither confirmed nor ` +
        'unconfirmed, and must not be overwritten. If it means one of them, list it in flagValues.emailConfirmed.',
    );
  const names = newNames(mapping, change, before.get(username) ?? null);
  for (const [field, text] of names) if (!(await mapping.source.canStore(field, text))) return undefined;
  const voiding: FieldValues = (await mapping.valuesThatVoidResetLinks?.()) ?? new Map();
  return { names, before, mustConfirm: status === 'pending', voiding };
}

/** `taken` means that a unique index refused the new email address. */
async function applyChange(
  mapping: Mapping,
  { names, before, mustConfirm, voiding }: Plan,
  where: Condition[],
): Promise<'written' | 'not-written' | 'taken'> {
  const { source, fields } = mapping;
  const field = fields.email as Field;
  const also = new Map([
    ...names,
    ...valuesForUpdate(mapping, { emailConfirmed: mustConfirm || undefined }),
    ...voiding,
  ]);
  // The plan depends on the username and the flag, so they must not have changed either.
  const unchanged = [fields.username, fields.emailConfirmed]
    .filter((each) => each !== undefined && each !== field)
    .map((each) => ({ field: each as Field, holds: before.get(each as Field) ?? null }));
  try {
    const [from = null, to = null] = [before.get(field), names.get(field)];
    const swap = { where, unchanged, field, from, to, also, needsRowCount: true };
    return (await source.swap(swap)) ? 'written' : 'not-written';
  } catch (error) {
    if (source.classifyWriteError(error, [...names.keys()])) return 'taken';
    throw error;
  }
}

/** Resolves to false if the row no longer holds `current`, the email address that was written. */
async function undoChange(
  mapping: Mapping,
  plan: Plan,
  row: Condition[],
  current: string | null,
): Promise<boolean> {
  const { names, before, mustConfirm } = plan;
  const { email: field, emailConfirmed: flag } = mapping.fields as Required<Mapping['fields']>;
  // The flag may be a status, which the app has set to "banned" meanwhile. Only our own value is taken back.
  const flagText = mustConfirm ? await readText(mapping, flag, row) : undefined;
  const isOurs = flagText !== undefined && confirmationStatus(mapping, flagText) === 'confirmed';
  const unchanged = isOurs ? [{ field: flag, holds: flagText }] : [];
  const also: FieldValues = valuesForUpdate(mapping, { emailConfirmed: isOurs ? false : undefined });
  for (const each of names.keys()) also.set(each, before.get(each));
  return mapping.source.swap({
    where: row,
    unchanged,
    field,
    from: current,
    to: before.get(field) ?? null,
    also,
  });
}

/** Whether the account that was read back has everything that was written. */
function isComplete({ fields }: Mapping, { names }: Plan, account: Account<unknown>): boolean {
  const username = names.get(fields.username);
  return (
    isSameEmail(account.email?.trim() ?? '', names.get(fields.email as Field) ?? '') &&
    account.emailConfirmed !== false &&
    (username === undefined || isSameEmail(account.username ?? '', username))
  );
}

/** Whether a trigger or a view has kept a normalised name, or the stamp that was to be renewed. */
async function hasStaleField(
  mapping: Mapping,
  { names, before, voiding }: Plan,
  row: Condition[],
): Promise<boolean> {
  const now = await readNames(mapping, row);
  const { stamp } = mapping.fields;
  const renamed = [...names].filter(([field, text]) => !isSameEmail(before.get(field)?.trim() ?? '', text));
  const changed = [...renamed.map(([field]) => field), ...(stamp && voiding.has(stamp) ? [stamp] : [])];
  return changed.some((field) => now?.get(field) === before.get(field));
}

/**
 * Whether the row still has its old email address. A trigger or a view may keep that and take the rest of the
 * write. The old address would then count as confirmed, so in that case this undoes the rest and throws.
 */
async function hasKeptOldEmail(mapping: Mapping, plan: Plan, row: Condition[]): Promise<boolean> {
  const { email, emailConfirmed } = mapping.fields as Required<Mapping['fields']>;
  const oldEmail = plan.before.get(email) ?? null;
  const now = await readNames(mapping, [...row, { field: email, holds: oldEmail }]);
  if (!now) return false;
  const isWritten = ([field, text]: [Field, string | null]): boolean =>
    text !== plan.before.get(field) &&
    (field === emailConfirmed
      ? plan.mustConfirm && confirmationStatus(mapping, text) === 'confirmed'
      : text === plan.names.get(field));
  if (plan.names.get(email) === oldEmail || ![...now].some(isWritten)) return true;
  await undoChange(mapping, plan, row, oldEmail);
  throw lostWrite('the new email address');
}

export async function changeEmail(mapping: Mapping, change: EmailChange, call: StoreCall): Promise<boolean> {
  const row = idConditions(mapping, change.id, call);
  const where = [...row, { field: mapping.fields.hash, holds: change.hash }];
  const plan = await planChange(mapping, change, where);
  if (!plan) return false;
  await assertValid(mapping, plan);

  const isOwn = ({ id }: Account<unknown>): boolean => String(id) === String(change.id);
  const findHolders = (): Promise<Account<unknown>[]> =>
    findAccounts(mapping, emailConflicts(mapping, change.to, true), call);
  if (!(await findHolders()).every(isOwn)) return false;
  const outcome = await applyChange(mapping, plan, where);
  if (outcome !== 'written') {
    await hasKeptOldEmail(mapping, plan, where);
    // If the row is just as it was, no other write came first, so a view or a trigger dropped ours.
    if (outcome === 'not-written' && isDeepStrictEqual(await readNames(mapping, where), plan.before))
      throw lostWrite('the new email address');
    return false;
  }

  const { own, isAlone } = await waitUntilAlone(findHolders, isOwn);
  if (own && isAlone && isComplete(mapping, plan, own) && !(await hasStaleField(mapping, plan, row)))
    return true;
  const written = own?.email ?? plan.names.get(mapping.fields.email as Field) ?? null;
  const isUndone = await undoChange(mapping, plan, row, written);
  // If the account has neither address now, a later change has already replaced ours.
  if (!own && !isUndone) return !(await hasKeptOldEmail(mapping, plan, row));
  if (own && !isAlone && isUndone) return false;
  throw lostWrite('all of a change of email address');
}
