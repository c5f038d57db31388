// Trades a refresh token for the next one. It checks no password, and so costs no hash.
import type { Context } from '../context.js';
import { decideRefresh, type RefreshOutcome } from '../devices/refresh-decision.js';
import { checkFields, isToken } from '../input.js';
import { fail, type Failure, type Login } from '../results.js';
import type { Account } from '../store/contract.js';
import { publicUserOf } from '../store/exposure.js';
import { claimsOfRefreshToken, refreshTokenOf, type RefreshClaims } from '../validity/refresh-tokens.js';
import { validityOfSession } from '../validity/sessions.js';
import { compareTag, deviceIn } from '../validity/tags.js';
import { throttled } from './check-password.js';
import { checkAccountStatus } from './complete-login.js';
import { withoutDevice } from './devices.js';
import { currentDevices, requireDevices, updateDevices, type DevicePlan } from './store-devices.js';

/** The same checks as for a signed-in request. */
function maySignIn(context: Context<unknown>, account: Account<unknown>, tag: string): boolean {
  return validityOfSession(context, account, tag) === 'valid' && !checkAccountStatus(context, account);
}

function planRefresh(
  context: Context<unknown>,
  account: Account<unknown> | undefined,
  { tag, counter }: RefreshClaims,
): DevicePlan<RefreshOutcome | 'refused'> {
  if (!account || compareTag(context, account, tag) === 'changed') return { result: 'refused' };
  const list = currentDevices(context, account);
  const device = list.devices.find(({ id }) => id === deviceIn(tag));
  if (!device) return { result: 'refused' };

  const now = Date.now();
  const outcome = decideRefresh(counter, device, requireDevices(context), now);
  const others = withoutDevice(list, device.id);
  if (outcome === 'reused') return { result: outcome, list: others };
  // The token is not used up, so it works again when a lockout is over.
  if (!maySignIn(context, account, tag)) return { result: 'refused' };
  if (outcome !== 'rotate') return { result: outcome };
  const rotated = { ...device, counter: counter + 1, lastUsedAt: now };
  return { result: outcome, list: { ...others, devices: [...others.devices, rotated] } };
}

export async function refresh<User>(
  context: Context<User>,
  { refreshToken }: { refreshToken: string },
): Promise<Login<User> | Failure> {
  const { throttle } = context;
  requireDevices(context);
  const invalid = checkFields({ refreshToken: [refreshToken, isToken] });
  if (invalid) return invalid;

  const claims = claimsOfRefreshToken(context, refreshToken);
  const device = claims && deviceIn(claims.tag);
  // Forged tokens are counted apart, so that they cannot use up the refreshes of others at that IP address.
  const reservation = await (device
    ? throttle.consumeRefresh(context, device)
    : throttle.consumeByIp(context, 'refresh'));
  if (!claims || !device)
    return reservation.isAllowed ? fail('invalid-token') : throttled(context, reservation);

  const { id, tag, counter } = claims;
  const outcome = await updateDevices(context, id, (account): DevicePlan<RefreshOutcome | 'refused'> => {
    const plan = planRefresh(context, account, claims);
    // An old token revokes its device even past the limit. A thief could otherwise keep the limit used up, and
    // the owner's token would never give the theft away.
    return reservation.isAllowed || plan.result === 'reused' ? plan : { result: 'refused' };
  });
  if (typeof outcome === 'object') return outcome;
  if (!reservation.isAllowed && outcome !== 'reused') return throttled(context, reservation);
  if (outcome === 'reused') context.emit({ type: 'refresh-token-reused', id, device });
  if (outcome !== 'rotate' && outcome !== 'repeat') return fail('invalid-token');

  // A change of password does not write the list, so only a read after our write shows that one came first.
  const account = await context.store.findById(id);
  if (!account || !maySignIn(context, account, tag)) return fail('invalid-token');
  const next = refreshTokenOf(context, { id, tag, counter: counter + 1 });
  return { ok: true, user: publicUserOf(account), id, tag, refreshToken: next };
}
