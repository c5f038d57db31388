// Ends every session and token of an account, by renewing something that they are all bound to.
import { randomUUID } from 'node:crypto';
import { SaltcellarError } from '@saltcellar/hasher';
import { isAccountId, type AccountId } from '../account-id.js';
import type { Context } from '../context.js';
import { randomId } from '../devices/list.js';
import { checkFields } from '../input.js';
import { fail, failFor, type Failure } from '../results.js';
import { assertWritten } from '../store/confirm-write.js';
import type { Account } from '../store/contract.js';
import { currentDevices, updateDevices, type DevicePlan } from './store-devices.js';

const NOTHING_TO_RENEW =
  'endSessions needs a stamp or the `devices` option. On an SQL or ORM store, map a text column as `stamp`. ' +
  'A store of your own must give each account a `stamp`, and have replaceStamp().';

/** Resolves to the refusal, if the stamp is still what it was. */
async function renewStamp(
  { store }: Context<unknown>,
  { id, stamp }: Account<unknown>,
): Promise<Failure | undefined> {
  const change = { id, from: stamp ?? null, to: randomUUID() };
  const isWritten = await store.replaceStamp(change);
  // If another write renewed the stamp first, that has ended the sessions just as well.
  const latest = await store.findById(id);
  if (!latest || latest.stamp !== stamp) return undefined;
  if (!isWritten) return failFor('busy', 0);
  await assertWritten('replaceStamp', () => store.replaceStamp(change));
  return undefined;
}

function clearDevices(context: Context<unknown>, id: AccountId): Promise<Failure | undefined> {
  return updateDevices(context, id, (account): DevicePlan<undefined> => {
    const list = account && { ...currentDevices(context, account), generation: randomId(), devices: [] };
    return { result: undefined, list };
  });
}

export async function endSessions(
  context: Context<unknown>,
  { id }: { id: AccountId },
): Promise<{ ok: true } | Failure> {
  const { store, options } = context;
  store.requireMethods('endSessions', 'findById');
  const invalid = checkFields({ id: [id, isAccountId] });
  if (invalid) return invalid;
  const account = await store.findById(id);
  if (!account) return fail('invalid-request');

  const canRenewStamp = store.has('replaceStamp') && account.stamp !== undefined;
  if (!canRenewStamp && !options.devices)
    throw new SaltcellarError('SALTCELLAR_STORE_METHOD_MISSING', NOTHING_TO_RENEW);
  // A new stamp ends the listed devices too, and also the sessions of an old app that watches it.
  const refusal = await (canRenewStamp ? renewStamp(context, account) : clearDevices(context, id));
  if (refusal) return refusal;
  context.emit({ type: 'sessions-ended', id: account.id });
  return { ok: true };
}
