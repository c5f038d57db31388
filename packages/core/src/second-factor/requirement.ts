// The one place that decides whether the right password is enough for an account.

/** What the decision depends on. */
export interface CodeFacts {
  /** The table's flag, such as `TwoFactorEnabled`, says so. With no flag, any stored key does, even a damaged one. */
  hasSecondFactor: boolean;
  /** The `secondFactor` option is set, so Saltcellar can check a code. */
  canCheckCodes: boolean;
  /** The app has said that it asks for the code itself, with `secondFactorCheckedBy: 'app'`. */
  appChecksSecondFactor: boolean;
  /** The store's `user` lists the flag, and the app has not said who asks for the code. */
  userShowsSecondFactor: boolean;
  /** The app's own code sees the login before a session starts: in `onLogin`, or as the caller of the flow. */
  appSeesLogin: boolean;
}

/**
 * - `no-second-factor`: the password is enough.
 * - `ask-for-code`: the login waits for a code, which `verifySecondFactor` checks.
 * - `left-to-app`: the password is enough here, because the app has said that it asks for the code.
 * - `assume-app-asks`: the same, but the app has not said so. The operator gets a warning.
 * - `refuse`: the account needs a code and nothing can check one.
 */
export type CodeRequirement =
  'no-second-factor' | 'ask-for-code' | 'left-to-app' | 'assume-app-asks' | 'refuse';

export function decideCodeRequirement(facts: CodeFacts): CodeRequirement {
  if (!facts.hasSecondFactor) return 'no-second-factor';
  if (facts.canCheckCodes) return 'ask-for-code';
  if (facts.appChecksSecondFactor) return 'left-to-app';
  if (facts.userShowsSecondFactor && facts.appSeesLogin) return 'assume-app-asks';
  return 'refuse';
}
