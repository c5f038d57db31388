import { createSqlStore } from '@saltcellar/sql';
import Database from 'libsql';
import { expect, test } from 'vitest';
import { authFor, PASSWORD, TOKEN_SECRET } from './helpers.js';

test('where the username is the address, a sign-up needs one plain address and loses no other', async () => {
  const db = new Database(':memory:');
  db.exec(
    'create table users (id integer primary key, email text unique, password_hash text, confirmed integer)',
  );
  const store = createSqlStore({
    db,
    table: 'users',
    loginBy: ['email'],
    columns: { username: 'email', email: 'email', emailConfirmed: 'confirmed' },
  });
  const auth = authFor(store, {
    requireConfirmedEmail: true,
    tokenSecret: TOKEN_SECRET,
    sendToken: () => {},
  });
  for (const [username, email, isAccepted] of [
    ['carl', 'carl@example.com', false],
    ['carl@example.com, eve@example.com', undefined, false],
    ['carl@example.com', 'other@example.com', false],
    ['carl@example.com', 'Carl@example.com', true],
    ['dora@example.com', undefined, true],
  ])
    expect((await auth.register({ username, email, password: PASSWORD })).ok).toBe(isAccepted);
  expect(db.prepare('select email from users order by id').raw().all().flat()).toEqual([
    'carl@example.com',
    'dora@example.com',
  ]);
});
