// `user` is sent to browsers, so it must never hold the hash or the second factor's key.
import { SaltcellarError } from '@saltcellar/hasher';
import { stripPadding } from '@saltcellar/hasher/internal';
import type { Account } from './contract.js';

const MAX_DEPTH = 4;
/** A shorter value may be a clear-text password, which a harmless field could equal by chance. */
const UNMISTAKABLE_LENGTH = 22;

/** Looks through the object's own fields, and through what it would turn into as JSON. */
export function holdsHash(user: unknown, storedHash: string): boolean {
  const hash = stripPadding(storedHash);
  const seen = new Set<unknown>();

  function search(value: unknown, key: string, depth: number): boolean {
    if (Buffer.isBuffer(value)) return search(value.toString(), key, depth);
    if (typeof value === 'string') {
      return (
        stripPadding(value) === hash &&
        (hash.length >= UNMISTAKABLE_LENGTH || /pass|pwd|pw$|hash|secret|otp|factor|2fa/i.test(key))
      );
    }
    if (typeof value !== 'object' || value === null || depth > MAX_DEPTH || seen.has(value)) return false;
    seen.add(value);
    const { toJSON } = value as { toJSON?: unknown };
    if (typeof toJSON === 'function' && search(toJSON.call(value), key, depth + 1)) return true;
    return Object.entries(value).some(([name, field]) => search(field, name, depth + 1));
  }
  return hash !== '' && search(user, '', 0);
}

export function exposureIn({ user, hash, secondFactor }: Account<unknown>): SaltcellarError | undefined {
  const holds = (secret: unknown): boolean => typeof secret === 'string' && holdsHash(user, secret);
  const exposed = holds(hash) ? 'the password hash' : holds(secondFactor) && "the second factor's key";
  if (!exposed) return undefined;
  return new SaltcellarError(
    'SALTCELLAR_HASH_EXPOSED',
    `The store's \`user\` holds ${exposed}, and \`user\` is sent to the browser. ` +
      'Return only what may be shown, such as user: { id: row.id, name: row.name }.',
  );
}

export function assertNoSecretsInUser(account: Account<unknown>): void {
  const exposure = exposureIn(account);
  if (exposure) throw exposure;
}

/** The account's user, once it is known to be safe to show. */
export function publicUserOf<User>(account: Account<User>): User {
  assertNoSecretsInUser(account);
  return account.user;
}
