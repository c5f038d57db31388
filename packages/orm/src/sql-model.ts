// What an ORM over SQL must offer. Conditions and swaps are the SQL store's own, sent on its connection.
import { invalidOption } from '@saltcellar/core/internal';
import {
  flatten,
  mysql,
  postgres,
  sqlite,
  type Connection,
  type Dialect,
  type Fragment,
  type TableName,
} from '@saltcellar/sql/shared';

interface ModelField {
  name: string;
  column: string;
  isBoolean: boolean;
  /** One that the model supplies, and the table may not know of. */
  hasDefault: boolean;
}

export interface Query {
  /** Fields to give as the model types them. */
  fields: string[];
  /** Expressions to give as the driver does, past getters and whatever hides a field. */
  texts: Fragment[];
  where: Fragment;
  /** `where` may hold a hash or a key, so the statement should not be logged. */
  isSensitive: boolean;
  /** For an ORM that takes no SQL in its queries: runs this one, with each row's key by field. */
  runRaw: () => Promise<{ key: Record<string, unknown>; texts: unknown[] }[]>;
}

export interface SqlModel {
  name: string;
  table: TableName;
  fields: ModelField[];
  connection: Connection;
  /** The table's name in `load`, which may join others. */
  alias?: string;
  /** Only the rows that the model shows, so no soft-deleted one. */
  load(query: Query): Promise<{ fields: unknown[]; texts: unknown[] }[]>;
  /** Whether a hook, or a default that `hasDefault` does not cover, could give this field a value in `create`. */
  mayFill(field: string): boolean;
  /** Inserts through the model, with its defaults and hooks, and resolves to the field `id` of the result. */
  create(values: Record<string, unknown>, names: { id: string; hash: string }): Promise<unknown>;
}

const DIALECTS: [RegExp, Dialect][] = [
  [/^postgres/, postgres],
  [/^(mysql|mariadb)$/, mysql],
  [/sqlite/, sqlite],
];

export function dialectNamed(name: string): Dialect {
  const found = DIALECTS.find(([pattern]) => pattern.test(name));
  if (found) return found[1];
  throw invalidOption(`This store works on PostgreSQL, MySQL, MariaDB and SQLite, and not on ${name}.`);
}

/** The statement's text, with each parameter written as `mark` says. */
export function render(
  dialect: Dialect,
  statement: Fragment,
  mark: (value: unknown, index: number) => string,
): [text: string, values: unknown[]] {
  const { texts, values } = flatten(dialect, statement);
  const marked = texts.map((text, at) => (at < values.length ? text + mark(values[at], at) : text));
  return [marked.join(''), values];
}
