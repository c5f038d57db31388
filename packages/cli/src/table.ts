// Opens a database table as a source of rows.
import { SaltcellarError } from '@saltcellar/hasher';
import { messageOf } from '@saltcellar/hasher/internal';
import {
  connect,
  HashScan,
  KyselyTable,
  mayHideRows,
  sampleColumns,
  type Db,
} from '@saltcellar/sql/internal';
import { chooseColumns, isOtherRandomName, type ColumnOptions } from './columns.js';
import type { Config } from './config.js';
import { codeOf, usageError } from './errors.js';
import { mentionsPassword } from './other-hashes.js';
import { isHashLike } from './shapes.js';
import { labelsOf, type Source } from './source.js';

export interface TableOptions extends ColumnOptions {
  db: string;
  table: string;
}

export interface LiveTable {
  scan: HashScan;
  columns: Source['columns'];
  /** The other columns that may hold a hash. Each scan gives that column as `hash`, and the main one as `salt`. */
  otherColumns: { name: string; scan: HashScan }[];
  /** The characters that the hash column holds, or Infinity if the database sets no limit. */
  width: number;
  howToWiden: (needed: number) => Promise<string>;
  /** Says that some rows may be out of this login's sight, and what to do, if that is so. */
  hiddenRowsWarning: string | undefined;
}

const SAMPLE_ROWS = 200;
const SUGGESTED_WIDTH = 255;
const HIDDEN_ROWS =
  'Row-level security may hide rows from this database login, and those were not read. ' +
  "Run the command again as the table's owner, or as a role with BYPASSRLS.";

async function openTable(db: Db, options: TableOptions, config: Config): Promise<LiveTable> {
  const table = await KyselyTable.open(db, options.table);
  const samples = await sampleColumns(table, SAMPLE_ROWS);
  const sampled = table.columns.map(({ name }) => ({
    name,
    values: samples.get(name)?.map((value) => value?.trim() ?? '') ?? [],
  }));
  const chosen = chooseColumns(sampled, options, config);
  const [id, hash, salt] = [chosen.id, chosen.hash, chosen.salt].map((index) => table.columns[index ?? -1]);
  if (!id || !hash) throw usageError("No column is named like an id. Give the table's key with --id-column.");
  if (['time', 'flag'].includes(id.kind))
    throw usageError("--id-column must be the table's key: a number, text or a UUID.");
  const mayHoldHashes = (name: string): boolean =>
    mentionsPassword(name) ||
    /hash|digest/i.test(name) ||
    (samples.get(name) ?? []).some((value) => isHashLike(config, value ?? ''));
  const otherColumns = table.columns
    .filter((column) => ![id, hash, salt].includes(column) && samples.has(column.name))
    .filter(({ name }) => !isOtherRandomName(name) && mayHoldHashes(name))
    .map((column) => ({ name: column.name, scan: new HashScan(table, { id, hash: column, salt: hash }) }));
  return {
    otherColumns,
    scan: new HashScan(table, { id, hash, salt }),
    columns: labelsOf(sampled, chosen),
    width: hash.width,
    howToWiden: (needed) => table.howToWiden(hash, Math.max(needed, SUGGESTED_WIDTH)),
    hiddenRowsWarning: (await mayHideRows(db, table)) ? HIDDEN_ROWS : undefined,
  };
}

/** Hides hashes in a driver's error. Drivers quote the values of a failed write, whole or truncated. */
function databaseFailure(error: unknown): SaltcellarError {
  const message = messageOf(error).replace(/(entry|value:?) '.*'|\$[\w-]+\$\S+|[\w+/]{32,}=*/g, '[hidden]');
  return new SaltcellarError('SALTCELLAR_STORE_FAILED', `The database failed: ${message || codeOf(error)}`);
}

export async function withTable<Result>(
  options: TableOptions,
  config: Config,
  work: (table: LiveTable) => Promise<Result>,
): Promise<Result> {
  let db: Db | undefined;
  try {
    db = connect(options.db, '--db', usageError);
    return await work(await openTable(db, options, config));
  } catch (error) {
    throw codeOf(error)?.startsWith('SALTCELLAR_') ? error : databaseFailure(error);
  } finally {
    await db?.destroy().catch(() => undefined);
  }
}
