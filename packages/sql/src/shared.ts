// For the ORM stores, which are released with this package. Not public. Nothing here loads Kysely.
export { spellingsOf } from './mapping/letter-case.js';
export { resolveMapping } from './mapping/mapping.js';
export {
  contains,
  OPTIONS,
  resolveSettings,
  type LoginBy,
  type Roles,
  type SecondFactorCheckedBy,
  type Settings,
} from './mapping/roles.js';
export type { Field, Kind, Match, Read, Source, Swap, Values } from './mapping/source.js';
export { createMappedStore, type MappedStore } from './mapping/store.js';
export { inTypeOf, isSendable, keyOf, textOfBytes, timeOf } from './mapping/values.js';
export {
  flatten,
  type Column,
  type Connection,
  type Described,
  type Dialect,
  type DriverError,
  type TableName,
} from './tables/dialects/dialect.js';
export { mysql, mysqlLiteral } from './tables/dialects/mysql.js';
export { postgres } from './tables/dialects/postgres.js';
export { sqlite } from './tables/dialects/sqlite.js';
export { all, raw, sql, type Fragment } from './tables/fragment.js';
export { findSharedFlag } from './tables/old-apps.js';
export { selectionOf } from './tables/read-values.js';
export { missingTable, Table } from './tables/table.js';
