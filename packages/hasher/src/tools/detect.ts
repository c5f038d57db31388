import type { Stored } from '../read/row.js';
import { assertString } from '../support/errors.js';
import { checkOptions, is } from '../support/options.js';
import type { Detection } from './search/index.js';

export type { Detection };

/** This leaves time for the last hash to finish, so that the whole search ends within ten seconds. */
const TIME_LIMIT_MS = 8000;

/**
 * Finds the `legacy` entry for a stored value, given the password that it was made from. The search uses
 * every core and the main thread, so do not run it in a server.
 */
export async function detect(
  password: string,
  stored: Stored,
  options: {
    /** How long to search, in milliseconds. The default is 8,000. */
    timeLimitMs?: number;
    /**
     * The old app's site-wide secret, if it had one. An entry that needs the secret contains it, so do not
     * log the result.
     */
    secret?: string;
  } = {},
): Promise<Detection> {
  assertString(password, 'password');
  checkOptions('detect', options, { timeLimitMs: is.integer(1), secret: is.text });
  const deadline = performance.now() + (options.timeLimitMs ?? TIME_LIMIT_MS);
  // The search is imported here, so that an app that only logs users in never loads it.
  const { search } = await import('./search/index.js');
  return search({ password, secret: options.secret }, stored, deadline);
}
