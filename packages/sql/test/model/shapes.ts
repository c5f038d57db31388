// The kinds of table that the model runs on, and what an app's own code does to each.
import { randomUUID } from 'node:crypto';
import { aspNetUsers } from '@saltcellar/sql';
import { identityLayout, TOKENS_LAYOUT } from '../helpers.js';

/** SQLite gives the id of a deleted last row to the next one. */
function ownTable({ stamp = '', flag = false }) {
  const optional = [stamp && `stamp ${stamp}`, flag && 'factor_on boolean not null default 0'].filter(
    Boolean,
  );
  return {
    hasStamp: stamp !== '',
    tables: ['users'],
    schema: `create table users (${[
      'id integer primary key, username text unique, email text unique, password_hash text',
      'confirmed boolean not null default 0, disabled boolean not null default 0, factor text, devices text',
      ...optional,
    ].join(', ')})`,
    options: {
      table: 'users',
      columns: {
        email: 'email',
        emailConfirmed: 'confirmed',
        disabled: 'disabled',
        secondFactor: 'factor',
        devices: 'devices',
        ...(stamp && { stamp: 'stamp' }),
        ...(flag && { secondFactorEnabled: 'factor_on' }),
      },
    },
    insert: (hash, email) =>
      `insert into users (username, email, password_hash, confirmed) values ('ada', '${email}', '${hash}', 1)`,
    setHash: (hash) => `update users set password_hash = '${hash}'`,
    bar: (isBarred) => `update users set disabled = ${Number(isBarred)}`,
  };
}

function aspNetTables(hasStamp) {
  return {
    hasStamp,
    /** Identity disables an account by a lockout, during which mailed links still work. */
    barsByLockout: true,
    emailChangeRenewsStamp: hasStamp,
    tables: ['AspNetUsers', 'AspNetUserTokens'],
    schema: `create table AspNetUsers (${identityLayout((choices) => choices.sqlite)}, Devices text);
      create table AspNetUserTokens (${TOKENS_LAYOUT})`,
    options: {
      ...aspNetUsers,
      columns: { ...aspNetUsers.columns, devices: 'Devices', ...(!hasStamp && { stamp: undefined }) },
    },
    insert: (hash, email) =>
      `insert into AspNetUsers (Id, UserName, NormalizedUserName, Email, NormalizedEmail, PasswordHash, SecurityStamp,
        EmailConfirmed, PhoneNumberConfirmed, TwoFactorEnabled, LockoutEnabled, AccessFailedCount)
      values ('1', 'ada', 'ADA', '${email}', upper('${email}'), '${hash}', '${randomUUID()}', 1, 0, 0, 1, 0)`,
    setHash: (hash) => `update AspNetUsers set PasswordHash = '${hash}'`,
    bar: (isBarred) =>
      `update AspNetUsers set LockoutEnd = ${isBarred ? "'9999-01-01 00:00:00+00:00'" : 'null'}`,
  };
}

const RANDOM_STAMP = 'text default (lower(hex(randomblob(16))))';

export const SHAPES = {
  'a stamp and a flag': ownTable({ stamp: RANDOM_STAMP, flag: true }),
  'a stamp': ownTable({ stamp: RANDOM_STAMP }),
  'a constant stamp': ownTable({ stamp: "text default 'initial'" }),
  'a flag': ownTable({ flag: true }),
  'neither a stamp nor a flag': ownTable({}),
  "ASP.NET's tables": aspNetTables(true),
  "ASP.NET's tables and no stamp": aspNetTables(false),
};
