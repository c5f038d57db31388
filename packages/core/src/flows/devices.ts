// Listing and revoking an account's devices, and logging out.
import { isAccountId, type AccountId } from '../account-id.js';
import type { Context } from '../context.js';
import { parseDeviceList, randomId, type DeviceList } from '../devices/list.js';
import { checkFields, isToken } from '../input.js';
import { fail, type Failure } from '../results.js';
import type { Account } from '../store/contract.js';
import { lineageOf } from '../validity/credentials.js';
import { claimsOfRefreshToken } from '../validity/refresh-tokens.js';
import { compareTag, deviceIn } from '../validity/tags.js';
import { currentDevices, requireDevices, updateDevices, type DevicePlan } from './store-devices.js';

/** One of an account's current logins. */
export interface Device {
  /** For `revokeDevice`. It is no credential. */
  id: string;
  /** Such as "Firefox on Windows". It comes from the User-Agent header, which the client chooses. */
  label: string;
  /** When it logged in. */
  createdAt: Date;
  /** When it logged in or last refreshed. Ordinary requests are not recorded. */
  lastUsedAt: Date;
  /** Whether it is the device that asked. */
  isCurrent: boolean;
}

/** A login is named by its `id` and `tag`, or by its refresh token. */
export type LogoutRequest = { id: AccountId; tag: string } | { refreshToken: string };

export const withoutDevice = (list: DeviceList, device: string): DeviceList => ({
  ...list,
  devices: list.devices.filter(({ id }) => id !== device),
});

/**
 * The list as it is stored. Its devices may only seem to have ended: a locked password can be unlocked, and
 * another instance may read a hash that this one cannot.
 */
function storedDevices(context: Context<unknown>, account: Account<unknown>): DeviceList {
  return parseDeviceList(account.devices) ?? currentDevices(context, account);
}

export async function listDevices(
  context: Context<unknown>,
  { id, tag }: { id: AccountId; tag?: string },
): Promise<{ ok: true; devices: Device[] } | Failure> {
  requireDevices(context);
  const invalid = checkFields({
    id: [id, isAccountId],
    tag: [tag, (value) => value === undefined || isToken(value)],
  });
  if (invalid) return invalid;
  const account = await context.store.findById(id);
  if (!account) return fail('invalid-request');

  const current = tag && deviceIn(tag);
  const devices = currentDevices(context, account).devices.map((device) => ({
    id: device.id,
    label: device.label,
    createdAt: new Date(device.createdAt),
    lastUsedAt: new Date(device.lastUsedAt),
    isCurrent: device.id === current,
  }));
  return { ok: true, devices: devices.reverse() };
}

/** A device that is not listed has ended already, so revoking it succeeds. */
export async function revokeDevice(
  context: Context<unknown>,
  { id, device }: { id: AccountId; device: string },
): Promise<{ ok: true } | Failure> {
  requireDevices(context);
  const invalid = checkFields({ id: [id, isAccountId], device: [device, isToken] });
  if (invalid) return invalid;
  const outcome = await updateDevices(context, id, (account): DevicePlan<AccountId | undefined> => {
    const list = account && storedDevices(context, account);
    if (!account || !list?.devices.some((each) => each.id === device)) return { result: undefined };
    return { result: account.id, list: withoutDevice(list, device) };
  });
  if (typeof outcome === 'object') return outcome;
  if (outcome !== undefined) context.emit({ type: 'device-revoked', id: outcome, device });
  return { ok: true };
}

/** Logins from before the option was set cannot be told apart. Revoking one ends them all, and no listed device. */
function endUnlistedSessions(
  context: Context<unknown>,
  id: AccountId,
  tag: string,
): Promise<{ ok: true } | Failure> {
  return updateDevices(context, id, (account): DevicePlan<{ ok: true }> => {
    // While the hash is locked or cannot be read here, a session that seems to have ended may not have.
    const hasEnded =
      !account || (lineageOf(context, account) && compareTag(context, account, tag) === 'changed');
    if (hasEnded) return { result: { ok: true } };
    return { result: { ok: true }, list: { ...storedDevices(context, account), generation: randomId() } };
  });
}

function loginNamedBy(
  context: Context<unknown>,
  request: LogoutRequest,
): { id: AccountId; tag: string } | Failure {
  const { id, tag, refreshToken } = request as { id: AccountId; tag: string; refreshToken?: unknown };
  if (tag !== undefined || refreshToken === undefined)
    return checkFields({ id: [id, isAccountId], tag: [tag, isToken] }) ?? { id, tag };
  return (isToken(refreshToken) && claimsOfRefreshToken(context, refreshToken)) || fail('invalid-token');
}

export async function logout(
  context: Context<unknown>,
  request: LogoutRequest,
): Promise<{ ok: true } | Failure> {
  requireDevices(context);
  const login = loginNamedBy(context, request);
  if ('ok' in login) return login;
  const { id, tag } = login;
  const device = deviceIn(tag);
  return device === undefined ? endUnlistedSessions(context, id, tag) : revokeDevice(context, { id, device });
}
