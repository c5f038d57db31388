import { storeConformance } from '@saltcellar/core';
import {
  aspNetUsers,
  createSqlStore,
  deviseUsers,
  djangoAuthUser,
  laravelUsers,
  wordpressUsers,
} from '@saltcellar/sql';
import { beforeAll, describe, expect, test } from 'vitest';
import { captureWarnings } from '../../../test/support/warnings.js';
import { onDatabases } from './databases.js';
import { allowWarnings } from './expected-warnings.js';
import {
  authFor,
  bcryptHash,
  identityLayout,
  NEW_PASSWORD,
  newAccount,
  PASSWORD,
  TOKEN_SECRET,
} from './helpers.js';

allowWarnings(/An account with a second factor was refused/);

test.each([
  ['Zoë@example.com', 'ZOË@EXAMPLE.COM'],
  ['zoe\u0308', 'ZOË'],
  ['straße', 'STRAßE'],
  ['ıi', 'ıI'],
  ['ﬁǰ', 'ﬁǰ'],
  ['\u1fb3\u1f80\u1f88\u1fb2', '\u1fbc\u1f88\u1f88\u1fb2'],
  ['\u{10428}', '\u{10400}'],
])('the ASP.NET preset normalizes %s to %s', (name, normalized) => {
  expect(aspNetUsers.normalize(name)).toBe(normalized);
});

onDatabases('AspNetUsers', ({ db, table, pick, run }) => {
  const name = `AspNetUsers_${process.pid}_${Date.now()}`;
  beforeAll(() => table(identityLayout(pick), { name }));
  const userTokens = `${name}_tokens`;
  beforeAll(() =>
    table('"UserId" varchar(255), "LoginProvider" text, "Name" text, "Value" text', { name: userTokens }),
  );
  const store = createSqlStore({ db, ...aspNetUsers, table: name, userTokens });
  const auth = authFor(store);
  const rowOf = async (id) => (await run(`select * from "${name}" where "Id" = '${id}'`))[0];

  for (const check of storeConformance({ store })) test(check.name, check.run);

  test('a sign-up is a row that .NET can find, and each write renews the right stamps', async () => {
    const { id } = await store.create(newAccount('Zoë', { email: 'zoe@example.com' }), {});
    const created = await rowOf(id);
    expect(created).toMatchObject({
      UserName: 'Zoë',
      NormalizedUserName: 'ZOË',
      NormalizedEmail: 'ZOE@EXAMPLE.COM',
    });
    expect(id).toMatch(/^[0-9a-f-]{36}$/);

    const { user } = await auth.login({ username: 'zoë', password: PASSWORD });
    expect(user).toEqual({ Id: id, UserName: 'Zoë', Email: 'zoe@example.com' });
    const rehashed = await rowOf(id);
    expect(rehashed.SecurityStamp).toBe(created.SecurityStamp);
    expect(rehashed.ConcurrencyStamp).not.toBe(created.ConcurrencyStamp);

    await auth.setPassword({ id, newPassword: NEW_PASSWORD });
    expect((await rowOf(id)).SecurityStamp).not.toBe(created.SecurityStamp);
  });

  test('LockoutEnd refuses the account and its sessions until it has passed', async () => {
    const credentials = { username: 'locked', password: PASSWORD };
    const { id, tag } = await auth.register(credentials);
    const zone = pick({ sqlite: '9+00:00', postgres: '+00', mysql: '', mssql: '+00:00' });
    for (const [end, isOpen] of [
      ['9999-12-31', false],
      ['2020-01-01', true],
    ]) {
      const time = `'${end} 23:59:59.999999${zone}'`;
      const typed = pick({ mssql: `cast(${time} as datetimeoffset)`, other: time });
      await run(`update "${name}" set "LockoutEnd" = ${typed} where "Id" = '${id}'`);
      expect((await store.findById(id, {})).disabled).toBe(false);
      expect((await auth.login(credentials)).ok).toBe(isOpen);
      expect((await auth.resume({ id, tag })).ok).toBe(isOpen);
    }
  });

  test('a two-factor account needs more than its password, however the preset is spread', async () => {
    const credentials = { username: 'careful', password: PASSWORD };
    const { id } = await auth.register(credentials);
    await run(`update "${name}" set "TwoFactorEnabled" = true where "Id" = '${id}'`);
    const login = (options) => authFor(createSqlStore({ db, ...options, table: name })).login(credentials);
    const { columns, normalize } = aspNetUsers;
    for (const options of [
      aspNetUsers,
      {
        ...aspNetUsers,
        columns: { id: 'Id', username: 'UserName', hash: 'PasswordHash' },
        normalize: String,
      },
      { columns: { ...columns }, normalize },
    ]) {
      expect(await login(options)).toMatchObject({ ok: false, reason: 'second-factor-required' });
    }
    expect((await login({ ...aspNetUsers, secondFactorCheckedBy: 'app' })).ok).toBe(true);
    // An app that is shown the flag, and calls the flow itself, may be asking for the code.
    captureWarnings();
    expect((await login({ ...aspNetUsers, user: ['Id', 'TwoFactorEnabled'] })).ok).toBe(true);
    // This shut such accounts out before the preset knew of the flag.
    const shut = { ...aspNetUsers, columns: { ...columns, disabled: 'TwoFactorEnabled' } };
    expect((await login(shut)).ok).toBe(false);
  });

  test('defaults may set the flag, and a profile only if the app asks for the code itself', async () => {
    const isOn = async (username, options, profile) => {
      const each = createSqlStore({ db, ...aspNetUsers, table: name, ...options });
      return (await each.create(newAccount(username, { profile }), {})).secondFactorEnabled;
    };
    const on = { TwoFactorEnabled: true };
    expect(await isOn('a', { defaults: (account) => ({ ...aspNetUsers.defaults(account), ...on }) })).toBe(
      true,
    );
    expect(await isOn('b', {}, on)).toBe(false);
    expect(await isOn('c', { user: ['TwoFactorEnabled'] }, on)).toBe(true);
    expect(await isOn('d', { secondFactorCheckedBy: 'app' }, on)).toBe(true);
  });

  test('a table without the flag keeps working, and one that spells it otherwise is heeded', async () => {
    const trimmed = await table('"Id" varchar(36) primary key, "UserName" text, "PasswordHash" text');
    const options = {
      db,
      ...aspNetUsers,
      table: trimmed,
      columns: { id: 'Id', username: 'UserName', hash: 'PasswordHash' },
      user: ['Id'],
      defaults: () => ({ TwoFactorEnabled: false }),
    };
    const ada = { username: 'ada', password: PASSWORD };
    expect((await authFor(createSqlStore(options)).register(ada)).ok).toBe(true);
    expect((await authFor(createSqlStore(options)).login(ada)).ok).toBe(true);
    await run(`alter table ${trimmed} add two_factor_enabled int default 1`);
    expect(await authFor(createSqlStore(options)).login(ada)).toMatchObject({
      reason: 'second-factor-required',
    });
    // Outside the preset, a flag that is not there is a mistake.
    const own = {
      db,
      table: trimmed,
      columns: { ...options.columns, secondFactorEnabled: 'TwoFactorEnabled' },
    };
    await expect(createSqlStore(own).findById('x', {})).rejects.toThrow(/no column "TwoFactorEnabled"/);
  });
});

