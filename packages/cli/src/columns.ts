// Finds the hash, salt and id among the columns of a table or an export.
import type { Config } from './config.js';
import { misuse } from './errors.js';
import { isHashShaped, isRecognised, UUID } from './shapes.js';

export interface ColumnOptions {
  idColumn?: string;
  hashColumn?: string;
  saltColumn?: string;
}

/** A column and its first few values. In a file with no header it has no name. */
export interface Sampled {
  name: string | undefined;
  values: string[];
}

export interface Chosen {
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

/** `fields.Password_Hash` is `passwordhash`. */
const fold = (name = ''): string => (name.split('.').at(-1) ?? '').toLowerCase().replace(/[^\p{L}\d]/gu, '');

export const isHashName = (name: string): boolean =>
  PASSWORD_NAME.test(fold(name)) || HASH_NAME.test(fold(name));
export const isKeyName = (name: string | undefined): boolean =>
  KEY_NAMES.some((each) => each.test(fold(name)));

/** What was taken for a header may be a row, so only a plain name is ever shown. */
export function columnLabel(columns: Sampled[], index: number): string {
  const { name = '' } = columns[index] ?? {};
  const isPlain =
    /^[\p{L}_][\p{L}\d_ .$-]{0,63}$/u.test(name) && !isHashShaped(name) && !/\d.*\d.*\d.*\d/.test(name);
  return isPlain ? name : `column ${index + 1}`;
}

function where(columns: Sampled[], test: (column: Sampled) => boolean): number[] {
  return columns.flatMap((column, index) => (test(column) ? [index] : []));
}

const named = (columns: Sampled[], pattern: RegExp): number[] =>
  where(columns, ({ name }) => pattern.test(fold(name)));

function given(columns: Sampled[], flag: string, wanted: string | undefined): number | undefined {
  if (wanted === undefined) return undefined;
  const position = /^\d+$/.test(wanted) && columns[Number(wanted) - 1] ? [Number(wanted) - 1] : [];
  const [index] = [
    ...where(columns, ({ name }) => name === wanted),
    ...where(columns, ({ name }) => name?.toLowerCase() === wanted.toLowerCase()),
    // `_id.$oid` and `hash.$binary.base64` are read as one value, under the outer name.
    ...where(columns, ({ name }) => name === wanted.replace(/\.\$.*/, '')),
    ...position,
  ];
  if (index !== undefined) return index;
  const labels = columns.map((_, each) => columnLabel(columns, each)).join(', ');
  throw misuse(`${flag} names no column. Give a name, or a position counted from 1. There are: ${labels}.`);
}

function hashCandidates(columns: Sampled[], config: Config): number[] {
  const holding = (test: (value: string) => boolean): number[] =>
    where(columns, ({ name, values }) => {
      const isOther = NOT_A_HASH.test(fold(name));
      return !isOther && values.some(test);
    });
  const recognised = holding((value) => isRecognised(config, value));
  const shaped = holding(isHashShaped);
  const byName = [PASSWORD_NAME, HASH_NAME]
    .map((each) => named(columns, each))
    .find(({ length }) => length > 0);
  if (!byName) return columns.length === 1 ? [0] : recognised.length > 0 ? recognised : shaped;

  const filled = byName.filter((index) => columns[index]?.values.some((value) => value !== ''));
  const likely = filled.length > 0 ? filled : byName;
  // A column called "password" with no hash in it, beside one that is full of them, is a doubt.
  const isBorneOut = likely.some((index) => shaped.includes(index) || recognised.includes(index));
  return isBorneOut ? likely : [...likely, ...recognised];
}

function guessHash(columns: Sampled[], config: Config): number {
  const candidates = hashCandidates(columns, config);
  const [only] = candidates;
  if (only !== undefined && candidates.length === 1) return only;
  const doubt =
    only === undefined
      ? 'No column is named for a password or holds anything like a hash.'
      : `The hashes could be in ${candidates.map((index) => columnLabel(columns, index)).join(' or ')}.`;
  throw misuse(`${doubt} Say which with --hash-column, by name or by position counted from 1.`);
}

function guessId(columns: Sampled[], hash: number): number | undefined {
  const isId = (value: string): boolean => /^\d{1,20}$|^[^@\s]+@[^@\s]+$/.test(value) || UUID.test(value);
  if (columns[0]?.name !== undefined)
    return [...KEY_NAMES, ...LOGIN_NAMES].flatMap((pattern) => named(columns, pattern))[0];
  // A tenant's or an application's id may come first. Later columns are left alone: a PIN looks like an id.
  const end = columns.findIndex(({ values }, index) => index === hash || !values.every(isId));
  const distinct = columns.slice(0, end).map(({ values }) => new Set(values).size);
  return end > 0 ? distinct.indexOf(Math.max(...distinct)) : undefined;
}

export function chooseColumns(columns: Sampled[], options: ColumnOptions, config: Config): Chosen {
  const hash = given(columns, '--hash-column', options.hashColumn) ?? guessHash(columns, config);
  const salt = given(columns, '--salt-column', options.saltColumn);
  const id = given(columns, '--id-column', options.idColumn);
  if (id === hash || salt === hash) throw misuse('The hash column cannot also be the id or the salt column.');

  // A salt that no entry uses does no harm, and a row that is wrapped without its salt is lost.
  const saltsNamed = (pattern: RegExp): number[] => named(columns, pattern).filter((index) => index !== hash);
  const salts = saltsNamed(SALT_NAME).length > 0 ? saltsNamed(SALT_NAME) : saltsNamed(/salt/);
  if (salt === undefined && salts.length > 1) {
    const labels = salts.map((index) => columnLabel(columns, index)).join(' or ');
    throw misuse(`The salt could be in ${labels}. Say which with --salt-column.`);
  }
  const guessedId = guessId(columns, hash);
  return { hash, salt: salt ?? salts[0], id: id ?? (guessedId === hash ? undefined : guessedId) };
}
