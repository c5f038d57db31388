import type { Context } from '../context.js';
import type { Try, TryAtName } from '../throttle/throttle.js';
import { checkPassword, isWrongGuess, throttled, waitOutFloor, type Verdict } from './check-password.js';
import { subjectOfAccount } from './throttle-subjects.js';

export interface Credentials {
  username: string;
  password: string;
}

/** A try at the account itself, from its own limits or from the pass that a reset gave this address. */
async function tryAtAccount(
  context: Context<unknown>,
  id: string,
  byName: TryAtName,
): Promise<(Try & { isPass?: boolean }) | undefined> {
  const { throttle } = context;
  const isOrdinary = byName.isAllowed && !byName.overTotal;
  const own = isOrdinary ? await throttle.guessAtLogin(context, id, undefined) : undefined;
  if (own?.isAllowed) return own;
  const pass = await throttle.usePass(context, id);
  if (pass?.isAllowed) return { ...pass, isPass: true };
  return byName.overTotal && throttle.guessAtLogin(context, id, byName.overTotal);
}

/** Counts the try, finds the account and checks the password. Only a wrong guess keeps its try. */
export async function attempt<User>(
  context: Context<User>,
  { username, password }: Credentials,
  arrival: number,
): Promise<Verdict<User>> {
  const { throttle } = context;
  // Taken before the name is looked at, so that the wait in the queue cannot depend on it.
  const place = throttle.ranks.enter(context);
  const byName = await throttle.guessAtName(context, username);
  if (!byName.isAllowed && !(await throttle.mayHoldPass(context))) return throttled(context, byName);
  // A refused name has taken more calls to the limiter than the floor allows for.
  const start = byName.isAllowed && !byName.overTotal ? arrival : performance.now();

  let byAccount: Awaited<ReturnType<typeof tryAtAccount>>;
  let verdict: Verdict<User> | undefined;
  try {
    await context.column.recheck(context);
    const account = await context.store.findByUsername(username);
    byAccount = account && (await tryAtAccount(context, subjectOfAccount(context, account), byName));
    const isBarred = !byAccount?.isAllowed;
    if (isBarred && !byName.isAllowed) {
      // The store was asked, and its time would tell a hit from a miss.
      await waitOutFloor(context, password, start);
      return throttled(context, byName);
    }

    // An account that is out of tries under another of its names fails as an unknown name would:
    // answering "throttled" would show that it exists.
    const upgrade = context.options.upgrade ?? true;
    verdict = await checkPassword(context, { password, start, account, isBarred, upgrade, place });
    // Any other reply would show a neighbour that the account exists, and that its owner logs in from here.
    if (byName.overTotal && isWrongGuess(verdict) && !byAccount?.isPass)
      return throttled(context, byName.overTotal);
    return verdict;
  } finally {
    if (!isWrongGuess(verdict))
      await Promise.all([
        ...[byName, byAccount].map(async (each) => each?.isAllowed && each.giveBack()),
        verdict?.ok && throttle.rememberLogin(context, subjectOfAccount(context, verdict.account)),
      ]);
  }
}
