import type { Account } from './contract.js';

/** Whether a passing lockout still lasts. A time that cannot be read counts as one that never ends. */
export function isLocked({ lockedUntil }: Pick<Account<unknown>, 'lockedUntil'>): boolean {
  return lockedUntil != null && !(new Date(lockedUntil).getTime() <= Date.now());
}
