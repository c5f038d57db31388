import type { Context } from '../context.js';
import type { Try } from '../throttle/throttle.js';
import { checkPassword, isWrongGuess, throttled, waitOutFloor, type Verdict } from './check-password.js';

export interface Credentials {
  username: string;
  password: string;
}

/** Counts the try, finds the account and checks the password. Only a wrong guess keeps its try. */
export async function attempt<User>(
  context: Context<User>,
  { username, password }: Credentials,
  start: number,
): Promise<Verdict<User>> {
  const { throttle } = context;
  const byName = await throttle.guessAtName(context, username);
  if (!byName.isAllowed && !(await throttle.mayHoldPass(context))) return throttled(context, byName);

  const tries: (Try | undefined)[] = [byName];
  let verdict: Verdict<User> | undefined;
  try {
    await context.column.recheck(context);
    const account = await context.store.findByUsername(username);
    if (account && byName.isAllowed) tries.push(await throttle.guessAtAccount(context, 'login', account.id));
    if (account && !tries.at(-1)?.isAllowed) tries.push(await throttle.usePass(context, account.id));
    const isBarred = !tries.at(-1)?.isAllowed;
    if (isBarred && !byName.isAllowed) {
      // The store was asked, and its time would tell a hit from a miss.
      await waitOutFloor(context, password, start);
      return throttled(context, byName);
    }

    // An account that is out of tries under another of its names fails as an unknown name would:
    // answering "throttled" would show that it exists.
    const upgrade = context.options.upgrade ?? true;
    verdict = await checkPassword(context, { password, start, account, isBarred, upgrade });
    return verdict;
  } finally {
    if (!isWrongGuess(verdict))
      await Promise.all(tries.map(async (each) => each?.isAllowed && each.giveBack()));
  }
}
