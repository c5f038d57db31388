// Keeps new usernames to the characters that the old app accepts.
import { invalidField } from '@saltcellar/core/internal';
import { isSameEmail } from './email-spellings.js';
import type { MappedStore } from './store.js';
import { isIdentityHash } from './values.js';

/** The default of `AllowedUserNameCharacters` in ASP.NET Core Identity. */
const IDENTITY_CHARACTERS = 'abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789-._@+';

interface UsernameRule {
  /** The option `usernameCharacters`. */
  characters: string | null | undefined;
  isIdentityTable: boolean;
}

/**
 * Identity checks the username at every update of a row, so it cannot count failed logins for, or lock, a user
 * whose name it does not allow. A hash in its format shows that it still shares the table.
 */
function allowedCharacters(
  { characters, isIdentityTable }: UsernameRule,
  hash: string | null,
): string | null {
  if (characters !== undefined) return characters;
  return isIdentityTable && isIdentityHash(Buffer.from(hash ?? '', 'base64')) ? IDENTITY_CHARACTERS : null;
}

function isAllowed(rule: UsernameRule, username: string, hash: string | null): boolean {
  const characters = allowedCharacters(rule, hash);
  if (characters === null) return true;
  const allowed = new Set(characters);
  return Array.from(username).every((character) => allowed.has(character));
}

export function withUsernameRule<User>(store: MappedStore<User>, rule: UsernameRule): MappedStore<User> {
  const description = rule.characters ?? 'the letters a to z and A to Z, digits, and - . _ @ +';
  const restricted: MappedStore<User> = {
    ...store,
    async create(account, call) {
      if (!isAllowed(rule, account.username, account.hash))
        throw invalidField('username', `may have only ${description}`);
      return store.create(account, call);
    },
  };
  if (!store.changeEmail) return restricted;

  // A username that is the old email address would become the new one.
  restricted.changeEmail = async (change, call) => {
    if (change.from !== null && !isAllowed(rule, change.to, change.hash)) {
      const account = await store.findById(change.id, call);
      if (isSameEmail(account?.username ?? '', change.from)) return false;
    }
    return (await store.changeEmail?.(change, call)) ?? false;
  };
  return restricted;
}
