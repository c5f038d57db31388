export type { SqlColumns, SqlStoreOptions } from './options.js';
export { aspNetUsers, djangoAuthUser, type SqlPreset } from './presets.js';
export { createSqlStore, type SqlStore } from './store.js';
