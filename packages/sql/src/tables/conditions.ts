// Builds WHERE conditions. A value that the column could not store gives a condition that is never true.
import { letterCases, inLowerCase, inUpperCase, caseVariants } from '../mapping/letter-case.js';
import type { Condition } from '../mapping/row-source.js';
import { isIdentityHash, isSafeText } from '../mapping/values.js';
import type { Column, Dialect } from './dialects/dialect.js';
import { all, any, raw, sql, type Fragment } from './fragment.js';

const NEVER = sql`1 = 0`;
const INTEGER = /^(0|-?[1-9]\d{0,37})$/;
const UUID = /^[0-9a-f]{8}(-[0-9a-f]{4}){3}-[0-9a-f]{12}$/i;
const HEX = /^([0-9a-f]{2})+$/;
/** Each such letter nests one more replace() call, and servers limit the depth. */
const MAX_FOLDED_LETTERS = 40;

/** Converts an id or a tenant to a value of the column's own type. Undefined if it is not one. */
export function keyValue(dialect: Dialect, column: Column, text: string): Fragment | undefined {
  const { kind } = column;
  // The digits go into the statement, because drivers round a large number and MySQL rounds text that it
  // compares with one.
  if (kind === 'integer') return INTEGER.test(text) ? raw(text) : undefined;
  if (kind === 'binary') return HEX.test(text) ? sql`${Buffer.from(text, 'hex')}` : undefined;
  if (!isSafeText(text) || (kind === 'uuid' && !UUID.test(text))) return undefined;
  return dialect.comparable?.(text, column) ?? sql`${text}`;
}

/** Compares the column, or an expression over it, with text. */
function equals(dialect: Dialect, column: Column, left: Fragment, text: string): Fragment {
  const value = keyValue(dialect, column, text);
  if (!value) return NEVER;
  // SQL Server's cast replaces a character that the column lacks with "?" or a look-alike, so the original is
  // compared too.
  const asSent = dialect.name === 'mssql' && column.kind === 'text' ? sql` and ${left} = ${text}` : raw('');
  return sql`${left} = ${value}${asSent}`;
}

/** Compares by the column's own collation, so that its index can be used. */
function hasName(dialect: Dialect, column: Column, name: string): Fragment {
  if (column.kind === 'binary') {
    if (dialect.name !== 'sqlite') return sql`${column.ref} = ${Buffer.from(name)}`;
    // A blob column of SQLite may hold text or bytes, and the two never compare as equal.
    return isSafeText(name) ? sql`${column.ref} in (${name}, ${Buffer.from(name)})` : NEVER;
  }
  return (isSafeText(name) && dialect.equals?.(column, name)) || equals(dialect, column, column.ref, name);
}

/**
 * Matches a name in any letter case. `lower(column)` alone would read the whole table, so the search is first
 * narrowed to ranges of the index.
 */
function inAnyCase(dialect: Dialect, column: Column, name: string, exact: Fragment[]): Fragment {
  const value = (text: string = ''): Fragment | undefined => keyValue(dialect, column, text);
  const cases = letterCases(name);
  const { starts, rest } = caseVariants(name);
  const [least, most] = [0, 1].map((end) => rest.map((pair) => pair.toSorted()[end]).join(''));
  const ranges = [
    // A language's collation sorts all spellings together, which this range covers. A binary collation needs
    // the others.
    [inLowerCase(cases), inUpperCase(cases)],
    ...starts.map((start) => [start + least, start + most]),
  ].map(([from, to]) => sql`${column.ref} between ${value(from)} and ${value(to)}`);

  // SQLite's lower(), and PostgreSQL's under the C locale, know only ASCII.
  const lowered = [...new Map(cases)]
    .filter(([lower, upper]) => lower !== upper && upper > 'z')
    .slice(0, MAX_FOLDED_LETTERS)
    .reduce(
      (text, [lower, upper]) => sql`replace(${text}, ${value(upper)}, ${value(lower)})`,
      sql`lower(${column.ref})`,
    );
  // SQLite uses its index for a flat list of alternatives, and not for a nested one.
  return all([
    any([...exact, ...ranges]),
    any([...exact, equals(dialect, column, lowered, inLowerCase(cases))]),
  ]);
}

function hasAnyName(dialect: Dialect, column: Column, names: string[], anyCase: boolean): Fragment {
  const exact = names.map((name) => hasName(dialect, column, name));
  const [name = ''] = names;
  const isText = column.kind === 'text' || (dialect.name === 'sqlite' && column.kind === 'other');
  const needsRanges = anyCase && isText && !column.ignoresCase && isSafeText(name);
  return needsRanges ? inAnyCase(dialect, column, name, exact) : any(exact);
}

/** Exactly this id or tenant, whatever the collation. */
function hasKey(dialect: Dialect, column: Column, key: unknown): Fragment {
  if (typeof key !== 'string' && !Number.isSafeInteger(key)) return NEVER;
  const text = String(key);
  const value = keyValue(dialect, column, text);
  if (!value) return NEVER;
  const equal = dialect.equals?.(column, text) ?? sql`${column.ref} = ${value}`;
  if (column.kind === 'text') return sql`${equal} and ${dialect.sameText(column, text)}`;
  if (column.kind !== 'other') return equal;
  if (dialect.name !== 'sqlite') return dialect.sameText(column, text);
  // In an SQLite column with no type, the text '7' does not equal the number 7.
  const asNumber = INTEGER.test(text) ? raw(text) : value;
  return sql`${column.ref} in (${value}, ${asNumber}) and ${dialect.sameText(column, text)}`;
}

/** The reverse of `textOfBytes`: the raw bytes, if this text is their hex or base64. */
function rawBytesOf(text: string): Buffer | undefined {
  if (HEX.test(text)) return Buffer.from(text, 'hex');
  const bytes = Buffer.from(text, 'base64');
  return isIdentityHash(bytes) && bytes.toString('base64') === text ? bytes : undefined;
}

/** Matches if the column still has exactly the bytes that were read as `value`. */
function holds(dialect: Dialect, column: Column, value: string | null): Fragment {
  const { kind } = column;
  if (value === null) return sql`${column.ref} is null`;
  // SQL Server cannot compare its old type `image`.
  const ref =
    dialect.name === 'mssql' && column.type === 'image'
      ? sql`cast(${column.ref} as varbinary(max))`
      : column.ref;
  const isSqlite = dialect.name === 'sqlite';
  const asText =
    kind === 'binary' && !isSqlite ? sql`${ref} = ${Buffer.from(value)}` : dialect.sameText(column, value);
  const bytes = kind === 'binary' || isSqlite ? rawBytesOf(value) : undefined;
  return bytes ? sql`${asText} or ${isSqlite ? sql`cast(${ref} as blob)` : ref} = ${bytes}` : asText;
}

export function conditionOf(dialect: Dialect, match: Condition<Column>): Fragment {
  if ('names' in match) return hasAnyName(dialect, match.field, match.names, match.anyCase);
  return 'holds' in match
    ? holds(dialect, match.field, match.holds)
    : hasKey(dialect, match.field, match.key);
}
