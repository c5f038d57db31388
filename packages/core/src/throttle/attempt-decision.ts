// The one place that decides whether a login attempt is checked, and what its failure answers.
//
// An attempt is counted twice before any password is hashed: under the typed username, whether or not it
// exists, and then under the account that the store found. Both counts stay if the password check fails, even
// where the caller is told `throttled`. The check also fails for a right password if the account is disabled,
// locked or out of attempts. After a successful check, a full queue or an outage, both counts are refunded.

/**
 * The state of the typed username's limits.
 * - `within-limits`: the usual case.
 * - `total-exceeded`: guesses from all IP addresses together have used up the username's total. This IP
 *   address is within its own limits and has logged in to some account before, so it may be the owner's.
 * - `exceeded`: any other refusal.
 */
export type UsernameLimit = 'within-limits' | 'total-exceeded' | 'exceeded';

/**
 * Where the attempt at the account itself came from.
 * - `ordinary`: from the account's limits. Its total does not apply at an IP address that its owner has used.
 * - `after-reset`: from the extra attempts that a password reset gave to this IP address.
 * - `none`: the account has no attempt left for this IP address, or there is no such account.
 */
export type AccountAllowance = 'ordinary' | 'after-reset' | 'none';

export interface AttemptDecision {
  /**
   * - `check-password`: compare the password with the account's hash.
   * - `dummy-check`: do the same work against a dummy hash, and fail whatever the password is.
   * - `refuse`: fail without hashing.
   */
  action: 'check-password' | 'dummy-check' | 'refuse';
  /** The reason that a failure gives. It must not show whether the account exists. */
  failure: 'invalid-credentials' | 'throttled';
}

export function decideAttempt(username: UsernameLimit, account: AccountAllowance): AttemptDecision {
  // Whoever reset the password knows already that the account exists.
  if (account === 'after-reset') return { action: 'check-password', failure: 'invalid-credentials' };
  if (username === 'exceeded') return { action: 'refuse', failure: 'throttled' };

  // The answer depends only on the typed username, because one that depended on the account would show that
  // the account exists. So an account that is out of attempts fails just as an unknown username does.
  const failure = username === 'total-exceeded' ? 'throttled' : 'invalid-credentials';
  return { action: account === 'ordinary' ? 'check-password' : 'dummy-check', failure };
}
