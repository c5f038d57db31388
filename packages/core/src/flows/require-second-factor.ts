// Acts on the decision in second-factor/requirement.ts.
import { invalidOption } from '@saltcellar/hasher/internal';
import type { Context } from '../context.js';
import { warnOnce } from '../events.js';
import { because, type Failure } from '../results.js';
import { decideCodeRequirement, type CodeRequirement } from '../second-factor/requirement.js';
import type { Account } from '../store/contract.js';
import { hasSecondFactor } from '../store/factor-text.js';
import { issueToken } from '../validity/tokens.js';
import { readFactor } from './read-factor.js';

const ASSUMED_APP_ASKS =
  "An account with a second factor logged in on its password alone, because the store's `user` lists the flag. " +
  "If your app asks for the code itself, give the store secondFactorCheckedBy: 'app'. If not, set the option " +
  '`secondFactor`, or take the flag out of `user`.';
const NOTHING_CHECKS_CODES =
  'An account with a second factor was refused. Set the option `secondFactor`, so that it can give its code. ' +
  "If your app asks for the code itself, give the store secondFactorCheckedBy: 'app'.";

/**
 * A `findByUsername` that leaves out `secondFactor` must not let the password in alone, so `findById` is asked.
 * Resolves to undefined if that finds no account.
 */
export async function withSecondFactorText<User>(
  { factorCodec, store }: Context<User>,
  account: Account<User>,
): Promise<Account<User> | undefined> {
  if (!factorCodec || account.secondFactor !== undefined) return account;
  const byId = await store.findById(account.id);
  return byId && { ...account, secondFactor: byId.secondFactor };
}

function codeRequirementOf(context: Context<unknown>, account: Account<unknown>): CodeRequirement {
  return decideCodeRequirement({
    hasSecondFactor: hasSecondFactor(account),
    canCheckCodes: context.factorCodec !== undefined,
    appChecksSecondFactor: Boolean(account.appChecksSecondFactor),
    userShowsSecondFactor: Boolean(account.userShowsSecondFactor),
    appSeesLogin: context.appSeesLogin,
  });
}

/** Undefined if the password is enough. Otherwise the refusal, which has a token if a code can be checked. */
export async function requireSecondFactor(
  context: Context<unknown>,
  account: Account<unknown>,
): Promise<Failure | undefined> {
  const { factorCodec, emit } = context;
  const { id } = account;
  const requirement = codeRequirementOf(context, account);
  if (requirement === 'no-second-factor' || requirement === 'left-to-app') return undefined;
  if (requirement === 'assume-app-asks') {
    warnOnce(context.warned, ASSUMED_APP_ASKS);
    return undefined;
  }

  emit({ type: 'second-factor-required', id });
  if (requirement === 'refuse')
    emit({ type: 'misconfigured', id, error: invalidOption(NOTHING_CHECKS_CODES) });
  const refusal: Failure = { ok: false, reason: 'second-factor-required' };
  if (factorCodec && (await readFactor(context, account)))
    return { ...refusal, token: issueToken(context, 'second-factor', account) };
  return because(refusal, {
    fault: 'This account has a second factor that cannot be checked here. Ask the site for help.',
  });
}
