// One status column may decide several flags, so writing the second factor's flag could also lift a ban.
import { invalidOption } from '@saltcellar/core/internal';
import { fieldValues, readFlag, readText, type Mapping } from './mapping.js';
import type { Condition } from './row-source.js';

const OTHER_FLAGS = ['active', 'disabled', 'emailConfirmed'] as const;

/**
 * Throws if writing the second factor's flag would change another flag. Otherwise resolves to the conditions
 * under which that stays true, for the write to include.
 */
export async function guardOtherFlags(
  mapping: Mapping,
  where: Condition[],
  isEnabled: boolean | undefined,
): Promise<Condition[]> {
  const { secondFactorEnabled: field } = mapping.fields;
  const others = OTHER_FLAGS.filter((key) => mapping.fields[key] === field);
  if (!field || isEnabled === undefined || others.length === 0) return [];

  const before = await readText(mapping, field, where);
  const values = fieldValues(mapping, { secondFactorEnabled: isEnabled });
  const value = values.get(field) as string | number | boolean | null;
  const after = value === null ? null : String(value);
  const changed = others.find(
    (key) => before !== undefined && readFlag(mapping, key, before) !== readFlag(mapping, key, after),
  );
  if (changed) {
    throw invalidOption(
      `The column ${field.name} also decides \`${changed}\`, which this change of the second factor would alter. ` +
        "Change the account's status first, or map a column of its own as `secondFactorEnabled`.",
    );
  }
  return [{ field, holds: before ?? null }];
}
