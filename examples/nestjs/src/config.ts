import { randomBytes } from 'node:crypto';
import { fileURLToPath } from 'node:url';

export const databaseFile =
  process.env.DATABASE_FILE || fileURLToPath(new URL('../data/users.sqlite', import.meta.url));

export function jwtSecret(): string {
  const { JWT_SECRET, NODE_ENV } = process.env;
  if (!JWT_SECRET && NODE_ENV !== 'production') return randomBytes(32).toString('base64url');
  // Whoever holds one token can guess at a short secret offline.
  if (!JWT_SECRET || JWT_SECRET.length < 32)
    throw new Error('Set JWT_SECRET to at least 32 random characters.');
  return JWT_SECRET;
}
