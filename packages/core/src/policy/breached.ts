import { SaltcellarError } from '@saltcellar/hasher';
import { digestOf, messageOf } from '@saltcellar/hasher/internal';
import type { Emit } from '../events.js';
import type { BreachOptions } from './options.js';

const RANGE_API = 'https://api.pwnedpasswords.com/range/';

async function fetchRange(
  prefix: string,
  { url = RANGE_API, timeoutMs = 2000 }: BreachOptions,
): Promise<string[]> {
  const response = await fetch(`${url.replace(/\/$/, '')}/${prefix}`, {
    // Padding keeps the size of the reply from telling the prefix.
    headers: { 'Add-Padding': 'true', 'User-Agent': 'saltcellar' },
    signal: AbortSignal.timeout(timeoutMs),
  });
  const text = await response.text();
  // Every prefix has entries, so nothing else means "not found": not a 404, nor a proxy's own page.
  if (response.status !== 200) throw new Error(`status ${response.status}`);
  return text.toUpperCase().match(/\S.*/g) ?? [];
}

/** The service has written counts such as `1,204`, so one odd line must not void the rest. */
function lists(lines: string[], suffix: string): boolean {
  // Padding lines have a count of zero. Any other count is a listing, however it is written.
  if (lines.some((line) => line.startsWith(suffix) && !/^\s*:\s*0+\s*$/.test(line.slice(suffix.length))))
    return true;
  const entries = lines.filter((line) => /^[0-9A-F]{35}\s*:/.test(line)).length;
  if (entries === 0 || entries < lines.length / 2) throw new Error('the reply is not a list of hashes');
  return false;
}

export async function isBreached(password: string, options: BreachOptions, emit: Emit): Promise<boolean> {
  const hash = digestOf('sha1', Buffer.from(password)).toString('hex').toUpperCase();
  try {
    return lists(await fetchRange(hash.slice(0, 5), options), hash.slice(5));
  } catch (cause) {
    const message = `Pwned Passwords could not be asked: ${messageOf(cause)}`;
    const error = new SaltcellarError('SALTCELLAR_BREACH_CHECK_FAILED', message);
    emit({ type: 'breach-check-failed', error });
    if (options.fail === 'closed') throw error;
    return false;
  }
}
