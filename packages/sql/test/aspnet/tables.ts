// ASP.NET Identity's four tables, made anew for one test.
import { aspNetUsers, createSqlStore } from '@saltcellar/sql';
import { onTestFinished } from 'vitest';
import { codeOf, secondFactor } from '../../../../test/support/authenticator.js';
import { authFor, identityLayout, PASSWORD, TOKEN_SECRET, TOKENS_LAYOUT } from '../helpers.js';

export const ADA = { username: 'ada', password: PASSWORD };
export const same = (name) => name;

/** `ofTable` and `ofColumn` respell the names. `sql` runs a statement that is written with the usual ones. */
export async function identityTables(
  { db, kind, schema, pick, run },
  { ofTable = same, ofColumn = same, users = identityLayout(pick), leftOut = '' } = {},
) {
  const place = kind === 'sqlite' ? 'main' : await schema();
  const respell = (text) =>
    text.replaceAll(/"(\w+)"/g, (_quoted, name) =>
      name.startsWith('AspNet') ? `"${place}"."${ofTable(name)}"` : `"${ofColumn(name)}"`,
    );
  async function create(name, layout) {
    await run(`create table "${place}"."${name}" (${layout})`);
    onTestFinished(() => run(`drop table "${place}"."${name}"`));
  }
  const layouts = {
    AspNetUsers: users,
    AspNetUserTokens: TOKENS_LAYOUT,
    AspNetRoles: '"Id" varchar(128) not null primary key, "Name" varchar(256)',
    AspNetUserRoles:
      '"UserId" varchar(255) not null, "RoleId" varchar(128) not null, primary key ("UserId", "RoleId")',
  };
  for (const [name, layout] of Object.entries(layouts))
    if (name !== leftOut) await create(ofTable(name), respell(layout));
  const storeWith = (options = {}) =>
    createSqlStore({ db, ...aspNetUsers, table: `${place}.AspNetUsers`, ...options });
  return { place, create, storeWith, sql: (text) => run(respell(text)) };
}

export const authOver = (store, options = {}) =>
  authFor(store, { secondFactor, tokenSecret: TOKEN_SECRET, ...options });

/** Sets up an authenticator, and resolves to the recovery codes. */
export async function enrol(auth, id) {
  const { secret, token } = await auth.beginTotp({ id, currentPassword: PASSWORD });
  return (await auth.confirmTotp({ id, token, code: codeOf(secret) })).recoveryCodes;
}
