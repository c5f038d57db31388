// Makes the result that a session or a bearer token is started from. With `devices`, it lists a new device.
import type { Context } from '../context.js';
import { labelOf } from '../devices/label.js';
import { randomId } from '../devices/list.js';
import { fail, type Failure, type Login } from '../results.js';
import type { Account } from '../store/contract.js';
import { publicUserOf } from '../store/exposure.js';
import { refreshTokenOf } from '../validity/refresh-tokens.js';
import { compareTag, tagOf, withEndedSession } from '../validity/tags.js';
import {
  checkDevicesWidth,
  currentDevices,
  requireDevices,
  updateDevices,
  type DevicePlan,
} from './store-devices.js';

/** Resolves to the refusal, if the device could not be listed. */
async function addDevice(
  context: Context<unknown>,
  { id, tag }: Login<unknown>,
  deviceId: string,
): Promise<Failure | undefined> {
  const { max } = requireDevices(context);
  await checkDevicesWidth(context);
  return updateDevices(context, id, (account): DevicePlan<Failure | undefined> => {
    // The password may have changed while it was being checked. That login must not push out the owner's devices.
    if (!account || compareTag(context, account, tag) === 'changed')
      return { result: fail('invalid-credentials') };
    const list = currentDevices(context, account);
    const now = Date.now();
    const device = {
      id: deviceId,
      counter: 0,
      createdAt: now,
      lastUsedAt: now,
      label: labelOf(context.userAgent),
    };
    return { result: undefined, list: { ...list, devices: [...list.devices, device].slice(-max) } };
  });
}

/** `replacedHash` is the hash that this login upgraded, if it did. */
export async function issueLogin<User>(
  context: Context<User>,
  account: Account<User>,
  replacedHash?: string,
): Promise<Login<User> | Failure> {
  const { id } = account;
  const device = context.options.devices ? randomId() : undefined;
  const tag = tagOf(context, account, { replacedHash, device });
  const login: Login<User> = { ok: true, user: publicUserOf(account), id, tag };
  if (device === undefined) return login;
  const refusal = await addDevice(context, login, device);
  return refusal ?? { ...login, refreshToken: refreshTokenOf(context, { id, tag, counter: 0 }) };
}

/**
 * For a flow that has already changed the account, and so must report its success, recovery codes included.
 * If the device cannot be listed, the tag opens no session, and the user logs in again.
 */
export async function issueLoginAfterWrite<User>(
  context: Context<User>,
  account: Account<User>,
): Promise<Login<User>> {
  const { id } = account;
  const user = publicUserOf(account);
  const login = await issueLogin(context, account).catch((error: Error) => {
    context.emit({ type: 'misconfigured', id, error });
    return undefined;
  });
  return login?.ok ? login : { ok: true, user, id, tag: tagOf(context, withEndedSession(account)) };
}
