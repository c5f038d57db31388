// Makes a store over a model of TypeORM, Prisma or Sequelize.
import {
  createMappedStore,
  findSharedFlag,
  missingTable,
  resolveMapping,
  withOldFactorColumns,
  withOldResetLinks,
  withUnmappedFlag,
  type MappedStore,
  type Settings,
} from '@saltcellar/sql/shared';
import { ModelTable } from './model-table.js';
import { requireField } from './options.js';
import type { SqlModel } from './sql-model.js';

/** With `isReady` the model is checked at once, and otherwise at first use. */
export function createModelStore<User>(
  settings: Settings,
  describe: () => SqlModel,
  isReady: boolean = true,
): MappedStore<User> {
  if (isReady) {
    const model = describe();
    for (const [key, name] of Object.entries(settings.names)) requireField(model, name, `fields.${key}`);
    for (const name of settings.user) requireField(model, name, 'user');
  }
  return createMappedStore(settings, async () => {
    const model = describe();
    const { connection, table } = model;
    await connection.dialect.checkSettings?.(connection);
    const described = await connection.dialect.describe(connection, table);
    if (described.length === 0) throw missingTable(connection.dialect, table);
    const source = new ModelTable(model, settings, described);
    const mapping = withOldResetLinks(resolveMapping(settings, source), source);
    const sharedFlag = await findSharedFlag(source, mapping.fields);
    const withFlag = await withUnmappedFlag({ ...mapping, sharedFlag }, source, settings);
    return withOldFactorColumns(withFlag, source);
  });
}
