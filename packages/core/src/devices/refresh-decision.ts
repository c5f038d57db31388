// The one place that decides what a refresh token gets. refresh.ts checks its signature and credentials before,
// and the account's status afterwards.
import type { StoredDevice } from './list.js';
import type { DeviceLimits } from './options.js';

const DAY_MS = 86_400_000;
/** Long enough for tabs that refresh at once, and for a client to retry a reply that it lost. */
const GRACE_MS = 30_000;

/**
 * - `rotate`: it is the current token. The device's counter goes up, and the next token is issued.
 * - `repeat`: it was used a moment ago. The same next token is given again, and nothing is written.
 * - `reused`: it was used earlier, so two clients hold this device's tokens. The device is revoked.
 * - `expired`: the device has been idle too long, or logged in too long ago.
 * - `unknown`: it is newer than the list, as after a backup is restored. It is refused, and revokes nothing.
 */
export type RefreshOutcome = 'rotate' | 'repeat' | 'reused' | 'expired' | 'unknown';

export function decideRefresh(
  tokenCounter: number,
  device: StoredDevice,
  { idleDays, maxDays }: DeviceLimits,
  now: number,
): RefreshOutcome {
  if (tokenCounter > device.counter) return 'unknown';
  const idleMs = now - device.lastUsedAt;
  const isCurrent = tokenCounter === device.counter;
  const isWithinGrace = tokenCounter === device.counter - 1 && idleMs <= GRACE_MS;
  if (!isCurrent && !isWithinGrace) return 'reused';
  if (idleMs >= idleDays * DAY_MS || now - device.createdAt >= maxDays * DAY_MS) return 'expired';
  return isCurrent ? 'rotate' : 'repeat';
}
