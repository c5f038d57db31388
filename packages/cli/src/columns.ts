// Finds the hash, salt and id among the columns of a table or an export.
import type { Config } from './config.js';
import { usageError } from './errors.js';
import { isHashShaped, isRecognised, UUID } from './shapes.js';

export interface ColumnOptions {
  idColumn?: string;
  hashColumn?: string;
  saltColumn?: string;
}

/** A column and its first few values. In a file with no header it has no name. */
export interface SampledColumn {
  name: string | undefined;
  values: string[];
}

/** The index of each column that the command reads. */
export interface ColumnIndexes {
  hash: number;
  salt: number | undefined;
  id: number | undefined;
}

const PASSWORD_NAME =
  /^(user|usr|login|account|hashed|encrypted|crypted|enc)?(pass(word|wd|phrase)?|pwd|pw)(hash(ed)?|digest|crypt|bcrypt)?(es|s)?$/;
const HASH_NAME = /^(hash(es)?|digest|bcrypt)$/;
const SALT_NAME = /^(user)?(password|passwd|pass|pwd|pw|hash)?salt$/;
const KEY_NAMES = [/^(id|oid|pk)$/, /^((user|account|member|customer|local)id|uid|uuid|guid)$/];
const LOGIN_NAMES = [/^(username|user|login|loginname|userlogin)$/, /^e?mail(address)?$/];
const NOT_A_HASH = /salt|token|stamp|key|session|id$/;

/**
 * Simplifies a column name for matching. For example, `fields.Password_Hash` becomes `passwordhash`. A key
 * called `value` says nothing by itself, so `salt.value` becomes `salt`.
 */
function normaliseName(name = ''): string {
  const lastKey =
    name
      .replace(/\.value$/i, '')
      .split('.')
      .at(-1) ?? '';
  return lastKey.toLowerCase().replace(/[^\p{L}\d]/gu, '');
}

/** Whether the name is that of something else that is random, such as a token or a salt. */
export const isOtherRandomName = (name: string | undefined): boolean => NOT_A_HASH.test(normaliseName(name));
export const isSaltName = (name: string): boolean => SALT_NAME.test(normaliseName(name));
export const isHashName = (name: string): boolean =>
  PASSWORD_NAME.test(normaliseName(name)) || HASH_NAME.test(normaliseName(name));
export const isKeyName = (name: string | undefined): boolean =>
  KEY_NAMES.some((each) => each.test(normaliseName(name)));

/**
 * Names a column in a message. A line that was taken for the header may really be a row with a hash or a
 * password in it, so anything but a plain name is shown as a position.
 */
export function columnLabel(columns: SampledColumn[], index: number): string {
  const { name = '' } = columns[index] ?? {};
  const isPlain =
    /^[\p{L}_][\p{L}\d_ .$[\]-]{0,63}$/u.test(name) && !isHashShaped(name) && !/\d.*\d.*\d.*\d/.test(name);
  return isPlain ? name : `column ${index + 1}`;
}

function indexesWhere(columns: SampledColumn[], test: (column: SampledColumn) => boolean): number[] {
  return columns.flatMap((column, index) => (test(column) ? [index] : []));
}

const indexesNamed = (columns: SampledColumn[], pattern: RegExp): number[] =>
  indexesWhere(columns, ({ name }) => pattern.test(normaliseName(name)));

/** Finds the column that a flag names, by name or by position. Throws if there is none. */
function columnFromFlag(
  columns: SampledColumn[],
  flag: string,
  wanted: string | undefined,
): number | undefined {
  if (wanted === undefined) return undefined;
  const position = /^\d+$/.test(wanted) && columns[Number(wanted) - 1] ? [Number(wanted) - 1] : [];
  const [index] = [
    ...indexesWhere(columns, ({ name }) => name === wanted),
    ...indexesWhere(columns, ({ name }) => name?.toLowerCase() === wanted.toLowerCase()),
    // `_id.$oid` and `hash.$binary.base64` are read as one value, under the outer name.
    ...indexesWhere(columns, ({ name }) => name === wanted.replace(/\.\$.*/, '')),
    ...position,
  ];
  if (index !== undefined) return index;
  const labels = columns.map((_, each) => columnLabel(columns, each)).join(', ');
  throw usageError(
    `${flag} names no column. Give a name, or a position counted from 1. There are: ${labels}.`,
  );
}