onDatabases('auth_user', ({ db, table, serial, pick, run }) => {
  const name = `auth_user_${process.pid}_${Date.now()}`;
  const time = pick({ postgres: 'timestamptz', other: 'datetime(6)' });
  beforeAll(() =>
    table(
      `id ${serial}, password varchar(128) not null, last_login ${time}, is_superuser bool not null,
      username varchar(150) not null unique, first_name varchar(150) not null, last_name varchar(150) not null,
      email varchar(254) not null, is_staff bool not null, is_active bool not null, date_joined ${time} not null`,
      { name },
    ),
  );
  const store = createSqlStore({ db, ...djangoAuthUser, table: name });

  for (const check of storeConformance({ store })) test(check.name, check.run);

  test('a sign-up cannot take a name that differs only in case', async () => {
    expect(await store.create(newAccount('Admin'), {})).not.toBeNull();
    expect(await store.create(newAccount('admin'), {})).toBeNull();
  });

  test('a sign-up is an ordinary active user, until is_active is cleared', async () => {
    const profile = { first_name: 'Fi', is_active: false };
    const { id, user } = await authFor(store).register({ username: 'ﬁona', password: PASSWORD, profile });
    expect(user).toEqual({ id, username: 'fiona', email: '' });
    const ordinary = `id = ${id} and is_active = true and is_staff = false and is_superuser = false`;
    expect(await run(`select first_name from ${name} where ${ordinary}`)).toEqual([{ first_name: 'Fi' }]);
    await run(`update ${name} set is_active = false where id = ${id}`);
    expect((await store.findById(id, {})).disabled).toBe(true);
    expect(await store.maxHashLength()).toBe(pick({ sqlite: Infinity, other: 128 }));
  });
});

