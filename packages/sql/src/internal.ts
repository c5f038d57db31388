// For Saltcellar's own packages, which are released together. Not public: it changes without notice.
export { connect } from './connect.js';
export { KyselyTable, type Db } from './kysely-table.js';
export { HashScan, sampleColumns, type HashRow } from './scan.js';
export { mayHideRows } from './row-security.js';
