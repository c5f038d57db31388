// Finds where the old app records second factors that the mapped flag does not cover.
import type { KyselyTable } from '../kysely-table.js';
import type { Mapping } from '../mapping/mapping.js';
import { unconfirmedKeyIndicators } from '../old-apps/fortify.js';
import type { Column } from '../tables/dialects/dialect.js';
import { sql, type Fragment } from '../tables/fragment.js';
import { FORTIFY, type OldApp, type SecondFactorTable } from '../tables/old-apps.js';
import { constant, existsColumn, related } from '../tables/subqueries.js';
import { findVisibilityGap, type VisibilityGap } from './visibility.js';

export interface OldAppFindings {
  /** An account has a second factor if any of these holds anything but a clear "no". */
  indicators: Column[];
  visibilityGap?: VisibilityGap | undefined;
}

/** A condition on a column that cannot be seen is left out, so that more rows count and never fewer. */
function conditionsOn(table: KyselyTable, { only = {}, except = {} }: SecondFactorTable): Fragment[] {
  const conditions: Fragment[] = [];
  for (const [name, value] of Object.entries(only)) {
    const column = table.columnLike(name);
    if (column) conditions.push(sql`${related(column)} = ${constant(value)}`);
  }
  for (const [name, value] of Object.entries(except)) {
    const column = table.columnLike(name);
    if (column) conditions.push(sql`${related(column)} is null or ${related(column)} <> ${constant(value)}`);
  }
  return conditions;
}

async function inOtherTables(
  users: KyselyTable,
  id: Column,
  tables: SecondFactorTable[],
): Promise<OldAppFindings> {
  const indicators: Column[] = [];
  const denied: string[] = [];
  const unknown: string[] = [];
  for (const factorTable of tables) {
    const { table: other, access } = await users.inspectSibling(factorTable.name);
    const userId = other?.columnLike(factorTable.userColumn);
    if (other && userId && access === 'readable')
      indicators.push(existsColumn({ users, id, other, userId }, conditionsOn(other, factorTable)));
    else if (access === 'unknown') unknown.push(factorTable.name);
    else if (access !== 'absent') denied.push(factorTable.name);
  }
  if (denied.length > 0)
    return { indicators, visibilityGap: { description: `the table ${denied.join(' or ')}`, isDenied: true } };
  if (unknown.length === 0) return { indicators };
  const description = `whether the database has ${unknown.join(' or ')}, because this login may read only some tables`;
  return { indicators, visibilityGap: { description, isDenied: false } };
}

/** `isFlagUnmapped` means that the app has set `secondFactorEnabled` to undefined on purpose. */
export async function findOldAppIndicators(
  app: OldApp,
  users: KyselyTable,
  { fields }: Mapping,
  isFlagUnmapped: boolean,
): Promise<OldAppFindings> {
  const oldFlag = app.flag === undefined ? undefined : users.columnLike(app.flag);
  if (oldFlag && isFlagUnmapped) return { indicators: [] };
  if (oldFlag) {
    const unconfirmedKeys = app === FORTIFY ? await unconfirmedKeyIndicators(users) : [];
    const isUnmapped = (column: Column): boolean =>
      column !== fields.secondFactorEnabled && column !== fields.secondFactor;
    return { indicators: [oldFlag, ...unconfirmedKeys].filter(isUnmapped) };
  }
  // The old flag is out of sight, so a flag of another name stands in for it.
  if (fields.secondFactorEnabled && !app.keyIsEnough) return { indicators: [] };

  const secrets = app.secrets.map((name) => users.columnLike(name)).filter((column) => column !== undefined);
  const inTables = await inOtherTables(users, fields.id as Column, app.tables);
  // A column that is mapped as `secondFactor` is ours now, and may hold the record of a removal.
  const indicators = [...secrets.filter((column) => column !== fields.secondFactor), ...inTables.indicators];
  if (app.flag === undefined || inTables.visibilityGap?.isDenied) return { ...inTables, indicators };

  const isSettled = isFlagUnmapped || fields.secondFactorEnabled || (app.keyIsEnough && secrets.length > 0);
  if (isSettled) return { indicators };
  const visibilityGap = await findVisibilityGap(users, [
    app.flag,
    ...(secrets.length > 0 ? [] : app.secrets),
  ]);
  if (visibilityGap || inTables.indicators.length === 0 || fields.secondFactor)
    return { indicators, visibilityGap };

  // A database that has the table of keys has the flag too, though perhaps under another name.
  const description = `which of the keys in ${inTables.indicators[0]?.name} are in use, because ${users.name.name} has no column ${app.flag}`;
  return { indicators, visibilityGap: { description, isDenied: false } };
}
