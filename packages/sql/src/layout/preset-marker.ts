// How a store learns which framework made its table, without an option for it.
import { invalidOption } from '@saltcellar/core/internal';
import type { OldSecondFactor } from '../mapping/old-factor-option.js';
import { aspNetIdentity, DEVISE, DJANGO, FORTIFY, type OldApp } from '../tables/old-apps.js';

/** Spreading an object copies this key too, and the check of the options does not see it. */
const OLD_APP = Symbol.for('saltcellar.oldApp');

/** Marks both the preset and its columns, since a program may spread only one of the two. */
export function markOldApp<Preset extends { columns: object }>(app: OldApp, preset: Preset): Preset {
  return { ...preset, columns: { ...preset.columns, [OLD_APP]: app }, [OLD_APP]: app };
}

interface Options {
  columns?: object;
  userTokens?: string | undefined;
  oldSecondFactor?: OldSecondFactor | undefined;
}

function oldAppOfPreset(options: Options): OldApp | undefined {
  if (options.userTokens) return aspNetIdentity(options.userTokens);
  return (Reflect.get(options.columns ?? {}, OLD_APP) ?? Reflect.get(options, OLD_APP)) as OldApp | undefined;
}

export function oldAppOf(options: Options): OldApp | undefined {
  const ofPreset = oldAppOfPreset(options);
  const from = options.oldSecondFactor?.from;
  if (!from) return ofPreset;
  const named = { django: DJANGO, fortify: FORTIFY, devise: DEVISE }[from];
  if (ofPreset && ofPreset.name !== named.name)
    throw invalidOption(
      `oldSecondFactor is from '${from}', but the preset is for ${ofPreset.name}. Make both name the same app.`,
    );
  return named;
}
