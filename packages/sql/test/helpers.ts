import { randomUUID } from 'node:crypto';
import { createAuth, createHasher } from '@saltcellar/core';

export const PASSWORD = 'plum orchard at dusk 41';
export const NEW_PASSWORD = 'granite kettle in fog 87';
export const CHEAP = { format: 'argon2', memoryCost: 64, timeCost: 1 };
export const TOKEN_SECRET = Buffer.alloc(32, 'token secret for the tests').toString('base64');

export const hasher = createHasher({ current: CHEAP });
export const bcryptHash = await createHasher({ current: { format: 'bcrypt', cost: 4 } }).hash(PASSWORD);

export const authFor = (store, options = {}) => createAuth({ store, hasher, throttle: false, ...options });

export const newAccount = (username, more = {}) => ({
  username,
  hash: bcryptHash,
  stamp: randomUUID(),
  passwordChangedAt: new Date(),
  ...more,
});
