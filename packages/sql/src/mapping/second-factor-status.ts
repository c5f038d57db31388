// The store's part of the question "does this account need a code?". Core makes the final decision.

/** A column or another table that can say that an account has a second factor. */
export interface Indicator {
  /** True for anything but a clear "no". */
  isSet: boolean;
  /** Whether `user` lists it, so that the app's own code can see it. */
  isShown: boolean;
}

/** What one account's row says. */
export interface SecondFactorFacts {
  /** The column that is mapped as `secondFactorEnabled`, if there is one. */
  flag: Indicator | undefined;
  /** Where the old app records a second factor that the flag does not cover. */
  oldApp: Indicator[];
  /** Whether the column that is mapped as `secondFactor` holds any text. */
  hasStoredText: boolean;
}

/**
 * - `on`: the password alone is not enough.
 * - `on-and-shown`: the same, but `user` shows everything that says so, so the app may be asking for the code.
 * - `off`: the password is enough, whatever text is stored.
 * - `stored-text-decides`: there is no flag, so core goes by the `secondFactor` column.
 */
export type SecondFactorStatus = 'on' | 'on-and-shown' | 'off' | 'stored-text-decides';

export function secondFactorStatus({ flag, oldApp, hasStoredText }: SecondFactorFacts): SecondFactorStatus {
  const reasons = (flag ? [flag, ...oldApp] : oldApp).filter(({ isSet }) => isSet);
  if (reasons.length === 0) return flag ? 'off' : 'stored-text-decides';
  // Without a flag the stored text is a reason too, and `user` never shows that.
  if (!flag && hasStoredText) return 'on';
  return reasons.every(({ isShown }) => isShown) ? 'on-and-shown' : 'on';
}
