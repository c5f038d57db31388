// Seeds the demo users and describes their rows. Leave this file out of your app.
import { randomUUID } from 'node:crypto';
import { sql } from 'kysely';
import { db } from './database.js';
import { DEMO_USERS } from './demo-users.js';
import { hasher, store } from './users.js';

type DemoRow = Record<'username' | 'password' | 'source' | 'grade', string> & { format?: string };

export async function seedDemoUsers(): Promise<void> {
  const rows = DEMO_USERS.map(({ username, hash }) => ({
    username,
    email: `${username}@example.com`,
    email_confirmed: sql.lit(true),
    password_hash: hash,
    password_stamp: randomUUID(),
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
    DEMO_USERS.map(async ({ username, password, source }) => {
      const hash = (await store.findByUsername(username, {}))?.hash ?? '';
      const { format, grade } = hasher.inspect(hash);
      // `inspect` calls all three variants "argon2".
      const variant = /^\$(argon2\w+)\$/.exec(hash)?.[1];
      return { username, password, source, format: variant ?? format, grade };
    }),
  );
}
