import type { Stored } from '../read/row.js';
import { assertString } from '../support/errors.js';
import { checkOptions, is } from '../support/options.js';
import type { Detection } from './search/index.js';

export type { Detection };

/** Leaves the last hash room to end within ten seconds. */
const TIME_LIMIT_MS = 8000;

/**
 * Finds the `legacy` entry for a stored value, given the password that it was made from, and the old app's
 * site-wide `secret` if it had one. An entry that needs the secret holds it.
 */
export async function detect(
  password: string,
  stored: Stored,
  options: { timeLimitMs?: number; secret?: string } = {},
): Promise<Detection> {
  assertString(password, 'password');
  checkOptions('detect', options, { timeLimitMs: is.integer(1), secret: is.text });
  const deadline = performance.now() + (options.timeLimitMs ?? TIME_LIMIT_MS);
  // An app that only logs users in never loads the search.
  const { search } = await import('./search/index.js');
  return search({ password, secret: options.secret }, stored, deadline);
}
