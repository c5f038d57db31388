// What the store needs from TypeORM, Prisma or Sequelize. Conditions and updates are the SQL store's own, sent
// on the ORM's connection.
import { invalidOption } from '@saltcellar/core/internal';
import {
  flatten,
  mssql,
  mysql,
  postgres,
  sqlite,
  type Column,
  type Connection,
  type Dialect,
  type Fragment,
  type TableName,
  type ValidationFailure,
} from '@saltcellar/sql/shared';

interface ModelField {
  name: string;
  column: string;
  isBoolean: boolean;
  /** The model supplies a default, which the table may not know of. */
  hasDefault: boolean;
}

export interface Query {
  /** Fields to return in the model's own types. */
  fields: string[];
  /** SQL expressions to return as the driver gives them, bypassing getters and whatever hides a field. */
  texts: Fragment[];
  where: Fragment;
  /** `where` may hold a hash or a key, so the statement should not be logged. */
  isSensitive: boolean;
  /**
   * Runs the query as raw SQL, for an ORM whose queries cannot contain SQL. `key` has each row's id and tenant
   * by field name.
   */
  runRaw: () => Promise<{ key: Record<string, unknown>; texts: unknown[] }[]>;
}

export type Converter = (value: unknown) => unknown;

export interface SqlModel {
  name: string;
  table: TableName;
  fields: ModelField[];
  connection: Connection;
  /** The table's name in `load`, which may join others. */
  alias?: string;
  /** The model spells SQL Server's GUIDs in lower case, where the server has capitals. */
  lowerCasesGuids?: boolean;
  /** Loads the matching rows that the model does not hide. A soft-deleted row is left out. */
  load(query: Query): Promise<{ fields: unknown[]; texts: unknown[] }[]>;
  /** For an ORM whose `load` takes two queries: whether the model now shows every row as it is stored. */
  isUnextended?(): boolean;
  /** How to get the model's value for a field from a raw query. Undefined if only `load` can. */
  rawConverter?(field: string, column: Column): Converter | undefined;
  /** Whether a hook, or a default that `hasDefault` does not cover, could give this field a value in `create`. */
  mayFill(field: string): boolean;
  /** The value as the field's setter would change it. */
  applySetters?(field: string, text: string): unknown;
  /** Whether the validators of this one field accept the value. No hook runs. */
  isValid?(field: string, text: string): Promise<boolean>;
  /** Runs the model's validators on a row that is not saved. Resolves to undefined if they accept it. */
  validate?(values: Record<string, unknown>, hash: string): Promise<ValidationFailure | undefined>;
  /** Inserts through the model, with its defaults and hooks, and resolves to the field `id` of the result. */
  create(values: Record<string, unknown>, names: { id: string; hash: string }): Promise<unknown>;
}

const DIALECTS: [RegExp, Dialect][] = [
  [/^postgres/, postgres],
  [/^(mysql|mariadb)$/, mysql],
  [/sqlite/, sqlite],
  [/^(mssql|sqlserver)$/, mssql],
];

export function dialectNamed(name: string): Dialect {
  const found = DIALECTS.find(([pattern]) => pattern.test(name));
  if (found) return found[1];
  throw invalidOption(
    `This store works on PostgreSQL, MySQL, MariaDB, SQLite and SQL Server, and not on ${name}.`,
  );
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
