// Second factors that an old app keeps where the store's flag does not show them.
import { aspNetUsers, createSqlStore, deviseUsers, djangoAuthUser, laravelUsers } from '@saltcellar/sql';
import { beforeEach, describe, expect, onTestFinished, test, vi } from 'vitest';
import { captureWarnings } from '../../../test/support/warnings.js';
import { onDatabases } from './databases.js';
import { authFor, identityLayout, newAccount, PASSWORD, TOKENS_LAYOUT } from './helpers.js';

const KEY = 'GEZDGNBVGY3TQOJQGEZDGNBVGY3TQOJQ';
const STAMP = '1'.repeat(36);

// A login that needs a code warns that the option `secondFactor` is not set.
let warnings;
beforeEach(() => void (warnings = captureWarnings()));

async function outcomeOf(store, username) {
  const auth = authFor(store, { onEvent: () => undefined });
  const { ok, reason } = await auth.login({ username, password: PASSWORD });
  return ok ? 'signed in' : reason;
}

onDatabases('old apps', ({ db, connect, table, schema, serial, pick, run, afterwards }) => {
  const time = pick({ sqlite: 'datetime', other: 'timestamp null' });
  const stamped = `created_at ${time}, updated_at ${time}, factor text, own_flag boolean`;
  const laravel = `id ${serial}, name text, email varchar(99), email_verified_at ${time}, password text, ${stamped}`;
  const devise = `id ${serial}, email varchar(99), encrypted_password text, ${stamped}`;
  const ada = 'ada@example.com';
  const bob = 'bob@example.com';

  /** A table with Ada and Bob. `set` is applied to Ada. */
  async function tableWith(preset, layout, set) {
    const name = await table(layout);
    const storeWith = (columns = {}, options = {}) =>
      createSqlStore({ db, ...preset, table: name, columns: { ...preset.columns, ...columns }, ...options });
    for (const username of [ada, bob]) await storeWith().create(newAccount(username), {});
    await run(`update ${name} set ${set} where id = 1`);
    return { name, storeWith };
  }

  describe.each([
    ['two_factor_secret', laravelUsers, laravel],
    ['otp_secret', deviseUsers, devise],
    ['encrypted_otp_secret', deviseUsers, devise],
  ])('%s in a table without the flag', (secret, preset, layout) => {
    const setUp = () => tableWith(preset, `${layout}, ${secret} text`, `${secret} = 'eyJpdiI6'`);

    test('needs more than the password, however the columns are given', async () => {
      const { storeWith } = await setUp();
      const { username, email, hash } = preset.columns;
      for (const store of [
        storeWith(),
        storeWith({ secondFactorEnabled: undefined }),
        storeWith({}, { columns: { username, email, hash } }),
      ]) {
        expect(await outcomeOf(store, ada)).toBe('second-factor-required');
        expect(await outcomeOf(store, bob)).toBe('signed in');
        expect(await store.findById(1, {})).toEqual(await store.findByUsername(ada, {}));
      }
    });

    test('counts beside a flag of another name only under Fortify, where a key is enough', async () => {
      const { storeWith } = await setUp();
      const store = storeWith({ secondFactorEnabled: 'own_flag' }, { user: ['id', 'own_flag'] });
      expect(await outcomeOf(store, ada)).toBe(
        preset === laravelUsers ? 'second-factor-required' : 'signed in',
      );
    });

    test.each(['app', 'nobody'])('is left alone if it is checked by %s', async (secondFactorCheckedBy) => {
      const { storeWith } = await setUp();
      expect(await outcomeOf(storeWith({}, { secondFactorCheckedBy }), ada)).toBe('signed in');
    });

    test('cannot be reported as removed while it is there', async () => {
      const store = (await setUp()).storeWith({ secondFactor: 'factor' });
      const clear = (id) => store.replaceSecondFactor({ id, from: null, to: null, stamp: STAMP }, {});
      await expect(clear(1)).rejects.toThrow(new RegExp(`still has a second factor.*${secret}`));
      expect(await clear(2)).toBe(true);
    });

    test('is not the old app’s any more once it is mapped as secondFactor', async () => {
      const store = (await setUp()).storeWith({ secondFactor: secret });
      const removal = { id: 1, from: 'eyJpdiI6', to: '$scf$v=2$gone', stamp: STAMP, enabled: false };
      expect(await store.replaceSecondFactor(removal, {})).toBe(true);
      expect(await store.findById(1, {})).not.toHaveProperty('secondFactorEnabled');
    });
  });

  test("a preset warns of another package's column of keys", async () => {
    await tableWith(laravelUsers, `${laravel}, google2fa_secret text`, "google2fa_secret = 'theirs'");
    expect(warnings).toContainEqual(expect.stringContaining('google2fa_secret seems to say'));
  });

  test("a `disabled` column of the app's own does not let the preset's deleted users in", async () => {
    const layout = `${laravel}, deleted_at ${time}, banned_at ${time}`;
    const { name, storeWith } = await tableWith(laravelUsers, layout, "deleted_at = '2020-01-01 00:00:00'");
    const store = storeWith({ disabled: 'banned_at' });
    expect([await outcomeOf(store, ada), await outcomeOf(store, bob)]).toEqual([
      'invalid-credentials',
      'signed in',
    ]);
    await run(`update ${name} set banned_at = '2020-01-01 00:00:00' where id = 2`);
    expect(await outcomeOf(store, bob)).toBe('invalid-credentials');
    expect(await outcomeOf(storeWith({ disabled: undefined }), ada)).toBe('signed in');
  });

  describe('without a preset', () => {
    async function storeOver(extraColumns, set, options = {}) {
      const name = await table(`id ${serial}, username varchar(99), password_hash text, ${extraColumns}`);
      const store = createSqlStore({ db, table: name, ...options });
      for (const username of [ada, bob]) await store.create(newAccount(username), {});
      await run(`update ${name} set ${set} where id = 1`);
      return store;
    }

    test.for([
      [`two_factor_confirmed_at ${time}`, "two_factor_confirmed_at = '2020-01-01 00:00:00'"],
      ['two_factor_secret text, two_factor_recovery_codes text', "two_factor_secret = 'eyJpdiI6'"],
      ['otp_required_for_login integer', 'otp_required_for_login = 1'],
      ['security_stamp text, two_factor_enabled integer', 'two_factor_enabled = 1'],
    ])("an old app's flag is obeyed though it is not mapped: %s", async ([layout, set]) => {
      const store = await storeOver(layout, set);
      expect(await outcomeOf(store, ada)).toBe('second-factor-required');
      expect(await outcomeOf(store, bob)).toBe('signed in');
      const columns = { secondFactorEnabled: 'own_flag' };
      const withOwnFlag = await storeOver(`${layout}, own_flag integer default 0`, set, { columns });
      expect(await outcomeOf(withOwnFlag, ada)).toBe('second-factor-required');
      const checkedByApp = await storeOver(layout, set, { secondFactorCheckedBy: 'app' });
      expect(await outcomeOf(checkedByApp, ada)).toBe('signed in');
    });

    test('a column of another package is warned of beside a known flag too', async () => {
      await storeOver(
        'otp_required_for_login integer, otp_secret text, mfa_enabled integer',
        'mfa_enabled = 1',
      );
      expect(warnings).toEqual([expect.stringContaining('mfa_enabled seems to say')]);
    });

    test('a column that only looks like a flag is warned of once, unless the app says who checks it', async () => {
      await storeOver('is_mfa_enabled integer', 'is_mfa_enabled = 1', { secondFactorCheckedBy: 'nobody' });
      expect(warnings).toEqual([]);
      const store = await storeOver('is_mfa_enabled integer', 'is_mfa_enabled = 1');
      expect(await outcomeOf(store, ada)).toBe('signed in');
      expect(warnings).toEqual([
        expect.stringContaining('is_mfa_enabled seems to say who has a second factor'),
      ]);
    });
  });

  describe('a key of Fortify that is not confirmed', () => {
    const layout = `${laravel}, two_factor_secret text, two_factor_confirmed_at ${time}`;
    const setUp = () => tableWith(laravelUsers, layout, "two_factor_secret = 'eyJpdiI6'");

    test('needs more than the password while nothing shows that Fortify confirms keys', async () => {
      const { storeWith } = await setUp();
      expect(await outcomeOf(storeWith(), ada)).toBe('second-factor-required');
      expect(await outcomeOf(storeWith(), bob)).toBe('signed in');
    });

    test('is a set-up that was never finished, if another account is confirmed', async () => {
      const { name, storeWith } = await setUp();
      await run(`update ${name} set two_factor_confirmed_at = '2020-01-01 00:00:00' where id = 2`);
      expect(await outcomeOf(storeWith(), ada)).toBe('signed in');
      expect(await outcomeOf(storeWith(), bob)).toBe('second-factor-required');
    });
  });

  describe.each([
    ['two_factor_confirmed_at', time, "'2020-01-01 00:00:00'", 'two_factor_secret', laravelUsers, laravel],
    ['otp_required_for_login', 'boolean', 'true', 'otp_secret', deviseUsers, devise],
  ])('the flag %s', (flag, type, on, secret, preset, layout) => {
    const setUp = () =>
      tableWith(
        preset,
        `${layout}, ${flag} ${type}, ${secret} text`,
        `${flag} = ${on}, ${secret} = 'theirs', factor = '${KEY}'`,
      );
    const enrolBob = (store) => store.replaceSecondFactor({ id: 2, from: null, to: KEY, stamp: STAMP }, {});

    test('decides, since a secret alone is a set-up that was never finished', async () => {
      const { name, storeWith } = await setUp();
      await run(`update ${name} set ${secret} = 'unfinished' where id = 2`);
      expect(await outcomeOf(storeWith(), bob)).toBe('signed in');
    });

    test('is never set without the old app’s secret, with or without the preset', async () => {
      const { name, storeWith } = await setUp();
      const { username, hash } = preset.columns;
      const columns = { username, hash, secondFactor: 'factor', secondFactorEnabled: flag };
      const before = await run(`select * from ${name} order by id`);
      for (const store of [
        storeWith({ secondFactor: 'factor' }),
        storeWith({ secondFactor: 'factor' }, { secondFactorCheckedBy: 'nobody' }),
        createSqlStore({ db, table: name, columns }),
      ]) {
        const cause = { code: 'SALTCELLAR_INVALID_OPTION', message: expect.stringContaining(flag) };
        await store.checkSecondFactorSupport('login', {});
        await expect(store.checkSecondFactorSupport('enrolment', {})).rejects.toMatchObject(cause);
        await expect(enrolBob(store)).rejects.toMatchObject(cause);
      }
      expect(await run(`select * from ${name} order by id`)).toEqual(before);
    });

    test('lets a carried-over key be used, renewed and removed', async () => {
      const store = (await setUp()).storeWith({ secondFactor: 'factor' });
      const swap = (from, to, stamp) => store.replaceSecondFactor({ id: 1, from, to, stamp }, {});
      expect([await swap(KEY, 'used'), await swap('used', 'renewed', STAMP)]).toEqual([true, true]);
      expect((await store.findById(1, {})).secondFactorEnabled).toBe(true);
      expect(await swap('renewed', null, STAMP)).toBe(true);
      expect(await outcomeOf(store, ada)).toBe('signed in');
    });

    test('still counts beside a flag of your own, which allows enrolment', async () => {
      const store = (await setUp()).storeWith({ secondFactor: 'factor', secondFactorEnabled: 'own_flag' });
      await store.checkSecondFactorSupport('enrolment', {});
      expect(await enrolBob(store)).toBe(true);
      expect(await outcomeOf(store, ada)).toBe('second-factor-required');
    });

    test('is free to use once the old secret is dropped', async () => {
      const { name, storeWith } = await setUp();
      await run(`alter table ${name} drop column ${secret}`);
      expect(await enrolBob(storeWith({ secondFactor: 'factor' }))).toBe(true);
    });

    test('a secret that is mapped as the flag is never overwritten', async () => {
      const store = (await setUp()).storeWith({ secondFactor: 'factor', secondFactorEnabled: secret });
      await expect(enrolBob(store)).rejects.toThrow(secret);
      const removal = { id: 1, from: KEY, to: null, stamp: STAMP };
      await expect(store.replaceSecondFactor(removal, {})).rejects.toThrow(secret);
    });
  });

  describe('Django', () => {
    async function setUp(names) {
      const place = await schema();
      const users = await table(
        `id ${serial}, password text, username varchar(99), email text, first_name text, last_name text,
        is_active bool, is_staff bool, is_superuser bool, date_joined ${time}`,
        { schema: place, name: 'auth_user' },
      );
      const storeWith = (options) => createSqlStore({ db, ...djangoAuthUser, table: users, ...options });
      for (const username of names) await storeWith().create(newAccount(username), {});
      async function add(name, column, rows) {
        await table(`id ${serial}, user_id integer, ${column}`, { schema: place, name });
        await run(`insert into ${place}.${name} (user_id, ${column.split(' ')[0]}) values ${rows}`);
      }
      return { users, storeWith, add };
    }

    test('a confirmed device of django-otp or an authenticator of allauth needs more than the password', async () => {
      const names = ['totp', 'static', 'allauth', 'passkey', 'unconfirmed', 'leftover', 'plain'];
      const { storeWith, add } = await setUp(names);
      await add('otp_totp_totpdevice', 'confirmed bool', '(1, true), (1, false), (5, false)');
      await add('otp_static_staticdevice', 'confirmed bool', '(2, true)');
      await add(
        'mfa_authenticator',
        'type varchar(20)',
        "(3, 'totp'), (4, 'webauthn'), (6, 'recovery_codes')",
      );
      const outcomes = await Promise.all(names.map((name) => outcomeOf(storeWith(), name)));
      expect(outcomes).toEqual([...Array(4).fill('second-factor-required'), ...Array(3).fill('signed in')]);
      expect(await outcomeOf(storeWith({ secondFactorCheckedBy: 'nobody' }), 'totp')).toBe('signed in');
    });

    test('the devices count without the preset too', async () => {
      const { users, add } = await setUp(['totp', 'plain']);
      await add('otp_totp_totpdevice', 'confirmed bool', '(1, true)');
      const store = createSqlStore({ db, table: users, columns: { hash: 'password' } });
      expect(await outcomeOf(store, 'totp')).toBe('second-factor-required');
      expect(await outcomeOf(store, 'plain')).toBe('signed in');
    });

    test('an email address is not changed while allauth would go on mailing the old one', async () => {
      const { storeWith, add } = await setUp(['ada']);
      await add('account_emailaddress', 'email varchar(99)', "(1, 'old@example.com')");
      const { id, email, hash } = await storeWith().findById(1, {});
      await expect(storeWith().changeEmail({ id, from: email, to: ada, hash }, {})).rejects.toThrow(
        /allauth/,
      );
      expect((await storeWith().findById(1, {})).email).toBe(email);
    });

    test('a hit, a miss and a signed-in request are one query each', async () => {
      const { storeWith, add } = await setUp(['ada']);
      await add('otp_totp_totpdevice', 'confirmed bool', '(1, true)');
      const log = vi.fn();
      const store = storeWith({ db: pick({ sqlite: db, other: connect({ log }) }) });
      await store.findById(1, {});
      log.mockClear();
      expect((await store.findByUsername('ada', {})).secondFactorEnabled).toBe(true);
      expect(await store.findByUsername('bob', {})).toBeNull();
      expect((await store.findById(1, {})).secondFactorEnabled).toBe(true);
      await store.checkSecondFactorSupport('login', {});
      expect(log).toHaveBeenCalledTimes(pick({ sqlite: 0, other: 3 }));
    });

    test('a table that is added later is noticed without a restart', async () => {
      const { storeWith, add } = await setUp(['ada']);
      const store = storeWith();
      await store.findById(1, {});
      await add('mfa_authenticator', 'type varchar(20)', "(1, 'totp')");
      const now = performance.now.bind(performance);
      const clock = vi.spyOn(performance, 'now').mockImplementation(() => now() + 120_000);
      onTestFinished(() => clock.mockRestore());
      await expect.poll(async () => (await store.findByUsername('ada', {})).secondFactorEnabled).toBe(true);
    });
  });

  describe('ASP.NET', () => {
    async function setUp() {
      const users = await table(`${identityLayout(pick)}, factor text`);
      const userTokens = await table(TOKENS_LAYOUT);
      const storeWith = (options) =>
        createSqlStore({ db, ...aspNetUsers, table: users, userTokens, ...options });
      const { id } = await storeWith().create(newAccount('ada'), {});
      await storeWith().create(newAccount('bob'), {});
      await run(
        `insert into ${userTokens} values ('${id}', '[AspNetUserStore]', 'AuthenticatorKey', '${KEY}')`,
      );
      await run(`update ${users} set "TwoFactorEnabled" = true where "Id" = '${id}'`);
      const view = `${users}_view`;
      await run(`create view ${view} as select "Id", "UserName", "NormalizedUserName", "Email", "NormalizedEmail",
        "EmailConfirmed", "PasswordHash", "SecurityStamp", "ConcurrencyStamp", "LockoutEnd" from ${users}`);
      afterwards(`drop view ${view}`);
      return { storeWith, view };
    }

    test('behind a view without the flag, a key needs more than the password', async () => {
      const { storeWith, view } = await setUp();
      const store = storeWith({ table: view });
      expect(await outcomeOf(store, 'ada')).toBe('second-factor-required');
      expect(await outcomeOf(store, 'bob')).toBe('signed in');
      expect(warnings.filter((text) => text.includes('TwoFactorEnabled'))).toHaveLength(1);
      for (const purpose of ['login', 'enrolment'])
        await expect(store.checkSecondFactorSupport(purpose, {})).rejects.toThrow(
          /TwoFactorEnabled.*'nobody'/,
        );
    });

    test("'nobody' turns that off, and leaves a visible flag in force", async () => {
      const { storeWith, view } = await setUp();
      const store = storeWith({ table: view, secondFactorCheckedBy: 'nobody' });
      await store.checkSecondFactorSupport('login', {});
      expect(await outcomeOf(store, 'ada')).toBe('signed in');
      expect(warnings.filter((text) => text.includes('TwoFactorEnabled'))).toEqual([]);
      const visible = storeWith({ secondFactorCheckedBy: 'nobody', user: ['TwoFactorEnabled'] });
      expect(await outcomeOf(visible, 'ada')).toBe('second-factor-required');
    });

    test('an account says who is to ask for its code', async () => {
      const { storeWith } = await setUp();
      const marksOf = async (options) => {
        const account = await storeWith(options).findByUsername('ada', {});
        return [account.appChecksSecondFactor, account.userShowsSecondFactor];
      };
      const user = ['Id', 'TwoFactorEnabled'];
      expect(await marksOf({})).toEqual([undefined, undefined]);
      expect(await marksOf({ user })).toEqual([undefined, true]);
      expect(await marksOf({ user, secondFactorCheckedBy: 'app' })).toEqual([true, undefined]);
      expect(await marksOf({ secondFactorCheckedBy: 'app' })).toEqual([true, undefined]);
      expect(() => storeWith({ secondFactorCheckedBy: 'me' })).toThrow(/secondFactorCheckedBy/);
    });

    test('a column of your own does not set the flag while .NET has its table of keys', async () => {
      const { storeWith } = await setUp();
      const columns = { ...aspNetUsers.columns, secondFactor: 'factor' };
      await expect(storeWith({ columns }).checkSecondFactorSupport('enrolment', {})).rejects.toThrow(
        /TwoFactorEnabled.*userTokens/,
      );
      await storeWith({ columns, userTokens: undefined }).checkSecondFactorSupport('enrolment', {});
    });
  });
});
