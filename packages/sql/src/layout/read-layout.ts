// Fits the options of an SQL store to the table as the database's catalogue describes it.
import { KyselyTable, type Db } from '../kysely-table.js';
import { resolveMapping, type Mapping } from '../mapping/mapping.js';
import type { ColumnMap } from '../mapping/column-keys.js';
import type { Settings } from '../mapping/settings.js';
import { djangoReader } from '../old-apps/django.js';
import { withOldFactorColumns, withOldFactorReader } from '../old-apps/old-factor.js';
import { withOldResetLinks } from '../old-apps/reset-links.js';
import { warnOfOtherFlag, withUnmappedFlag } from '../old-apps/unmapped-flag.js';
import type { Column } from '../tables/dialects/dialect.js';
import { aspNetIdentity, DJANGO, findSharedFlag, isDjangoTable, type OldApp } from '../tables/old-apps.js';
import { findVisibilityGap, reportVisibilityGaps } from './visibility.js';
import { findOldAppIndicators, type OldAppFindings } from './old-app-indicators.js';
import { fitOptionalColumns, replacedDisabledColumn } from './optional-columns.js';
import { identityTableName, openIdentityUsers } from './identity-tables.js';
import { rolesColumn } from './user-roles.js';
import { withUserTokens } from './user-tokens.js';

export interface LayoutOptions {
  db: Db;
  table: string;
  columns: ColumnMap;
  userTokens: string | undefined;
  roles: boolean;
  /** The framework that made the table, if a preset says so. */
  oldApp: OldApp | undefined;
}

export async function readLayout(settings: Settings, options: LayoutOptions): Promise<Mapping> {
  const { db, columns } = options;
  const identity = options.oldApp?.identity;
  const table = await (identity ? openIdentityUsers(db, options.table) : KyselyTable.open(db, options.table));
  const userTokens = options.userTokens && (await identityTableName(table, options.userTokens));
  const oldApp = userTokens
    ? aspNetIdentity(userTokens)
    : (options.oldApp ?? (isDjangoTable(table) ? DJANGO : undefined));
  const mapping = resolveMapping(fitOptionalColumns(settings, columns, table), table);

  const isFlagUnmapped = 'secondFactorEnabled' in columns && columns.secondFactorEnabled === undefined;
  const findings: OldAppFindings =
    oldApp && settings.secondFactorCheckedBy !== 'nobody'
      ? await findOldAppIndicators(oldApp, table, mapping, isFlagUnmapped)
      : { indicators: [] };
  const { disabled } = settings.names;
  const visibilityGap = reportVisibilityGaps(settings, {
    disabled: await findVisibilityGap(table, disabled && !mapping.fields.disabled ? [disabled] : []),
    secondFactor: findings.visibilityGap,
  });

  const complete: Mapping = {
    ...withOldResetLinks(mapping, table),
    visibilityGap,
    alsoDisabled: replacedDisabledColumn(settings, columns, table),
    oldAppIndicators: oldApp && findings.indicators,
    sharedFlag: await findSharedFlag(table, mapping.fields, oldApp),
    roles: options.roles
      ? await rolesColumn(table, mapping.fields.id as Column, mapping.fields.scope !== undefined)
      : undefined,
    failedLoginCount: identity && table.columnLike('AccessFailedCount'),
    keepsSpelling: identity === 'framework',
  };
  if (!oldApp && !isFlagUnmapped) return withUnmappedFlag(complete, table, settings);
  if (oldApp) warnOfOtherFlag(complete, table, settings, oldApp);
  if (userTokens) return withUserTokens(db, complete, userTokens);
  if (settings.oldSecondFactor?.from !== 'django') return withOldFactorColumns(complete, table);
  const findTable = async (name: string): Promise<KyselyTable | undefined> =>
    (await table.inspectSibling(name)).table;
  return withOldFactorReader(complete, await djangoReader(findTable, findings.indicators));
}
