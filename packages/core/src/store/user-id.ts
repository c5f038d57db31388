import { isRecord } from '@saltcellar/hasher/internal';
import type { AccountId } from '../account-id.js';

/**
 * Gives `user` an `id` if it has none. An app's check such as `req.params.userId !== user.id` would otherwise
 * compare two undefineds. The property is not enumerable, so JSON replies stay as they are.
 */
export function withUserId<User>(user: User, id: AccountId): User {
  if (!isRecord(user) || user.id !== undefined) return user;
  const property = { value: String(id), enumerable: false, writable: true, configurable: true };
  if (Reflect.defineProperty(user, 'id', property)) return user;

  // The store froze its object, so the id goes on a copy.
  const fields = { ...Object.getOwnPropertyDescriptors(user), id: property };
  return Object.create(Object.getPrototypeOf(user) as object | null, fields) as User;
}
