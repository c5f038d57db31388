// Opens an exported file as a source of rows, after working out which kind of file it is.
import type { HashRow } from '@saltcellar/sql/internal';
import { chooseColumns, type ColumnIndexes, type ColumnOptions } from '../columns.js';
import type { Config } from '../config.js';
import { usageError } from '../errors.js';
import { isRecognised } from '../shapes.js';
import { labelsOf, type Source } from '../source.js';
import { NESTED_VALUE, type Fields } from './fields.js';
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
    [...record.keys()].filter((key) => record.get(key) !== NESTED_VALUE),
  );
  const names = [...new Set(keys)].slice(0, MAX_JSON_KEYS);
  return { kind, names, sample, batches, cell: (record, index) => record.get(names[index] ?? '') };
}

/** An id becomes a number if that loses nothing. A binary id stays hex, without its prefix. */
function parseId(text: string | undefined): HashRow['id'] {
  if (text === undefined) return null;
  return /^(0|[1-9]\d{0,14})$/.test(text) ? Number(text) : text.replace(/^0x/, '');
}

async function* hashRows<Row>(
  { batches, cell }: Records<Row>,
  chosen: ColumnIndexes,
  config: Config,
  notes: string[],
): AsyncGenerator<HashRow[]> {
  let hasLostCharacters = false;
  for await (const batch of batches) {
    const rows = batch.map((row) => {
      const id = chosen.id === undefined ? undefined : cell(row, chosen.id);
      hasLostCharacters ||= id?.includes('\ufffd') ?? false;
      return {
        id: parseId(id),
        hash: hashValue(cell(row, chosen.hash), config),
        salt: chosen.salt === undefined ? undefined : plainValue(cell(row, chosen.salt)),
      };
    });
    yield rows;
  }
  if (hasLostCharacters)
    notes.push('The file is in a legacy code page. The counts hold, but some ids are misspelled.');
}

function toSource<Row>(
  records: Records<Row>,
  options: ColumnOptions,
  config: Config,
  notes: string[],
): Source {
  const { kind, names, sample, cell } = records;
  if (names.length === 0) throw usageError('The file has no rows.');
  const columns = names.map((name, index) => ({
    name,
    values: sample.map((row) => hashValue(cell(row, index), config) ?? ''),
  }));
  const chosen = chooseColumns(columns, options, config);
  return {
    kind,
    columns: labelsOf(columns, chosen),
    notes,
    batches: hashRows(records, chosen, config, notes),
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
        `This LDIF shows no ${hashColumn}. Export it as a user who may read that, or with slapcat.`,
      );
    return toSource(records, { ...options, hashColumn, idColumn: options.idColumn ?? 'dn' }, config, notes);
  }

  if (!isWhole && !head.includes('\n')) throw recordTooLong('line 1');
  const layout = findLayout(
    isWhole ? head : head.slice(0, head.lastIndexOf('\n')),
    config,
    options.hashColumn,
  );
  const { sample, batches } = await takeSample(dataRows(chunks, layout, config, notes));
  const names = layout.header ?? Array.from({ length: layout.width }, () => undefined);
  const cell = (cells: Cells, index: number): string | undefined => cells[index];
  return toSource({ kind: layout.splitter.kind, names, sample, batches, cell }, options, config, notes);
}
