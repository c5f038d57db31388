// A table that is mapped by hand, or through an ORM, may have a second-factor flag that the options leave out.
// Its accounts would then get in on their passwords alone.
import { warn } from '@saltcellar/core/internal';
import type { Mapping } from '../mapping/mapping.js';
import { foldName, type Settings } from '../mapping/settings.js';
import type { Column } from '../tables/dialects/dialect.js';
import { aspNetIdentity, DEVISE, FORTIFY, isDjangoTable, type OldApp } from '../tables/old-apps.js';
import type { Table } from '../tables/table.js';
import { unconfirmedKeyIndicators } from './fortify.js';

/** Names that apps commonly give such a flag, or a key that stands in for one, without case or underscores. */
const LIKELY_FLAG = new RegExp(
  '^(is|has|encrypted)?' +
    '(twofactor(auth(entication)?)?|twofa|(google)?2fa|tfa|mfa|t?otp|authenticator|appauthentication)' +
    '(enabled|active|verified|secret|key)(key|at|encrypted)?$',
);

const DJANGO_KEY_TABLES = ['otp_totp_totpdevice', 'mfa_authenticator'];

/** The layout is read again from time to time, and one warning for each store is enough. */
const warned = new WeakSet<Settings>();

/** The flags of Fortify, Devise and ASP.NET Identity, whose meaning is certain. */
async function knownFlags(table: Table): Promise<Column[]> {
  const names = ['two_factor_confirmed_at', 'otp_required_for_login'];
  if (table.columnLike('SecurityStamp')) names.push('TwoFactorEnabled');
  // Older versions of Fortify have no flag, and ask everyone who has a key.
  const hasFlag = table.columns.some(({ name }) => /^twofactor(confirmedat|enabled)$/.test(foldName(name)));
  if (!hasFlag && table.columnLike('two_factor_recovery_codes')) names.push('two_factor_secret');
  const flags = names.flatMap((name) => table.columnLike(name) ?? []);
  return [...flags, ...(await unconfirmedKeyIndicators(table))];
}

function findLikelyColumn(table: Table, isKnown: (column: Column) => boolean): Column | undefined {
  return table.columns.find((column) => LIKELY_FLAG.test(foldName(column.name)) && !isKnown(column));
}

function warnOfPlace(place: string, settings: Settings): void {
  warned.add(settings);
  warn(
    `${place} seems to say who has a second factor, but the store ignores it, so a password is enough to log in. ` +
      `Map a flag as ${settings.option}.secondFactorEnabled, or give the store secondFactorCheckedBy: 'app' if your ` +
      "app asks for the code, or 'nobody' if it is not in use.",
  );
}

async function findLikelyPlace(
  table: Table,
  isMapped: (column: Column) => boolean,
): Promise<string | undefined> {
  const column = findLikelyColumn(table, isMapped);
  if (column) return `The column ${column.name}`;
  for (const name of isDjangoTable(table) ? DJANGO_KEY_TABLES : [])
    if (await table.hasSibling(name)) return `The table ${name}`;
  return undefined;
}

/** For a store with no preset. It obeys a flag that it knows, and warns of one that it can only guess at. */
export async function withUnmappedFlag(mapping: Mapping, table: Table, settings: Settings): Promise<Mapping> {
  const { fields, secondFactorCheckedBy, oldSecondFactor } = mapping;
  if (secondFactorCheckedBy || oldSecondFactor) return mapping;
  const isMapped = ({ name }: Column): boolean =>
    Object.values(fields).some((field) => foldName(field.name) === foldName(name));
  const oldAppIndicators = (await knownFlags(table)).filter((column) => !isMapped(column));
  if (oldAppIndicators.length > 0) {
    warnOfOtherFlag(mapping, table, settings, FORTIFY, DEVISE, aspNetIdentity(undefined));
    return { ...mapping, oldAppIndicators };
  }

  if (fields.secondFactorEnabled || warned.has(settings)) return mapping;
  const place = await findLikelyPlace(table, isMapped);
  if (place) warnOfPlace(place, settings);
  return mapping;
}

/** An old app's table may also have the column of some other second-factor package. */
export function warnOfOtherFlag(
  mapping: Mapping,
  table: Table,
  settings: Settings,
  ...oldApps: OldApp[]
): void {
  const oldColumns = oldApps.flatMap(({ flag = '', secrets }) => [flag, ...secrets]).map(foldName);
  const { secondFactorEnabled: flag } = mapping.fields;
  const hasOwnFlag = flag !== undefined && !oldColumns.includes(foldName(flag.name));
  if (mapping.secondFactorCheckedBy || hasOwnFlag || warned.has(settings)) return;
  const known = [...oldColumns, ...Object.values(mapping.fields).map(({ name }) => foldName(name))];
  const column = findLikelyColumn(table, ({ name }) => known.includes(foldName(name)));
  if (column) warnOfPlace(`The column ${column.name}`, settings);
}
