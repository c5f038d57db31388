// The values of the row that a sign-up makes.
import { randomUUID } from 'node:crypto';
import type { NewAccount, StoreCall } from '@saltcellar/core';
import { invalidArgument, invalidField } from '@saltcellar/core/internal';
import { changes, valuesOf, type Mapping } from './mapping.js';
import { contains } from './roles.js';
import type { Field, Values } from './source.js';
import { stampFor } from './values.js';

/** What the person typed, in each field that holds it. */
export function namesOf(mapping: Mapping, { username, email }: NewAccount): Map<Field, string> {
  const { fields, normalize } = mapping;
  return valuesOf(mapping, {
    email,
    normalizedEmail: fields.normalizedEmail && email && normalize(email),
    username: fields.normalizedUsername ? username : normalize(username),
    normalizedUsername: normalize(username),
  }) as Map<Field, string>;
}

function resolve({ source }: Mapping, values: object | undefined, namedBy: string): [Field, unknown][] {
  return Object.entries(values ?? {})
    .map(([name, value]): [Field, unknown] => [source.field(name, namedBy), value])
    .filter(([, value]) => value !== undefined);
}

/** Whether a row could not be made, or could not log in, without an address. */
export function needsEmail(mapping: Mapping): boolean {
  const { email, normalizedEmail, username } = mapping.fields;
  if (!email || email === username) return false;
  if (!mapping.loginBy.includes('username')) return true;
  const needed = [email, normalizedEmail].filter((field) => field?.isRequired && !field.hasDefault);
  if (needed.length === 0) return false;
  const given = resolve(mapping, mapping.defaults({ username: 'someone', email: undefined }), 'defaults');
  return needed.some((field) => !given.some(([each]) => each === field));
}

/** A flag with no default gets the value of an ordinary account. Other kinds are left null if they may be. */
function ordinary(flag: Field | undefined, value: boolean): boolean | undefined {
  if (!flag || flag.hasDefault || flag.kind === 'time') return undefined;
  return flag.isRequired || flag.labels || ['flag', 'integer'].includes(flag.kind) ? value : undefined;
}

/** A profile never sets a mapped field, except the flag of an app that asks for the second factor itself. */
function profileMaySet({ fields, shown, secondFactorCheckedBy }: Mapping, { name }: Field): boolean {
  const appOwns = (field: Field): boolean =>
    field === fields.secondFactorEnabled &&
    (secondFactorCheckedBy === 'app' || [...shown.values()].includes(field));
  return Object.values(fields).every((field) => appOwns(field) || !contains(name, field.name));
}

/** Throws if `profile` names a required field and leaves it empty, and nothing else could fill it. */
export async function assertProfileIsComplete(
  mapping: Mapping,
  { profile }: NewAccount,
  row: Values,
): Promise<void> {
  for (const name of Object.keys(profile ?? {})) {
    const field = mapping.source.field(name, 'profile');
    if (!field.isRequired || !profileMaySet(mapping, field)) continue;
    // A null replaces the default, except that MySQL may take it for the current time.
    const isNullRefused = !field.hasDefault || field.kind !== 'time';
    const isEmpty = row.has(field) ? row.get(field) === null && isNullRefused : !field.hasDefault;
    if (isEmpty && !(await mapping.source.mayFill(field, row))) throw invalidField(name, 'is missing');
  }
}

export function rowOf(mapping: Mapping, account: NewAccount, call: StoreCall): Values {
  const { source, fields } = mapping;
  const { username, email, hash, stamp, passwordChangedAt } = account;
  const scope = fields.scope && source.keyValue(fields.scope, String(call.scope));
  if (fields.scope && scope === undefined) {
    throw invalidArgument('scope', `a value that the column ${fields.scope.name} can hold`);
  }
  return new Map([
    ...valuesOf(mapping, {
      id: source.needsUuid?.(fields.id) ? stampFor(fields.id, randomUUID()) : undefined,
      active: ordinary(fields.active, true),
      disabled: ordinary(fields.disabled, false),
      secondFactorEnabled: ordinary(fields.secondFactorEnabled, false),
    }),
    ...resolve(mapping, mapping.defaults({ username, email }), 'defaults'),
    ...resolve(mapping, account.profile, 'profile').filter(([field]) => profileMaySet(mapping, field)),
    ...namesOf(mapping, account),
    ...changes(mapping, { hash, stamp, passwordChangedAt, emailConfirmed: false, scope }),
  ]);
}
