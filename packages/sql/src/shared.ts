// For the ORM stores, which are released with this package. Not public. Nothing here loads Kysely.
export { caseVariants } from './mapping/letter-case.js';
export { resolveMapping } from './mapping/mapping.js';
export type { ColumnMap } from './mapping/column-keys.js';
export {
  containsPath,
  SHARED_OPTIONS,
  resolveSettings,
  type LoginBy,
  type SecondFactorCheckedBy,
  type Settings,
} from './mapping/settings.js';
export type {
  Field,
  FieldKind,
  Condition,
  FieldRead,
  RowSource,
  CompareAndSwap,
  FieldValues,
  ValidationFailure,
  ValidationProblem,
} from './mapping/row-source.js';
export type { OldSecondFactor } from './mapping/old-factor-option.js';
export { withOldFactorColumns } from './old-apps/old-factor.js';
export { withOldResetLinks } from './old-apps/reset-links.js';
export { withUnmappedFlag } from './old-apps/unmapped-flag.js';
export { createMappedStore, type MappedStore } from './mapping/store.js';
export { toFieldType, isSafeText, parseKey, textOfBytes, parseTime } from './mapping/values.js';
export {
  flatten,
  type Column,
  type Connection,
  type ColumnInfo,
  type Dialect,
  type DriverError,
  type TableName,
} from './tables/dialects/dialect.js';
export { mssql } from './tables/dialects/mssql.js';
export { mysql, mysqlLiteral } from './tables/dialects/mysql.js';
export { postgres } from './tables/dialects/postgres.js';
export { sqlite } from './tables/dialects/sqlite.js';
export { all, raw, sql, type Fragment } from './tables/fragment.js';
export { findSharedFlag } from './tables/old-apps.js';
export { selectionOf } from './tables/read-values.js';
export { missingTable, Table } from './tables/table.js';
export type { FlagValues } from './mapping/flag-values.js';
