// Moves a device to one end of its account's list. When the list is full, a new login pushes out the first one.
import type { AccountId } from '../account-id.js';
import type { Context } from '../context.js';
import type { Failure } from '../results.js';
import { deviceIn } from '../validity/tags.js';
import { withoutDevice } from './devices.js';
import { currentDevices, updateDevices, type DevicePlan } from './store-devices.js';

/** Where an `Auth` keeps this flow. Only the adapters use it, so it has no public name. */
export const MOVE_DEVICE: unique symbol = Symbol.for('saltcellar.auth.moveDevice');

export interface DeviceMove {
  id: AccountId;
  /** It names the device. */
  tag: string;
  to: 'first' | 'last';
}

/** A device that is not listed has been revoked, and is not put back. */
export function moveDevice(
  context: Context<unknown>,
  { id, tag, to }: DeviceMove,
): Promise<{ ok: true } | Failure> {
  return updateDevices(context, id, (account): DevicePlan<{ ok: true }> => {
    const result = { ok: true } as const;
    const list = account && currentDevices(context, account);
    const device = list?.devices.find((each) => each.id === deviceIn(tag));
    if (!list || !device || device === list.devices.at(to === 'first' ? 0 : -1)) return { result };

    const others = withoutDevice(list, device.id).devices;
    return { result, list: { ...list, devices: to === 'first' ? [device, ...others] : [...others, device] } };
  });
}
