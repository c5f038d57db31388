// A table that is mapped by hand, or through an ORM, may have a second-factor flag that the options leave out.
// Its accounts would then get in on their passwords alone.
import { warn } from '@saltcellar/core/internal';
import type { Mapping } from '../mapping/mapping.js';
import { foldName, type Settings } from '../mapping/settings.js';
import type { Column } from '../tables/dialects/dialect.js';
import type { Table } from '../tables/table.js';
import { unconfirmedKeyIndicators } from './fortify.js';

/** Names that apps commonly give such a flag, without case or underscores. */
const LIKELY_FLAG = /^(is|has)?(twofactor(auth(entication)?)?|twofa|2fa|tfa|mfa|t?otp)enabled$/;

/** The layout is read again from time to time, and one warning for each store is enough. */
const warned = new WeakSet<Settings>();

/** The flags of Fortify, Devise and ASP.NET Identity, whose meaning is certain. */
async function knownFlags(table: Table): Promise<Column[]> {
  const names = ['two_factor_confirmed_at', 'otp_required_for_login'];
  if (table.columnLike('SecurityStamp')) names.push('TwoFactorEnabled');
  const flags = names.flatMap((name) => table.columnLike(name) ?? []);
  return [...flags, ...(await unconfirmedKeyIndicators(table))];
}

/** For a store with no preset. It obeys a flag that it knows, and warns of one that it can only guess at. */
export async function withUnmappedFlag(mapping: Mapping, table: Table, settings: Settings): Promise<Mapping> {
  const { fields, secondFactorCheckedBy, oldSecondFactor, option } = mapping;
  if (secondFactorCheckedBy || oldSecondFactor) return mapping;
  const isMapped = ({ name }: Column): boolean =>
    Object.values(fields).some((field) => foldName(field.name) === foldName(name));
  const oldAppIndicators = (await knownFlags(table)).filter((column) => !isMapped(column));
  if (oldAppIndicators.length > 0) return { ...mapping, oldAppIndicators };

  const likely = table.columns.find((column) => LIKELY_FLAG.test(foldName(column.name)) && !isMapped(column));
  if (likely && !fields.secondFactorEnabled && !warned.has(settings)) {
    warned.add(settings);
    warn(
      `The column ${likely.name} looks like a second-factor flag, but the store ignores it, so a password is enough ` +
        `to log in. Map it as ${option}.secondFactorEnabled, or give the store secondFactorCheckedBy: 'app' if your ` +
        "app asks for the code, or 'nobody' if the column is not in use.",
    );
  }
  return mapping;
}
