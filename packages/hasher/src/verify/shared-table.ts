// The rules for a table whose hashes another app still checks. That app must be able to read every row that we
// write, and the two apps must not keep rehashing each other's rows.
import { hasPhpPrefix, type ReadableRow } from '../read/row.js';
import type { OtherApp } from '../settings.js';
import type { Attempt } from './match.js';

/**
 * Whether the other app upgrades this row itself. Django and Laravel rehash any cost but their own, even a
 * higher one, and each rehash signs the user out. We cannot see their settings, so we leave such a row to them.
 */
export function isUpgradedBy(app: OtherApp | undefined, row: ReadableRow): boolean {
  if (row.outer) return false;
  if (app === 'Laravel') return hasPhpPrefix(row);
  // Django no longer reads its oldest formats, `md5$` and `sha1$`, by default.
  return (
    app === 'Django' &&
    row.readings.some(({ format, derivation }) => format === 'django' && derivation.algorithm !== 'digest')
  );
}

/** Whether what was hashed differs from what was typed, as with a pepper, a pre-hash or normalisation. */
export function isPasswordAltered({ reading, bytes }: Attempt, typed: string): boolean {
  return reading.derivation.algorithm === 'formula' || !bytes.equals(Buffer.from(typed));
}
