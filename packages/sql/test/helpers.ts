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

/** The columns of AspNetUsers, as EF Core's migration makes them. */
export function identityLayout(pick) {
  const flag = pick({ sqlite: 'integer not null', other: 'boolean not null' });
  return `"Id" varchar(255) not null primary key, "UserName" varchar(256), "NormalizedUserName" varchar(256) unique,
    "Email" varchar(256), "NormalizedEmail" varchar(256), "EmailConfirmed" ${flag}, "PasswordHash" text,
    "SecurityStamp" text, "ConcurrencyStamp" text, "PhoneNumber" text, "PhoneNumberConfirmed" ${flag},
    "TwoFactorEnabled" ${flag}, "LockoutEnabled" ${flag}, "AccessFailedCount" integer not null,
    "LockoutEnd" ${pick({ sqlite: 'text', postgres: 'timestamptz', mysql: 'datetime(6)', mssql: 'datetimeoffset' })}`;
}

/** The columns of AspNetUserTokens. */
export const TOKENS_LAYOUT = `"UserId" varchar(255) not null, "LoginProvider" varchar(128) not null,
  "Name" varchar(128) not null, "Value" text, primary key ("UserId", "LoginProvider", "Name")`;
