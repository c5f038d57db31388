// How a store learns which framework made its table, without an option for it.
import { aspNetIdentity, type OldApp } from '../tables/old-apps.js';

/** Spreading an object copies this key too, and the check of the options does not see it. */
const OLD_APP = Symbol.for('saltcellar.oldApp');

/** Marks both the preset and its columns, since a program may spread only one of the two. */
export function markOldApp<Preset extends { columns: object }>(app: OldApp, preset: Preset): Preset {
  return { ...preset, columns: { ...preset.columns, [OLD_APP]: app }, [OLD_APP]: app };
}

export function oldAppOf(options: { columns?: object; userTokens?: string | undefined }): OldApp | undefined {
  if (options.userTokens) return aspNetIdentity(options.userTokens);
  return (Reflect.get(options.columns ?? {}, OLD_APP) ?? Reflect.get(options, OLD_APP)) as OldApp | undefined;
}
