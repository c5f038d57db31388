import type { Grade } from '@saltcellar/hasher';

/**
 * The grades that --fail-on takes, mildest first. Unreadable rows rank worst, because they may be the
 * weakest: bare MD5 is `unknown` until `legacy` lists it.
 */
export const BY_SEVERITY: Grade[] = ['outdated', 'wrapped', 'weak', 'malformed', 'unknown'];

export const GRADE_DESCRIPTIONS: Record<Grade, string> = {
  current: 'As strong as a new hash.',
  outdated: 'Strong enough. The next login replaces it.',
  wrapped: 'A weak hash inside a strong one. The next login replaces it.',
  weak: "Below OWASP's minimum. The next login replaces it, and `saltcellar harden` protects it now.",
  unusable: 'The account has no password.',
  malformed: 'Damaged.',
  unknown: 'No enabled format reads it.',
};