/** The columns that may hold the hashes, going by their names first and their contents second. */
function hashCandidates(columns: SampledColumn[], config: Config): number[] {
  const holding = (test: (value: string) => boolean): number[] =>
    indexesWhere(columns, ({ name, values }) => !isOtherRandomName(name) && values.some(test));
  const recognised = holding((value) => isRecognised(config, value));
  const shaped = holding(isHashShaped);
  const byName = [PASSWORD_NAME, HASH_NAME]
    .map((each) => indexesNamed(columns, each))
    .find(({ length }) => length > 0);
  if (!byName) {
    if (columns.length === 1) return [0];
    return recognised.length > 0 ? recognised : shaped;
  }

  const filled = byName.filter((index) => columns[index]?.values.some((value) => value !== ''));
  const likely = filled.length > 0 ? filled : byName;
  // If the column called "password" holds no hashes and another column does, both are candidates.
  const holdsHashes = likely.some((index) => shaped.includes(index) || recognised.includes(index));
  return holdsHashes ? likely : [...likely, ...recognised];
}

function guessHash(columns: SampledColumn[], config: Config): number {
  const candidates = hashCandidates(columns, config);
  const [only] = candidates;
  if (only !== undefined && candidates.length === 1) return only;
  if (only === undefined) {
    throw usageError(
      `There is no hash among the ${columns[0]?.values.length ?? 0} records that were checked: no column is ` +
        'named for a password or holds anything like a hash. Some services never export their hashes. ' +
        'If a column does hold them, give its name or its position with --hash-column.',
    );
  }
  const labels = candidates.map((index) => columnLabel(columns, index)).join(' or ');
  throw usageError(
    `The hashes could be in ${labels}. Say which with --hash-column, by name or by position counted from 1.`,
  );
}

function guessId(columns: SampledColumn[], hash: number): number | undefined {
  const isId = (value: string): boolean => /^\d{1,20}$|^[^@\s]+@[^@\s]+$/.test(value) || UUID.test(value);
  if (columns[0]?.name !== undefined)
    return [...KEY_NAMES, ...LOGIN_NAMES].flatMap((pattern) => indexesNamed(columns, pattern))[0];
  // With no header, the id is the most varied of the leading columns that look like ids, since a tenant's or
  // an application's id may come first. Later columns are ignored, because a PIN also looks like an id.
  const end = columns.findIndex(({ values }, index) => index === hash || !values.every(isId));
  const distinct = columns.slice(0, end).map(({ values }) => new Set(values).size);
  return end > 0 ? distinct.indexOf(Math.max(...distinct)) : undefined;
}

export function chooseColumns(
  columns: SampledColumn[],
  options: ColumnOptions,
  config: Config,
): ColumnIndexes {
  const hash = columnFromFlag(columns, '--hash-column', options.hashColumn) ?? guessHash(columns, config);
  const salt = columnFromFlag(columns, '--salt-column', options.saltColumn);
  const id = columnFromFlag(columns, '--id-column', options.idColumn);
  if (id === hash || salt === hash)
    throw usageError('The hash column cannot also be the id or the salt column.');

  // The salt column is guessed generously. A salt that no entry uses does no harm, but a row that is wrapped
  // without its salt can never be verified again.
  const saltsNamed = (pattern: RegExp): number[] =>
    indexesNamed(columns, pattern).filter((index) => index !== hash);
  const salts = saltsNamed(SALT_NAME).length > 0 ? saltsNamed(SALT_NAME) : saltsNamed(/salt/);
  if (salt === undefined && salts.length > 1) {
    const labels = salts.map((index) => columnLabel(columns, index)).join(' or ');
    throw usageError(`The salt could be in ${labels}. Say which with --salt-column.`);
  }
  const guessedId = guessId(columns, hash);
  return { hash, salt: salt ?? salts[0], id: id ?? (guessedId === hash ? undefined : guessedId) };
}
