// The values of the row that a sign-up makes.
import { randomUUID } from 'node:crypto';
import type { NewAccount, StoreCall } from '@saltcellar/core';
import { invalidArgument } from '@saltcellar/core/internal';
import type { ColumnKey } from './column-keys.js';
import { spellingToStore } from './email-spellings.js';
import { valuesForUpdate, fieldValues, type Mapping } from './mapping.js';
import { containsPath } from './settings.js';
import type { Field, FieldValues } from './row-source.js';
import { fitUuid } from './values.js';

/** The username and the email address, for each field that stores one of them. */
export function loginNameValues(
  mapping: Mapping,
  typed: Pick<NewAccount, 'username' | 'email'>,
): Map<Field, string> {
  const { fields, normalize } = mapping;
  const username = spellingToStore(typed.username);
  const email = typed.email && spellingToStore(typed.email);
  return fieldValues(mapping, {
    email,
    normalizedEmail: fields.normalizedEmail && email && normalize(email),
    username: fields.normalizedUsername || mapping.keepsSpelling ? username : normalize(username),
    normalizedUsername: normalize(username),
  }) as Map<Field, string>;
}

function resolve({ source }: Mapping, values: object | undefined, namedBy: string): [Field, unknown][] {
  return Object.entries(values ?? {})
    .map(([name, value]): [Field, unknown] => [source.field(name, namedBy), value])
    .filter(([, value]) => value !== undefined);
}

/** Whether a sign-up needs an email address, either because the column requires one or to log in with. */
export function needsEmail(mapping: Mapping): boolean {
  const { email, normalizedEmail, username } = mapping.fields;
  if (!email || email === username) return false;
  if (!mapping.loginBy.includes('username')) return true;
  const needed = [email, normalizedEmail].filter((field) => field?.isRequired && !field.hasDefault);
  if (needed.length === 0) return false;
  const given = resolve(mapping, mapping.defaults({ username: 'someone', email: undefined }), 'defaults');
  return needed.some((field) => !given.some(([each]) => each === field));
}

/** The starting value of a flag that has no default. A nullable text or time column is left null. */
function initialFlag({ fields, flagValues }: Mapping, key: ColumnKey, value: boolean): boolean | undefined {
  const flag = fields[key];
  if (!flag || flag.hasDefault) return undefined;
  if (flagValues.has(key)) return value;
  if (flag.kind === 'time') return undefined;
  return flag.isRequired || flag.labels || ['flag', 'integer'].includes(flag.kind) ? value : undefined;
}

/** A profile never sets a mapped field, except the flag of an app that asks for the second factor itself. */
export function profileMaySet(
  { fields, userFields, secondFactorCheckedBy }: Mapping,
  { name }: Field,
): boolean {
  const appOwns = (field: Field): boolean =>
    field === fields.secondFactorEnabled &&
    (secondFactorCheckedBy === 'app' || [...userFields.values()].includes(field));
  return Object.values(fields).every((field) => appOwns(field) || !containsPath(name, field.name));
}

export function newRowValues(mapping: Mapping, account: NewAccount, call: StoreCall): FieldValues {
  const { source, fields } = mapping;
  const { username, email, hash, stamp, passwordChangedAt } = account;
  const scope = fields.scope && source.keyValue(fields.scope, String(call.scope));
  if (fields.scope && scope === undefined) {
    throw invalidArgument('scope', `a value that the column ${fields.scope.name} can hold`);
  }
  return new Map([
    ...fieldValues(mapping, {
      id: source.needsUuid?.(fields.id) ? fitUuid(fields.id, randomUUID()) : undefined,
      active: initialFlag(mapping, 'active', true),
      disabled: initialFlag(mapping, 'disabled', false),
      secondFactorEnabled: initialFlag(mapping, 'secondFactorEnabled', false),
    }),
    ...resolve(mapping, mapping.defaults({ username, email }), 'defaults'),
    ...resolve(mapping, account.profile, 'profile').filter(([field]) => profileMaySet(mapping, field)),
    ...loginNameValues(mapping, account),
    ...valuesForUpdate(mapping, { hash, stamp, passwordChangedAt, emailConfirmed: false, scope }),
  ]);
}
