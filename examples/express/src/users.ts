import { createHasher } from 'saltcellar';
import { createSqlStore } from 'saltcellar/sql';
import { db } from './database.js';

declare global {
  namespace Express {
    interface User {
      id: number;
      username: string;
    }
  }
}

export const hasher = createHasher();

export const store = createSqlStore<Express.User>({
  db,
  table: 'users',
  columns: {
    id: 'id',
    username: 'username',
    hash: 'password_hash',
    stamp: 'password_stamp',
    email: 'email',
    emailConfirmed: 'email_confirmed',
    disabled: 'disabled',
    secondFactor: 'second_factor',
    devices: 'devices',
  },
  // Or "Admin" could sign up beside "admin".
  normalize: (name) => name.toLowerCase(),
  // All that `req.user` and the replies show.
  user: ['id', 'username'],
});
