// Seeds the demo users and describes their rows. Leave this file out of your app.
import { randomUUID } from 'node:crypto';
import { sql } from 'kysely';
import { ISSUER } from './config.js';
import { db } from './database.js';
import { DEMO_USERS, TOTP_USER } from './demo-users.js';
import { showKey } from './qr.js';
import { hasher, store } from './users.js';

const USERS = [...DEMO_USERS, TOTP_USER];

type DemoRow = Record<'username' | 'password' | 'source' | 'grade', string> & { format?: string };

export async function seedDemoUsers(): Promise<void> {
  const rows = USERS.map(({ username, hash }) => ({
    username,
    email: `${username}@example.com`,
    email_confirmed: sql.lit(true),
    password_hash: hash,
    password_stamp: randomUUID(),
    second_factor: username === TOTP_USER.username ? TOTP_USER.key : null,
  }));
  await db
    .insertInto('users')
    .values(rows)
    .onConflict((conflict) => conflict.doNothing())
    .execute();
}

/** What each demo user's row holds at this moment, without the hash itself. */
export function describeDemoRows(): Promise<DemoRow[]> {
  return Promise.all(
    USERS.map(async ({ username, password, source }) => {
      const hash = (await store.findByUsername(username, {}))?.hash ?? '';
      const { format, grade } = hasher.inspect(hash);
      // `inspect` calls all three variants "argon2".
      const variant = /^\$(argon2\w+)\$/.exec(hash)?.[1];
      return { username, password, source, format: variant ?? format, grade };
    }),
  );
}

export const demoAuthenticator = {
  username: TOTP_USER.username,
  ...showKey(`otpauth://totp/${encodeURIComponent(ISSUER)}:${TOTP_USER.username}?secret=${TOTP_USER.key}`),
};
