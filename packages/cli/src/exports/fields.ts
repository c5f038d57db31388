// Flattens a JSON record into text fields. Nested keys are joined with dots.
import { isRecord } from '@saltcellar/hasher/internal';

export type Fields = Map<string, string>;

/** The placeholder for an object or a list, so that such a value is not mistaken for a missing password. */
export const NESTED_VALUE = 'nested value';
const MAX_DEPTH = 6;

/** Whether the field is inside a list. Such a field is never a column, but it may still hold a hash. */
export const isInList = (name: string): boolean => /\[\d+\]/.test(name);

/**
 * Unwraps the objects that MongoDB's Extended JSON and Node's Buffer write for a single value. Bytes become
 * hex, as in a SQL export.
 */
function unwrapScalar(value: Record<string, unknown>): unknown {
  const base64 = isRecord(value.$binary) ? value.$binary.base64 : value.$binary;
  if (typeof base64 === 'string') return `0x${Buffer.from(base64, 'base64').toString('hex')}`;
  if (value.type === 'Buffer' && Array.isArray(value.data))
    return `0x${Buffer.from(value.data).toString('hex')}`;
  return value.$oid ?? value.$uuid ?? value.$numberLong ?? value.$numberInt ?? value;
}

/**
 * Finds the password among a Keycloak user's credentials, which also hold one-time codes and old passwords.
 */
function keycloakPassword(credentials: unknown[]): string | undefined {
  const found = credentials.filter(isRecord).find(({ type }) => type === 'password');
  return found && JSON.stringify(found, found.secretData ? ['secretData', 'credentialData'] : undefined);
}

export function flatten(given: unknown, name = '', fields: Fields = new Map(), depth = 0): Fields {
  const value = isRecord(given) && depth > 0 ? unwrapScalar(given) : given;
  if (typeof value !== 'object' || value === null)
    return fields.set(name, String((value as string | boolean | null) ?? ''));
  if (depth > 0) fields.set(name, NESTED_VALUE);
  if (isRecord(value) && depth < MAX_DEPTH) {
    for (const key of Object.keys(value))
      flatten(value[key], name ? `${name}.${key}` : key, fields, depth + 1);
  } else if (Array.isArray(value)) {
    const password = name === 'credentials' ? keycloakPassword(value) : undefined;
    if (password) fields.set('credentials.password', password);
    else if (depth < MAX_DEPTH)
      value.forEach((item, index) => flatten(item, `${name}[${index}]`, fields, depth + 1));
  }
  return fields;
}
