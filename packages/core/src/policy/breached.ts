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
  const lines = (await response.text()).trim().split(/\r?\n/);
  // Every prefix has entries, so nothing else means "not found": not a 404, nor a proxy's own page.
  if (response.status !== 200) throw new Error(`status ${response.status}`);
  if (!lines.every((line) => /^[0-9A-F]{35}:\d+$/i.test(line)))
    throw new Error('the reply is not a list of hashes');
  return lines;
}

export async function isBreached(password: string, options: BreachOptions, emit: Emit): Promise<boolean> {
  const hash = digestOf('sha1', Buffer.from(password)).toString('hex').toUpperCase();
  try {
    const lines = await fetchRange(hash.slice(0, 5), options);
    // Padding lines have a count of zero.
    return lines.some((line) => line.toUpperCase().startsWith(hash.slice(5)) && Number(line.slice(36)) > 0);
  } catch (cause) {
    const message = `Pwned Passwords could not be asked: ${messageOf(cause)}`;
    const error = new SaltcellarError('SALTCELLAR_BREACH_CHECK_FAILED', message);
    emit({ type: 'breach-check-failed', error });
    if (options.fail === 'closed') throw error;
    return false;
  }
}
