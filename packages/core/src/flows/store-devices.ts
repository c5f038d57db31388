// The one place where an account's device list is written. Each write is a compare-and-swap of the whole
// text. One that loses to another request reads the row again and starts over, so no login is lost.
import { randomInt } from 'node:crypto';
import { setTimeout as sleep } from 'node:timers/promises';
import { SaltcellarError } from '@saltcellar/hasher';
import { invalidOption, stripPadding } from '@saltcellar/hasher/internal';
import type { Context } from '../context.js';
import { deviceListText, parseDeviceList, randomId, widthFor, type DeviceList } from '../devices/list.js';
import { deviceLimitsOf, type DeviceLimits } from '../devices/options.js';
import { failFor, type Failure } from '../results.js';
import { assertWritten } from '../store/confirm-write.js';
import type { Account, AccountId } from '../store/contract.js';
import { contractError } from '../store/scoped-store.js';
import { credentialsDigest } from '../validity/credentials.js';

/** Some request wins every round, so this many requests for one account can all succeed at once. */
const MAX_ROUNDS = 64;
const MAX_PAUSE_MS = 40;

const WRITES_IGNORED =
  "An account's device list cannot be written. Check that no view, trigger or policy keeps the devices column " +
  'from being updated, and that the store does not read from a replica.';

/** What a flow makes of the row as it stands: its result, and the list to store first, if any. */
export interface DevicePlan<Result> {
  result: Result;
  list?: DeviceList;
}

export function requireDevices({ options }: Context<unknown>): DeviceLimits {
  if (!options.devices) throw invalidOption('This flow needs the option `devices`.');
  return deviceLimitsOf(options.devices);
}

/** The account's list, without the devices that a change of its credentials has ended. */
export function currentDevices(context: Context<unknown>, account: Account<unknown>): DeviceList {
  if (account.devices === undefined)
    throw contractError('findById() gave no `devices`. Give the stored text, or null.');
  const credentials = credentialsDigest(context, account);
  const list = parseDeviceList(account.devices);
  if (list) return { ...list, credentials, devices: list.credentials === credentials ? list.devices : [] };

  const message =
    "An account's device list is damaged, so its sessions are refused. Its next login replaces it.";
  context.emit({ type: 'unreadable-devices', id: account.id, error: contractError(message) });
  // The lost list may have ended the sessions that name no device, so the new one ends them too.
  return { revision: 0, generation: randomId(), credentials, devices: [] };
}

function tooShort(context: Context<unknown>, width: number): SaltcellarError {
  const { max } = requireDevices(context);
  const message =
    `The devices column holds ${width} characters, and ${max} devices need ${widthFor(max)}. ` +
    'Make it a text column, or lower `devices.max`.';
  const error = new SaltcellarError('SALTCELLAR_COLUMN_TOO_SHORT', message);
  context.emit({ type: 'column-too-short', error });
  return error;
}

/** It asks for room for a full list, so a narrow column fails at the first login and not at the tenth. */
export async function checkDevicesWidth(context: Context<unknown>): Promise<void> {
  const width = await context.store.maxDevicesLength();
  if (width !== undefined && width < widthFor(requireDevices(context).max)) throw tooShort(context, width);
}

/** Resolves to false if another write came first. A logout that was not stored must not be reported as done. */
async function writeList(
  context: Context<unknown>,
  account: Account<unknown>,
  list: DeviceList,
): Promise<boolean> {
  const { store } = context;
  const { id, devices: from = null } = account;
  const to = deviceListText({ ...list, revision: list.revision + 1 });
  const write = (): Promise<boolean> => store.replaceDevices({ id, from, to });
  if (!(await write())) return false;

  const stored = (await store.findById(id))?.devices;
  if (stored === from) await assertWritten('replaceDevices', write);
  const text = stripPadding(stored ?? '');
  if (stored !== from && text !== '' && text !== to && to.startsWith(text)) {
    await store.replaceDevices({ id, from: stored ?? null, to: from });
    throw tooShort(context, text.length);
  }
  return true;
}

/** `plan` is given the row as it stands, or undefined if it is gone. It may be called several times. */
export async function updateDevices<User, Result>(
  context: Context<User>,
  id: AccountId,
  plan: (account: Account<User> | undefined) => DevicePlan<Result>,
): Promise<Result | Failure> {
  const listsSeen = new Set<unknown>();
  for (let round = 1; round <= MAX_ROUNDS; round++) {
    const account = await context.store.findById(id);
    listsSeen.add(account?.devices);
    const { result, list } = plan(account);
    if (!account || !list || (await writeList(context, account, list))) return result;
    // A random pause spreads out the requests that lost together.
    await sleep(randomInt(Math.min(4 * round, MAX_PAUSE_MS)));
  }
  // If the list never changed, the writes did not lose to other requests.
  if (listsSeen.size === 1) context.emit({ type: 'misconfigured', id, error: invalidOption(WRITES_IGNORED) });
  return failFor('busy', 0);
}