onDatabases(
  'wp_users',
  ({ db, table, run, connect }) => {
    // WordPress turns MySQL's refusal of zero dates off for its own connection.
    const wordPress = connect({ driver: { connectionLimit: 1 } });
    beforeAll(() => run("set sql_mode = ''", wordPress));
    const name = `wp_users_${process.pid}_${Date.now()}`;
    const text = (width) => `varchar(${width}) not null default ''`;
    // As in wp-admin/includes/schema.php. No index but the key is unique.
    beforeAll(() =>
      table(
        `ID bigint(20) unsigned not null auto_increment primary key, user_login ${text(60)}, user_pass ${text(255)},
        user_nicename ${text(50)}, user_email ${text(100)}, user_url ${text(100)},
        user_registered datetime not null default '0000-00-00 00:00:00', user_activation_key ${text(255)},
        user_status int(11) not null default '0', display_name ${text(250)},
        key (user_login), key (user_nicename), key (user_email)`,
        { name, on: wordPress },
      ),
    );
    const options = { db, ...wordpressUsers, table: name };

    for (const check of storeConformance({ store: createSqlStore(options) })) test(check.name, check.run);

    test('a sign-up has the names that WordPress shows, and logs in by address until it is marked as spam', async () => {
      const { id } = await createSqlStore(options).create(
        newAccount("Zoë d'Arcy", { email: 'zoe@example.com' }),
        {},
      );
      expect(
        await run(
          `select user_nicename, display_name from ${name} where ID = ${id} and user_registered > '2020-01-01'`,
        ),
      ).toEqual([{ user_nicename: 'zoe-darcy', display_name: 'Zoë dArcy' }]);
      const login = () =>
        authFor(createSqlStore(options)).login({ username: 'Zoe@example.com', password: PASSWORD });
      expect((await login()).ok).toBe(true);
      await run(`alter table ${name} add spam tinyint(2) not null default 1`, wordPress);
      expect((await login()).ok).toBe(false);
    });
  },
  ['mysql'],
);

onDatabases('Devise and Laravel', ({ db, table, serial, pick, run }) => {
  const time = pick({ sqlite: 'datetime', other: 'timestamp null' });
  const stamped = pick({ postgres: 'timestamp(6) not null', other: 'datetime(6) not null' });
  const past = "'2020-01-01 00:00:00'";

  // As in Devise's generator, and in the first migration of a Laravel app.
  describe.each([
    {
      title: 'Devise',
      preset: deviseUsers,
      layout: `email varchar(255) not null default '' unique, encrypted_password varchar(255) not null default '',
        reset_password_token varchar(255) unique, reset_password_sent_at ${time}, remember_created_at ${time},
        created_at ${stamped}, updated_at ${stamped}`,
      later: [
        ['otp_required_for_login', 'boolean', 'true', {}, 'second-factor-required'],
        ['locked_at', time, past, { disabled: 'locked_at' }, 'invalid-credentials'],
        ['confirmed_at', time, 'null', { emailConfirmed: 'confirmed_at' }, 'email-unconfirmed'],
      ],
    },
    {
      title: 'Laravel',
      preset: laravelUsers,
      layout: `name varchar(255) not null, email varchar(255) not null unique, email_verified_at ${time},
        password varchar(255) not null, remember_token varchar(100), created_at ${time}, updated_at ${time}`,
      later: [
        ['two_factor_confirmed_at', time, past, {}, 'second-factor-required'],
        ['deleted_at', time, past, {}, 'invalid-credentials'],
      ],
    },
  ])('$title', ({ preset, layout, later }) => {
    const ada = { username: 'ada@EXAMPLE.com', password: PASSWORD };

    test('a sign-up fits the table, and logs in in any case', async () => {
      const name = await table(`id ${serial}, ${layout}`);
      const auth = authFor(createSqlStore({ db, ...preset, table: name }));
      await auth.register({ username: 'Ada@example.com', password: PASSWORD });
      expect((await auth.login(ada)).user).toMatchObject({ id: 1, email: 'ada@example.com' });
      expect(
        await run(`select id from ${name} where created_at > ${past} and updated_at > ${past}`),
      ).toHaveLength(1);
    });

    test.each(later)('%s is heeded', async (column, type, value, columns, reason) => {
      const name = await table(`id ${serial}, ${layout}, ${column} ${type}`);
      const store = createSqlStore({
        db,
        ...preset,
        table: name,
        columns: { ...preset.columns, ...columns },
      });
      expect(await store.create(newAccount(ada.username), {})).toMatchObject({
        hash: bcryptHash,
        disabled: false,
      });
      await run(`update ${name} set ${column} = ${value}`);
      const auth = authFor(store, {
        requireConfirmedEmail: reason === 'email-unconfirmed',
        tokenSecret: TOKEN_SECRET,
        sendToken: () => undefined,
      });
      expect(await auth.login(ada)).toMatchObject({ ok: false, reason });
    });
  });
});
