// Gathers the facts about a session, a bearer token or a refresh token, for decision.ts.
import type { Context } from '../context.js';
import { parseDeviceList } from '../devices/list.js';
import type { Account } from '../store/contract.js';
import { statusOf } from './credentials.js';
import { decideValidity, type Validity } from './decision.js';
import { compareTag, deviceIn } from './tags.js';

/** A tag that names a device is checked even without the option. A list that cannot be read holds no device. */
function isRevoked({ devices }: Account<unknown>, tag: string): boolean {
  const device = deviceIn(tag);
  return device !== undefined && !parseDeviceList(devices)?.devices.some(({ id }) => id === device);
}

export function validityOfSession(
  context: Context<unknown>,
  account: Account<unknown>,
  tag: string,
): Validity {
  return decideValidity({
    kind: 'session',
    account: statusOf(account),
    credentials: compareTag(context, account, tag),
    isRevoked: isRevoked(account, tag),
  });
}
