import type { Grade } from '@saltcellar/hasher';

/** For --fail-on, mildest first. Rows that cannot be read come last: bare MD5 is `unknown` until it is listed. */
export const BY_SEVERITY: Grade[] = ['outdated', 'wrapped', 'weak', 'malformed', 'unknown'];

export const MEANINGS: Record<Grade, string> = {
  current: 'As strong as a new hash.',
  outdated: 'Sound. The next login replaces it.',
  wrapped: 'A weak hash inside a strong one. The next login replaces it.',
  weak: "Below OWASP's minimum. The next login replaces it, and `saltcellar harden` protects it now.",
  unusable: 'The account has no password.',
  malformed: 'Damaged.',
  unknown: 'No enabled format reads it.',
};
