export {
  aspNetFrameworkUsers,
  aspNetUsers,
  deviseUsers,
  djangoAuthUser,
  laravelUsers,
  wordpressUsers,
  type SqlPreset,
} from './presets.js';
export { createSqlStore, type SqlColumns, type SqlStore, type SqlStoreOptions } from './store.js';
