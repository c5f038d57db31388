import { storeConformance } from '@saltcellar/core';
import { createSqlStore } from '@saltcellar/sql';
import { beforeAll, describe, expect, test } from 'vitest';
import { onDatabases } from './databases.js';
import { authFor, bcryptHash, NEW_PASSWORD, newAccount, PASSWORD, TOKEN_SECRET } from './helpers.js';

const columns = {
  salt: 'salt',
  stamp: 'stamp',
  disabled: 'disabled',
  email: 'email',
  emailConfirmed: 'confirmed',
  passwordChangedAt: 'changed_at',
  history: 'history',
  secondFactor: 'factor',
};

onDatabases('a table with every column', ({ db, table, serial, pick, run, kind, afterwards }) => {
  const time = pick({ postgres: 'timestamptz', other: 'datetime' });
  const layout = (hashType, more) => `id ${serial}, username varchar(60) not null, password_hash ${hashType},
    salt varchar(60), stamp varchar(36), disabled boolean not null, email varchar(100), confirmed boolean not null,
    changed_at ${time}, history text, factor varchar(500), nickname varchar(60), ${more}`;
  const plain = `users_${process.pid}_${Date.now()}`;
  const store = createSqlStore({ db, table: plain, columns, user: ['id', 'username', 'nickname'] });
  beforeAll(() => table(layout('varchar(255)', 'unique (username), unique (email)'), { name: plain }));

  const hashTypes = pick({
    sqlite: ['text collate nocase', 'blob'],
    postgres: ['text', 'char(200)', 'bytea'],
    mysql: ['varchar(255) character set latin1', 'char(200)', 'binary(200)', 'blob'],
    mssql: ['text', 'VARCHAR(255)', 'char(200)', 'nchar(200)', 'varbinary(255)', 'binary(200)'],
  });
  describe.each(hashTypes)('conformance with tenants and a hash in %s', (hashType) => {
    const name = `${plain}_${hashTypes.indexOf(hashType)}`;
    beforeAll(() => table(layout(hashType, 'tenant varchar(20), unique (tenant, username)'), { name }));
    const scoped = createSqlStore({ db, table: name, columns: { ...columns, scope: 'tenant' } });
    const checks = storeConformance({ store: scoped, scopes: ['acme', 'ACME'] });
    test('leaves no check out', () => expect(checks.length).toBeGreaterThanOrEqual(14));
    for (const check of checks) test(check.name, check.run);
  });

  test('an account goes from sign-up through confirmation, change and reset', async () => {
    const tokens = [];
    const auth = authFor(store, {
      tokenSecret: TOKEN_SECRET,
      sendToken: ({ token }) => void tokens.push(token),
      requireConfirmedEmail: true,
      policy: { history: 3 },
    });
    const ada = { username: 'ada', password: PASSWORD };
    await auth.register({ ...ada, email: 'ada@example.com', profile: { nickname: 'A' } });
    expect(await auth.login(ada)).toMatchObject({ reason: 'email-unconfirmed' });
    expect((await auth.confirmEmail({ token: tokens.pop() })).ok).toBe(true);
    const { id, tag, user } = await auth.login(ada);
    expect(user).toEqual({ id, username: 'ada', nickname: 'A' });
    expect((await auth.resume({ id, tag })).ok).toBe(true);

    expect((await auth.changePassword({ id, currentPassword: PASSWORD, newPassword: NEW_PASSWORD })).ok).toBe(
      true,
    );
    expect((await auth.resume({ id, tag })).ok).toBe(false);
    await auth.requestPasswordReset({ username: 'ada' });
    await expect.poll(() => tokens.length).toBe(1);
    const [token] = tokens;
    expect(await auth.resetPassword({ token, newPassword: PASSWORD })).toMatchObject({
      reason: 'weak-password',
    });
    expect((await auth.resetPassword({ token, newPassword: 'a third way through 19' })).ok).toBe(true);
  });

  test('a login upgrades an old hash and keeps the stamp', async () => {
    const before = await store.create(newAccount('old'), {});
    expect((await authFor(store).login({ username: 'old', password: PASSWORD })).ok).toBe(true);
    const after = await store.findById(before.id, {});
    expect(after).toMatchObject({ hash: expect.stringMatching(/^\$argon2id\$/), stamp: before.stamp });
  });

  test('a taken address is refused', async () => {
    expect(await store.create(newAccount('first', { email: 'same@example.com' }), {})).not.toBeNull();
    expect(await store.create(newAccount('second', { email: 'same@example.com' }), {})).toBeNull();
  });

  test('a profile sets no mapped column, under any spelling', async () => {
    const profile = {
      ID: 9999,
      Password_Hash: 'x',
      username: 'root',
      confirmed: true,
      disabled: true,
      salt: 's',
      Factor: 'JBSWY3DPEHPK3PXP',
    };
    const account = await store.create(newAccount('eve', { profile }), {});
    expect(account).toMatchObject({
      username: 'eve',
      hash: bcryptHash,
      emailConfirmed: false,
      disabled: false,
      salt: null,
      secondFactor: null,
    });
    expect(account.id).not.toBe(9999);
  });

  test('a profile value that is an object is stored as JSON, and an unknown key is named', async () => {
    const { user } = await store.create(newAccount('json', { profile: { nickname: { a: 1 } } }), {});
    expect(user.nickname).toBe('{"a":1}');
    await expect(store.create(newAccount('typo', { profile: { nick: 'x' } }), {})).rejects.toThrow(
      /no column "nick"/,
    );
  });

  test('`user` has an id even if it is not listed, which JSON does not show', async () => {
    const bare = createSqlStore({ db, table: plain, columns, user: ['username'] });
    const { id, user } = await bare.create(newAccount('idless'), {});
    expect([user.id, JSON.stringify(user)]).toEqual([String(id), '{"username":"idless"}']);
  });

  test('a required field that a profile leaves empty is refused, for a taken name as for a free one', async () => {
    const name = await table(`id ${serial}, username varchar(20), password_hash text,
      nick varchar(9) not null, plan varchar(9) not null default 'free'`);
    const strict = createSqlStore({ db, table: name });
    await strict.create(newAccount('taken', { profile: { nick: 'T', plan: undefined } }), {});
    for (const username of ['taken', 'free']) {
      for (const { profile, field } of [
        { profile: { nick: undefined }, field: 'nick' },
        { profile: { nick: null }, field: 'nick' },
        { profile: { nick: 'N', plan: null }, field: 'plan' },
      ]) {
        await expect(strict.create(newAccount(username, { profile }), {})).rejects.toThrow(
          `The field "${field}" is missing.`,
        );
      }
    }
    const filled = createSqlStore({ db, table: name, defaults: () => ({ nick: 'none' }) });
    expect(await filled.create(newAccount('free', { profile: { nick: undefined } }), {})).not.toBeNull();
  });

  test('the field that is taken is named', async () => {
    const name = await table(`id ${serial}, username varchar(20), password_hash text, email varchar(20),
      name varchar(9), nick_name varchar(9) not null unique`);
    const unique = createSqlStore({ db, table: name, columns: { email: 'email' } });
    const accountOf = (username, email, nick) =>
      newAccount(username, { email, profile: { name: 'Ada', nick_name: nick } });
    await unique.create(accountOf('ada', 'a@example.com', 'A'), {});
    const fields = [];
    for (const account of [
      accountOf('ADA', 'b@example.com', 'B'),
      accountOf('bob', 'A@example.com', 'B'),
      accountOf('bob', 'b@example.com', 'A'),
    ]) {
      expect(await unique.create(account, {})).toBeNull();
      fields.push(await unique.findTakenField(account, {}));
    }
    expect(fields.slice(0, 2)).toEqual(['username', 'email']);
    // The name that SQL Server makes up for an index does not mention the column.
    if (kind !== 'mssql') expect(fields[2]).toBe('nick_name');
  });

  if (kind === 'postgres' || kind === 'mysql') {
    test('a profile value that is too long is refused, for a taken name as for a free one', async () => {
      const name = await table(`id ${serial}, username varchar(20), password_hash text, nick varchar(3)`);
      const create = (username, nick) =>
        createSqlStore({ db, table: name }).create(newAccount(username, { profile: { nick } }), {});
      await create('taken', 'Zoë');
      for (const username of ['taken', 'free'])
        await expect(create(username, 'long')).rejects.toThrow('"nick" is too long');
    });
  }

  if (kind !== 'sqlite') {
    test('a required field that a trigger fills may be left empty', async () => {
      const name = await table(
        `id ${serial}, username varchar(20), password_hash text, nick varchar(9) not null`,
      );
      if (kind === 'postgres') {
        await run(
          `create function ${name}() returns trigger language plpgsql as $$ begin new.nick = 'N'; return new; end $$`,
        );
        afterwards(`drop function ${name} cascade`);
      }
      const action = pick({ postgres: `execute function ${name}()`, mysql: "set new.nick = 'N'" });
      await run(
        pick({
          mssql: `create trigger ${name}_t on ${name} instead of insert as
          insert into ${name} (username, password_hash, nick) select username, password_hash, 'N' from inserted`,
          other: `create trigger ${name}_t before insert on ${name} for each row ${action}`,
        }),
      );
      const account = newAccount('ada', { profile: { nick: null } });
      expect(await createSqlStore({ db, table: name }).create(account, {})).not.toBeNull();
    });
  }

  test('an account without a password can be given one', async () => {
    const { id } = await store.create(newAccount('sso'), {});
    await run(`update ${plain} set password_hash = null where id = ${id}`);
    expect(await store.replaceHash({ id, from: '', to: 'x' }, {})).toBe(false);
    expect((await authFor(store).setPassword({ id, newPassword: NEW_PASSWORD })).ok).toBe(true);
  });

  test('a damaged history is an error that does not quote it', async () => {
    const { id } = await store.create(newAccount('torn'), {});
    await run(`update ${plain} set history = '[secret' where id = ${id}`);
    await expect(store.passwordHistory(id, {})).rejects.toThrow(/^This account's history column is not/);
  });

  test('a scope and a scope column each need the other', async () => {
    const scoped = createSqlStore({ db, table: plain, columns: { scope: 'nickname' } });
    const change = { id: 1, from: bcryptHash, to: 'x' };
    for (const [each, call] of [
      [store, { scope: 'acme' }],
      [scoped, {}],
    ]) {
      await expect(each.findByUsername('ada', call)).rejects.toThrow(/columns\.scope/);
      await expect(each.findById(1, call)).rejects.toThrow(/columns\.scope/);
      await expect(each.replaceHash(change, call)).rejects.toThrow(/columns\.scope/);
      await expect(each.create(newAccount('new'), call)).rejects.toThrow(/columns\.scope/);
    }
  });
});
