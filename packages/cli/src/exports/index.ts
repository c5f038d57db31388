// Opens an exported file as a source of rows, after working out which kind of file it is.
import type { HashRow } from '@saltcellar/sql/internal';
import {
  chooseColumns,
  columnLabel,
  isSaltName,
  type ColumnIndexes,
  type ColumnOptions,
} from '../columns.js';
import type { Config } from '../config.js';
import { usageError } from '../errors.js';
import { OtherHashes, type Field } from '../other-hashes.js';
import { isRecognised } from '../shapes.js';
import { labelsOf, type Source } from '../source.js';
import { isInList, NESTED_VALUE, type Fields } from './fields.js';
import { dropClaims, firebaseNames, isFirebaseCsv, withoutClaims } from './firebase.js';
import { isJson, readJson } from './json.js';
import { findLayout } from './layout.js';
import { isLdif, readLdif } from './ldif.js';
import { dataRows } from './rows.js';
import type { Cells } from './splitters.js';
import { MAX_RECORD_LENGTH, peek, readText, recordTooLong } from './text.js';
import { hashValue, plainValue } from './values.js';

const HEAD_LENGTH = 2 ** 17;
const SAMPLE_ROWS = 300;
const MAX_JSON_KEYS = 1000;

/** The rows of any kind of file, and a function that reads one column of a row. */
interface Records<Row> {
  kind: string;
  names: (string | undefined)[];
  sample: Row[];
  batches: AsyncIterable<Row[]>;
  cell: (row: Row, index: number) => string | undefined;
  /** A row's fields that are not among `names`. In JSON and LDIF each record has keys of its own. */
  extraFields?: (row: Row) => [name: string, value: string][];
}

async function takeSample<Row>(
  rows: AsyncIterable<Row[]>,
): Promise<Pick<Records<Row>, 'sample' | 'batches'>> {
  const { head, all } = await peek(rows, (batches) => batches.flat().length >= SAMPLE_ROWS);
  return { sample: head.flat().slice(0, SAMPLE_ROWS), batches: all };
}

async function fieldRecords(kind: string, rows: AsyncIterable<Fields[]>): Promise<Records<Fields>> {
  const { sample, batches } = await takeSample(rows);
  const keys = sample.flatMap((record) =>
    [...record.keys()].filter((key) => record.get(key) !== NESTED_VALUE && !isInList(key)),
  );
  const names = [...new Set(keys)].slice(0, MAX_JSON_KEYS);
  const known = new Set(names);
  return {
    kind,
    names,
    sample,
    batches,
    cell: (record, index) => record.get(names[index] ?? ''),
    extraFields(record) {
      const extra: [string, string][] = [];
      for (const field of record) if (!known.has(field[0])) extra.push(field);
      return extra;
    },
  };
}

/** An id becomes a number if that loses nothing. A binary id stays hex, without its prefix. */
function parseId(text: string | undefined): HashRow['id'] {
  if (text === undefined) return null;
  return /^(0|[1-9]\d{0,14})$/.test(text) ? Number(text) : text.replace(/^0x/, '');
}

/** Every field of a row but its id, hash and salt. */
function otherFields<Row>(records: Records<Row>, row: Row, chosen: ColumnIndexes, config: Config): Field[] {
  const { names, cell, extraFields } = records;
  const extra = extraFields?.(row) ?? [];
  const cells = [...names.map((_, index) => cell(row, index)), ...extra.map(([, value]) => value)];
  const columns = [...names, ...extra.map(([name]) => name)].map((name) => ({ name, values: [] }));
  return columns
    .map(({ name }, index) => ({
      name,
      label: () => columnLabel(columns, index),
      value: hashValue(cells[index], config),
    }))
    .filter((_, index) => ![chosen.id, chosen.hash, chosen.salt].includes(index));
}

/** A record may have a salt although none of the sampled records did. */
function saltOf<Row>({ cell, extraFields }: Records<Row>, row: Row, chosen: ColumnIndexes): HashRow['salt'] {
  if (chosen.salt !== undefined) return plainValue(cell(row, chosen.salt));
  const salt = extraFields?.(row).find(([name, value]) => value !== NESTED_VALUE && isSaltName(name));
  return salt && plainValue(salt[1]);
}

