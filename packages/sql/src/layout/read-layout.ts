// Fits the options of an SQL store to the table as the database's catalogue describes it.
import { KyselyTable, type Db } from '../kysely-table.js';
import { resolveMapping, type Mapping } from '../mapping/mapping.js';
import type { ColumnMap } from '../mapping/column-keys.js';
import type { Settings } from '../mapping/settings.js';
import { findSharedFlag, type OldApp } from '../tables/old-apps.js';
import { findVisibilityGap, reportVisibilityGaps } from './visibility.js';
import { findOldAppIndicators, type OldAppFindings } from './old-app-indicators.js';
import { fitOptionalColumns } from './optional-columns.js';
import { withUserTokens } from './user-tokens.js';

export interface LayoutOptions {
  db: Db;
  table: string;
  columns: ColumnMap;
  userTokens: string | undefined;
  /** The framework that made the table, if a preset says so. */
  oldApp: OldApp | undefined;
}

export async function readLayout(settings: Settings, options: LayoutOptions): Promise<Mapping> {
  const { db, columns, userTokens, oldApp } = options;
  const table = await KyselyTable.open(db, options.table);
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
    ...mapping,
    visibilityGap,
    oldAppIndicators: oldApp && findings.indicators,
    sharedFlag: await findSharedFlag(table, mapping.fields),
  };
  return userTokens ? withUserTokens(db, complete, userTokens) : complete;
}
