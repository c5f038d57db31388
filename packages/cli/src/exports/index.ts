// An export as a source of rows.
import { isUtf8 } from 'node:buffer';
import type { HashRow } from '@saltcellar/sql/internal';
import { chooseColumns, type Chosen, type ColumnOptions } from '../columns.js';
import type { Config } from '../config.js';
import { misuse } from '../errors.js';
import { isHashLike, isRecognised } from '../shapes.js';
import { labelsOf, type Source } from '../source.js';
import { isJson, readJson, type JsonRecord } from './json.js';
import { filledCount, findLayout, isBlank, isNullText, type Layout } from './layout.js';
import type { Cells } from './splitters.js';
import { MAX_RECORD_LENGTH, peek, readText, recordTooLong } from './text.js';

const HEAD_LENGTH = 2 ** 17;
const SAMPLE_ROWS = 300;
const MAX_JSON_KEYS = 1000;

/** Rows of any kind of file, with a way to reach each column. */
interface Records<Row> {
  kind: string;
  names: (string | undefined)[];
  sample: Row[];
  batches: AsyncIterable<Row[]>;
  cell: (row: Row, index: number) => string | undefined;
}

async function sampled<Row>(rows: AsyncIterable<Row[]>): Promise<Pick<Records<Row>, 'sample' | 'batches'>> {
  const { head, all } = await peek(rows, (batches) => batches.flat().length >= SAMPLE_ROWS);
  return { sample: head.flat().slice(0, SAMPLE_ROWS), batches: all };
}

/** Drops what is not a row, and refuses a row whose columns may have shifted. */
async function* dataRows(
  chunks: AsyncIterable<string>,
  layout: Layout,
  config: Config,
  notes: string[],
): AsyncGenerator<Cells[]> {
  const { splitter, header, width, skip } = layout;
  const isHeader = (cells: Cells): boolean =>
    width > 1 && header !== undefined && header.every((name, index) => name === cells[index]);
  const isRemark = (cells: Cells): boolean =>
    width > 1 &&
    filledCount(cells) === 1 &&
    (cells.length < width || /\s/.test(cells[0] ?? '')) &&
    !isHashLike(config, cells[0] ?? '');
  let position = 0;
  let remarks = 0;

  for await (const batch of splitter.read(chunks)) {
    const rows: Cells[] = [];
    for (const record of batch) {
      const cells = record.map((cell) => cell.trim());
      if (++position <= skip || isBlank(cells) || isHeader(cells)) continue;
      if (cells.length > width && filledCount(cells.slice(width)) > 0) {
        throw misuse(
          `Record ${position} has ${cells.length} columns where ${width} were expected. ` +
            'A value probably holds the separator: export with quotes around values, or as TSV.',
        );
      }
      if (isRemark(cells)) remarks++;
      else rows.push(cells);
    }
    yield rows;
  }
  if (remarks > 0)
    notes.push(`Lines with a single value were taken for remarks and not counted: ${remarks}.`);
}

/** PostgreSQL and SQL Server write a binary column as hex. It holds the text of a hash, or a raw digest. */
function valueOf(cell: string | undefined): string | null {
  const text = cell?.trim();
  if (text === undefined || isNullText(text)) return null;
  const [, hex] = /^(?:\\{1,2}x|0x)((?:[0-9a-fA-F]{2})+)$/.exec(text) ?? [];
  if (hex === undefined) return text;
  const bytes = Buffer.from(hex, 'hex');
  return isUtf8(bytes) && /^[ -~]+\0*$/.test(bytes.toString()) ? bytes.toString() : hex;
}

async function* hashRows<Row>(
  { batches, cell }: Records<Row>,
  chosen: Chosen,
  notes: string[],
): AsyncGenerator<HashRow[]> {
  let hasLostCharacters = false;
  for await (const batch of batches) {
    const rows = batch.map((row) => {
      const id = chosen.id === undefined ? undefined : cell(row, chosen.id);
      hasLostCharacters ||= id?.includes('\ufffd') ?? false;
      return {
        id: id !== undefined && /^(0|[1-9]\d{0,14})$/.test(id) ? Number(id) : (id ?? null),
        hash: valueOf(cell(row, chosen.hash)),
        salt: chosen.salt === undefined ? undefined : valueOf(cell(row, chosen.salt)),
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
  if (names.length === 0) throw misuse('The file has no rows.');
  const columns = names.map((name, index) => ({
    name,
    values: sample.map((row) => valueOf(cell(row, index)) ?? ''),
  }));
  const chosen = chooseColumns(columns, options, config);
  return { kind, columns: labelsOf(columns, chosen), notes, batches: hashRows(records, chosen, notes) };
}

export async function openExport(file: string, options: ColumnOptions, config: Config): Promise<Source> {
  const isEnough = (chunks: string[]): boolean => {
    const text = chunks.join('');
    return text.length > MAX_RECORD_LENGTH || (text.length >= HEAD_LENGTH && text.includes('\n'));
  };
  const { head: start, isWhole, all: chunks } = await peek(readText(file), isEnough);
  const head = start.join('');
  const notes: string[] = [];
  if (head.trim() === '') throw misuse(`${file} is empty.`);

  // Keycloak's hashes are JSON themselves.
  if (isJson(head) && !isRecognised(config, head.trimStart().split('\n', 1)[0] ?? '')) {
    const { sample, batches } = await sampled(readJson(chunks, head, config, options.hashColumn));
    const names = [...new Set(sample.flatMap((record) => [...record.keys()]))].slice(0, MAX_JSON_KEYS);
    const cell = (record: JsonRecord, index: number): string | undefined => record.get(names[index] ?? '');
    return toSource({ kind: 'JSON', names, sample, batches, cell }, options, config, notes);
  }

  if (!isWhole && !head.includes('\n')) throw recordTooLong('line 1');
  const layout = findLayout(
    isWhole ? head : head.slice(0, head.lastIndexOf('\n')),
    config,
    options.hashColumn,
  );
  const { sample, batches } = await sampled(dataRows(chunks, layout, config, notes));
  const names = layout.header ?? Array.from({ length: layout.width }, () => undefined);
  const cell = (cells: Cells, index: number): string | undefined => cells[index];
  return toSource({ kind: layout.splitter.kind, names, sample, batches, cell }, options, config, notes);
}