async function* hashRows<Row>(
  records: Records<Row>,
  chosen: ColumnIndexes,
  otherHashes: OtherHashes,
  config: Config,
  notes: string[],
): AsyncGenerator<HashRow[]> {
  const { batches, cell, names } = records;
  let hasLostCharacters = false;
  for await (const batch of batches) {
    yield batch.map((row) => {
      const id = chosen.id === undefined ? undefined : cell(row, chosen.id);
      hasLostCharacters ||= id?.includes('\ufffd') ?? false;
      let hash = hashValue(cell(row, chosen.hash), config);
      if (otherHashes.hasNoPassword(hash))
        hash = otherHashes.find(otherFields(records, row, chosen, config)) ?? hash;
      return { id: parseId(id), hash, salt: saltOf(records, row, chosen) };
    });
  }
  const columns = names.map((name) => ({ name, values: [] }));
  notes.push(...otherHashes.notes(columnLabel(columns, chosen.hash)));
  if (hasLostCharacters)
    notes.push('The file is in a legacy code page. The counts are correct, but some ids are misspelled.');
}

function toSource<Row>(
  records: Records<Row>,
  options: ColumnOptions,
  config: Config,
  notes: string[],
): Source {
  const { kind, names, sample, cell } = records;
  if (names.length === 0 && sample.length === 0) throw usageError('The file has no rows.');
  if (names.length === 0)
    throw usageError('The records in this file hold only lists and objects, with no hash among them.');
  const columns = names.map((name, index) => ({
    name,
    values: sample.map((row) => hashValue(cell(row, index), config) ?? ''),
  }));
  const chosen = chooseColumns(columns, options, config);
  return {
    kind,
    columns: labelsOf(columns, chosen),
    notes,
    batches: hashRows(
      records,
      chosen,
      new OtherHashes(config, options.hashColumn !== undefined),
      config,
      notes,
    ),
  };
}

export async function openExport(
  file: string,
  options: ColumnOptions,
  config: Config,
  onRead?: (share: number) => void,
): Promise<Source> {
  const isEnough = (chunks: string[]): boolean => {
    const text = chunks.join('');
    return text.length > MAX_RECORD_LENGTH || (text.length >= HEAD_LENGTH && text.includes('\n'));
  };
  const { head: start, isWhole, all: chunks } = await peek(readText(file, onRead), isEnough);
  const head = start.join('');
  const notes: string[] = [];
  if (head.trim() === '') throw usageError(`${file} is empty.`);

  // A Keycloak hash is itself JSON, so a file with one on each line must not be read as JSON records.
  if (isJson(head) && !isRecognised(config, head.trimStart().split('\n', 1)[0] ?? '')) {
    const records = await fieldRecords('JSON', readJson(chunks, head, config, options.hashColumn, notes));
    return toSource(records, options, config, notes);
  }
  if (isLdif(head)) {
    const hashColumn = options.hashColumn?.toLowerCase() ?? 'userpassword';
    const records = await fieldRecords('LDIF', readLdif(chunks, hashColumn));
    if (!records.names.includes(hashColumn))
      throw usageError(
        `This LDIF shows no ${hashColumn}. Export it as a user who may read that attribute, or with slapcat.`,
      );
    return toSource(records, { ...options, hashColumn, idColumn: options.idColumn ?? 'dn' }, config, notes);
  }

  if (!isWhole && !head.includes('\n')) throw recordTooLong('line 1');
  const isFirebase = isFirebaseCsv(head);
  const wholeLines = isWhole ? head : head.slice(0, head.lastIndexOf('\n'));
  const layout = findLayout(isFirebase ? dropClaims(wholeLines) : wholeLines, config, options.hashColumn);
  const rows = dataRows(isFirebase ? withoutClaims(chunks) : chunks, layout, config, notes);
  const { sample, batches } = await takeSample(rows);
  const knownNames = layout.header ?? firebaseNames(sample);
  const names = Array.from({ length: layout.width }, (_, index) => knownNames[index]);
  const cell = (cells: Cells, index: number): string | undefined => cells[index];
  return toSource({ kind: layout.splitter.kind, names, sample, batches, cell }, options, config, notes);
}
