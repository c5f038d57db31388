// The old apps' tables, each in a schema of its own, with Ada as user 1 and Bob as user 2.
import { readFileSync } from 'node:fs';
import { createSqlStore, deviseUsers, djangoAuthUser, laravelUsers } from '@saltcellar/sql';
import { sql } from 'kysely';
import { onTestFinished, vi } from 'vitest';
import { secondFactor } from '../../../../test/support/authenticator.js';
import { authFor, hasher, newAccount, PASSWORD, TOKEN_SECRET } from '../helpers.js';

/** Each was made by the program that its `producer` names, and `expected` is that program's answer at `NOW`. */
const VECTORS = readFileSync(new URL('../fixtures/old-second-factors.jsonl', import.meta.url), 'utf8')
  .trim()
  .split('\n')
  .map((line) => JSON.parse(line));
export const vectorsOf = (wanted: string) => VECTORS.filter(({ kind }) => kind === wanted);

export const NOW = 1_800_000_000;
export const ADA = { username: 'ada@example.com', password: PASSWORD };
export const BOB = { username: 'bob@example.com', password: PASSWORD };
export const PROOF = { id: 1, currentPassword: PASSWORD };
export const outcomeOf = (result) => (result.ok ? 'ok' : result.reason);

const PRESETS = { django: djangoAuthUser, fortify: laravelUsers, devise: deviseUsers };

function layoutsFor({ serial, pick }) {
  const time = pick({ sqlite: 'datetime', other: 'timestamp null' });
  const ours = `id ${serial}, email varchar(99), factor varchar(500), stamp text, own_flag boolean`;
  const stamped = `${ours}, created_at ${time}, updated_at ${time}`;
  const device = `id ${serial}, user_id integer, confirmed boolean default true`;
  return {
    django: {
      users: `${ours}, username varchar(99), password text, first_name text, last_name text, is_active boolean,
        is_staff boolean, is_superuser boolean, date_joined ${time}`,
      otp_totp_totpdevice: `${device}, "key" varchar(80), step smallint default 30, t0 bigint default 0,
        digits smallint default 6, drift smallint default 0, last_t bigint default -1`,
      otp_static_staticdevice: device,
      otp_static_statictoken: `id ${serial}, device_id integer, token varchar(16)`,
      otp_email_emaildevice: device,
      mfa_authenticator: `id ${serial}, user_id integer, type varchar(20),
        data ${pick({ postgres: 'jsonb', mysql: 'json', other: 'text' })}`,
    },
    fortify: {
      users: `${stamped}, name text, password text, email_verified_at ${time}, two_factor_secret text,
        two_factor_recovery_codes text, two_factor_confirmed_at ${time}`,
    },
    devise: {
      users: `${stamped}, encrypted_password text, otp_required_for_login boolean, consumed_timestep integer,
        otp_secret text, encrypted_otp_secret text, encrypted_otp_secret_iv text, encrypted_otp_secret_salt text`,
    },
  };
}

/** Makes the tables of the old app that `oldSecondFactor` names, and stops the clock at `NOW`. */
export async function startOldApp(database, oldSecondFactor, extraColumns = {}) {
  vi.useFakeTimers({ toFake: ['Date'], now: NOW * 1000 });
  onTestFinished(() => void vi.useRealTimers());

  const queries: string[] = [];
  // An SQLite schema exists only on the connection that attached it, and only eight of them fit.
  const isSqlite = database.kind === 'sqlite';
  const db = database.connect({ log: ({ query }) => void queries.push(query.sql) });
  const schema = isSqlite ? 'old' : await database.schema();
  if (isSqlite) await database.run(`attach ':memory:' as old`, db);
  const layouts = Object.entries<string>(layoutsFor(database)[oldSecondFactor.from]);
  for (const [name, layout] of layouts) {
    if (isSqlite) await database.run(`create table old.${name} (${layout})`, db);
    else await database.table(layout, { schema, name });
  }

  const preset = PRESETS[oldSecondFactor.from];
  const events = [];
  function connect({ columns = {}, ...options } = {}) {
    const store = createSqlStore({
      db,
      ...preset,
      table: `${schema}.users`,
      columns: { ...preset.columns, secondFactor: 'factor', ...extraColumns, ...columns },
      oldSecondFactor,
      ...options,
    });
    const auth = authFor(store, {
      secondFactor,
      tokenSecret: TOKEN_SECRET,
      onEvent: (event) => events.push(event),
    });
    const verify = async (code: string) =>
      auth.verifySecondFactor({ token: (await auth.login(ADA)).token, code });
    /** Logs Ada in with each code in turn, and says how each login ended. */
    async function give(...codes: string[]): Promise<string[]> {
      const outcomes: string[] = [];
      for (const code of codes) outcomes.push(outcomeOf(await verify(code)));
      return outcomes;
    }
    return { store, auth, verify, give };
  }

  const app = connect();
  const hash = await hasher.hash(PASSWORD);
  for (const { username } of [ADA, BOB]) await app.store.create(newAccount(username, { hash }), {});
  const tables = db.withSchema(schema);
  // SQLite's driver cannot bind a boolean, and SQL Server has no word for one.
  const literal = (flag: boolean) => sql.lit(database.kind === 'mssql' ? Number(flag) : flag);
  const bindable = (row: object) =>
    Object.fromEntries(
      Object.entries(row).map(([name, value]) => [name, typeof value === 'boolean' ? literal(value) : value]),
    );
  const rowsOf = (table: string) => tables.selectFrom(table).selectAll().orderBy('id').execute();
  return {
    ...app,
    connect,
    events,
    queries,
    db,
    table: `${schema}.users`,
    run: (statement: string) => database.run(statement.replace('users', `${schema}.users`), db),
    insert: (table: string, row: object) => tables.insertInto(table).values(bindable(row)).execute(),
    update: (table: string, row: object) =>
      tables.updateTable(table).set(bindable(row)).where('id', '=', 1).execute(),
    remove: (table: string, id = 1) => tables.deleteFrom(table).where('id', '=', id).execute(),
    storedText: async () => (await rowsOf('users'))[0].factor,
    /** Every value of every table, but for our own column. */
    oldAppData: async () =>
      (await Promise.all(layouts.map(([name]) => rowsOf(name))))
        .flat()
        .map((row) => ({ ...row, factor: null })),
    wait: (seconds: number) => void vi.setSystemTime(Date.now() + seconds * 1000),
  };
}

export async function addOtpDevice({ insert }, { row, staticTokens }, more = {}): Promise<void> {
  await insert('otp_totp_totpdevice', { user_id: 1, ...row, ...more });
  await insert('otp_static_staticdevice', { user_id: 1 });
  for (const token of staticTokens) await insert('otp_static_statictoken', { device_id: 1, token });
}
