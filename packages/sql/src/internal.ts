// For Saltcellar's own packages, which are released together. Not public: it changes without notice.
export type { Db } from './dialects/dialect.js';
export { HashScan, sampleColumns, type HashRow } from './scan.js';
export { Table } from './table.js';
