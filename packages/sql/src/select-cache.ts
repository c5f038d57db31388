// Keeps the compiled text of a SELECT, so that a signed-in request has only to add its condition.
import type { CompiledQuery } from 'kysely';
import { flatten, type Dialect } from './tables/dialects/dialect.js';
import { raw, type Fragment } from './tables/fragment.js';

type Compile = (fields: Fragment[], where: Fragment) => CompiledQuery<object>;

/** Stands for the condition while the rest of the statement is compiled. */
const PLACEHOLDER = '/* condition */';

const PARAMETER_MARKS: Record<Dialect['name'], (position: number) => string> = {
  postgres: (position) => `$${position}`,
  mssql: (position) => `@${position}`,
  mysql: () => '?',
  sqlite: () => '?',
};

export class SelectCache {
  readonly #dialect: Dialect;
  readonly #compile: Compile;
  /** By the identity of the list of fields. Each text ends where the condition begins. */
  readonly #templates = new WeakMap<Fragment[], CompiledQuery<object> | undefined>();

  constructor(dialect: Dialect, compile: Compile) {
    this.#dialect = dialect;
    this.#compile = compile;
  }

  #makeTemplate(fields: Fragment[]): CompiledQuery<object> | undefined {
    const query = this.#compile(fields, raw(PLACEHOLDER));
    if (query.parameters.length > 0 || !query.sql.endsWith(PLACEHOLDER)) return undefined;
    return { ...query, sql: query.sql.slice(0, -PLACEHOLDER.length) };
  }

  /** Undefined if this statement has to be compiled whole. */
  compile(fields: Fragment[], where: Fragment): CompiledQuery<object> | undefined {
    if (!this.#templates.has(fields)) this.#templates.set(fields, this.#makeTemplate(fields));
    const template = this.#templates.get(fields);
    if (!template) return undefined;
    const { texts, values } = flatten(this.#dialect, where);
    const mark = PARAMETER_MARKS[this.#dialect.name];
    const condition = texts.reduce((statement, text, position) => statement + mark(position) + text);
    return { ...template, sql: template.sql + condition, parameters: values };
  }
}
