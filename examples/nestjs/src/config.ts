import { randomBytes } from 'node:crypto';
import { fileURLToPath } from 'node:url';

export const databaseFile =
  process.env.DATABASE_FILE || fileURLToPath(new URL('../data/users.sqlite', import.meta.url));

function secret(name: string): string {
  const value = process.env[name];
  if (!value && process.env.NODE_ENV !== 'production') return randomBytes(32).toString('base64url');
  // Whoever holds one token can guess at a short secret offline.
  if (!value || value.length < 32) throw new Error(`Set ${name} to at least 32 random characters.`);
  return value;
}

/** Signs the access tokens. */
export const jwtSecret = secret('JWT_SECRET');
/** Signs the refresh tokens. */
export const tokenSecret = secret('TOKEN_SECRET');
