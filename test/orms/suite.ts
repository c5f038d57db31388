// What every ORM store must do. Each model hides its hash, hashes it again in a hook, and has soft deletes.
import { randomUUID } from 'node:crypto';
import { storeConformance } from 'saltcellar';
import { describe, expect, onTestFinished, test } from 'vitest';
import { authFor, bcryptHash, NEW_PASSWORD, newAccount, PASSWORD } from '../../packages/sql/test/helpers.js';
import { captureWarnings } from '../support/warnings.js';

// Drivers and ORMs disagree on the zone of a time, which shows only away from UTC.
process.env.TZ = 'Asia/Kolkata';

/** The models, by the type of their id. `loose` has no unique index. */
export const MODELS = { users: 'integer', loose: 'integer', big: 'bigint', uuids: 'uuid' };
export const BIG = 9007199254740993n;
export const hashAgain = (text) => `hashed again: ${text.length}`;

export const FIELDS = {
  hash: 'password',
  stamp: 'stamp',
  email: 'email',
  emailConfirmed: 'confirmed',
  passwordChangedAt: 'changedAt',
  history: 'history',
  secondFactor: 'factor',
  secondFactorEnabled: 'factorOn',
  devices: 'devices',
};

const ODD = [
  undefined,
  null,
  '',
  {},
  { $ne: null },
  { not: 0 },
  [1],
  NaN,
  true,
  '1 or 1',
  '1.0',
  '01',
  'a\0',
];
const QUOTED = ["z' or id=1) #", "z' or 1))) #", "z\\' or 1 #", '%', '.*', ':value0', '$1', '?', '😀'];

/**
 * `orm.store(model, options)` makes a store. `insert`, `update` and `rows` go round the ORM, and
 * `queries()` counts what it has sent.
 */
export function ormSuite(orm) {
  const storeOf = (model, options = {}) =>
    orm.store(model, { ...options, fields: { ...FIELDS, ...options.fields } });
  const idField = orm.idField ?? 'id';

  describe.each([
    ['users', {}, undefined],
    ['loose', { fields: { scope: 'tenant' } }, ['acme', 'ACME']],
  ])('conformance of %s', (model, options, scopes) => {
    // The model is there only once the tests run.
    const methods = [
      'findByUsername',
      'findById',
      'create',
      'replaceHash',
      'setPassword',
      'confirmEmail',
      'passwordHistory',
      'replaceSecondFactor',
      'replaceDevices',
      'maxDevicesLength',
      'changeEmail',
    ];
    let real;
    const store = Object.fromEntries(
      methods.map((name) => [name, (...given) => (real ??= storeOf(model, options))[name](...given)]),
    );
    // The second model differs only in its tenants and its lack of a unique index.
    const checks = storeConformance({ store, scopes }).filter(
      ({ name }) => !scopes || /tenant|^create/.test(name),
    );
    for (const check of checks) test(check.name, check.run);
  });

  test('an account is made with the defaults of its model, and no hook spoils its password', async () => {
    const auth = authFor(storeOf('users', { user: [idField, 'username', 'confirmed', 'role', 'changedAt'] }));
    const ada = { username: "d'arcy \\", password: PASSWORD };
    const { id, user } = await auth.register({
      ...ada,
      profile: { password: 'mine', factor: 'x', confirmed: true },
    });
    expect(JSON.parse(JSON.stringify(user))).toEqual({
      [idField]: id,
      username: ada.username,
      confirmed: false,
      role: 'member',
      changedAt: expect.any(String),
    });
    expect(Math.abs(user.changedAt - Date.now())).toBeLessThan(600_000);
    expect((await auth.login(ada)).ok).toBe(true);
    expect((await auth.changePassword({ id, currentPassword: PASSWORD, newPassword: NEW_PASSWORD })).ok).toBe(
      true,
    );
    expect((await auth.login({ ...ada, password: NEW_PASSWORD })).ok).toBe(true);
  });

  test('`user` has the id as a string even if it is not listed, which JSON does not show', async () => {
    const { id, user } = await storeOf('users', { user: ['username'] }).create(newAccount('idless'), {});
    expect([user.id, JSON.stringify(user)]).toEqual([String(id), '{"username":"idless"}']);
  });

  test('an account says who is to ask for its code', async () => {
    const profile = { factorOn: true };
    const create = (name, options) => storeOf('users', options).create(newAccount(name, { profile }), {});
    expect(await create('checked', { secondFactorCheckedBy: 'app' })).toMatchObject({
      secondFactorEnabled: true,
      appChecksSecondFactor: true,
    });
    const shown = await create('shown', { user: ['factorOn'] });
    expect([shown.appChecksSecondFactor, shown.userShowsSecondFactor]).toEqual([undefined, true]);
  });

  if (orm.isSqlite) {
    test('text that is no UTF-8 in a field of `user` does not end the process', async () => {
      const latin = { toString: () => "cast(x'5a6feb' as text)" };
      await orm.insert('users', { username: 'latin', role: latin, tenant: 'Zoë' });
      // Other tests read the whole table.
      onTestFinished(() => orm.update('users', 'latin', { role: null }));
      const { user } = await storeOf('users', { user: ['role', 'tenant'] }).findByUsername('latin', {});
      expect(user).toEqual({ role: 'Zo\ufffd', tenant: 'Zoë' });
    });
  }

  test('an address that the column cannot hold is a miss', async () => {
    const store = storeOf('users', { loginBy: ['username', 'email'] });
    await store.create(newAccount('unheld', { email: 'a?@example.com' }), {});
    expect(await store.findByUsername('a?@example.com', {})).not.toBeNull();
    expect(await store.findByUsername('a😀@example.com', {})).toBeNull();
  });

  test('the swap sees case, spaces and null', async () => {
    const store = storeOf('users');
    const { id } = await store.create(newAccount('exact', { hash: 'Hash ' }), {});
    const swap = (from) =>
      store.setPassword({ id, from, to: 'new', stamp: randomUUID(), passwordChangedAt: new Date() }, {});
    for (const from of ['Hash', 'hash ', 'Hásh ', '', null]) expect(await swap(from)).toBe(false);
    await orm.update('users', 'exact', { password: null });
    expect([await swap(''), await swap(null), await swap(null)]).toEqual([false, true, false]);
  });

  test('a list of devices is swapped exactly, and nothing else is written', async () => {
    const store = storeOf('users');
    const created = await store.create(newAccount('roamer'), {});
    const swap = (from, to) => store.replaceDevices({ id: created.id, from, to }, {});
    expect([created.devices, await swap('', 'x'), await swap(null, 'List ')]).toEqual([null, false, true]);
    for (const from of ['List', 'list ', null]) expect(await swap(from, 'x')).toBe(false);
    const racers = await Promise.all([1, 2, 3, 4].map(() => swap('List ', 'next')));
    expect(racers.filter(Boolean)).toHaveLength(1);
    expect(await store.findById(created.id, {})).toEqual({ ...created, devices: 'next' });
    expect(() => storeOf('users', { user: ['devices'] })).toThrow(/the devices column/);
  });

  test.each(['users', 'loose'])(
    'a change of email address in %s is refused if it is taken',
    async (model) => {
      const store = storeOf(model);
      const create = (name, email) => store.create(newAccount(name, { email }), {});
      const { id } = await create('old@move.example', 'old@move.example');
      await create('holder', 'held@move.example');
      await create('named@move.example', 'other@move.example');
      await create('hidden holder', 'hidden@move.example');
      await orm.update(model, 'hidden holder', { deletedAt: '2020-01-01 00:00:00' });
      const change = (to) => store.changeEmail({ id, from: 'old@move.example', to, hash: bcryptHash }, {});
      for (const to of ['HELD@move.example', 'named@move.example']) expect(await change(to)).toBe(false);
      // Only the unique index knows of a row that the model hides.
      if (model === 'users') expect(await change('hidden@move.example')).toBe(false);
      expect(await change('new@move.example')).toBe(true);
      expect(await store.findById(id, {})).toMatchObject({
        username: 'new@move.example',
        email: 'new@move.example',
        emailConfirmed: true,
        hash: bcryptHash,
      });
    },
  );

  test('both spellings of an international email domain are one account', async () => {
    const store = storeOf('users', { loginBy: ['username', 'email'] });
    const { id } = await store.create(newAccount('reader', { email: 'ada@xn--bcher-kva.example' }), {});
    expect((await store.findByUsername('ada@Bücher.example', {})).id).toBe(id);
    expect(await store.create(newAccount('second reader', { email: 'ada@bücher.example' }), {})).toBeNull();
  });

  test('one status field serves two flags', async () => {
    const store = storeOf('users', {
      fields: { active: 'role', emailConfirmed: 'role' },
      flagValues: {
        active: { yes: ['pending', 'active'] },
        emailConfirmed: { yes: 'active', no: 'pending' },
      },
      user: ['role'],
    });
    const email = 'status@example.com';
    const { id, ...created } = await store.create(newAccount('status', { email }), {});
    expect(created).toMatchObject({ user: { role: 'pending' }, disabled: false, emailConfirmed: false });
    expect(await store.confirmEmail({ id, email }, {})).toBe(true);
    expect(await store.findById(id, {})).toMatchObject({ user: { role: 'active' }, emailConfirmed: true });
    await orm.update('users', 'status', { role: 'banned' });
    expect(await store.confirmEmail({ id, email }, {})).toBe(false);
    expect(await store.findById(id, {})).toMatchObject({ disabled: true, emailConfirmed: false });
  });

  test('the field that is taken is named, even if only a unique index knows', async () => {
    const store = storeOf('users', { fields: { email: undefined, emailConfirmed: undefined } });
    await store.create(newAccount('first comer', { profile: { email: 'first@example.com' } }), {});
    const late = newAccount('late comer', { profile: { role: 'member', email: 'first@example.com' } });
    expect([await store.create(late, {}), await store.findTakenField(late, {})]).toEqual([null, 'email']);
    expect(await store.findTakenField(newAccount('First Comer'), {})).toBe('username');
  });

  test('no odd id or name finds or changes anyone', async () => {
    const store = storeOf('users');
    await store.create(newAccount('bystander'), {});
    const before = await orm.rows('users');
    for (const odd of [...ODD, ...QUOTED]) {
      expect(await store.findById(odd, {})).toBeNull();
      expect(await store.findByUsername(odd, {})).toBeNull();
      expect(await store.replaceHash({ id: odd, from: bcryptHash, to: 'x' }, {})).toBe(false);
    }
    expect(await orm.rows('users')).toEqual(before);
  });

  test('quotes in a sign-up are stored as they are', async () => {
    const store = storeOf('users', { user: ['role'] });
    for (const name of QUOTED) {
      const { id } = await store.create(newAccount(name, { profile: { role: name } }), {});
      expect(await store.findByUsername(name, {})).toMatchObject({
        id,
        username: name,
        user: { role: name },
      });
    }
  });

  test('a deleted account is neither found nor written, and its unique name stays taken', async () => {
    const store = storeOf('users');
    const { id } = await store.create(newAccount('gone'), {});
    await orm.update('users', 'gone', { deletedAt: '2020-01-01 00:00:00' });
    expect(await store.findById(id, {})).toBeNull();
    expect(await store.findByUsername('gone', {})).toBeNull();
    expect(await store.replaceHash({ id, from: bcryptHash, to: 'x' }, {})).toBe(false);
    expect(await authFor(store).register({ username: 'gone', password: PASSWORD })).toMatchObject({
      reason: 'username-taken',
    });
  });

  // As in a table whose key is the tenant and the id, under a model that shows one tenant.
  test('a hidden row that has the same id is neither written nor taken for the one that is shown', async () => {
    await orm.insert('users', { username: 'shown twin', role: 'twin' });
    await orm.insert('users', { username: 'hidden twin', role: 'twin', deletedAt: '2020-01-01 00:00:00' });
    const store = storeOf('users', { fields: { id: 'role' } });
    const refused = ({ message }) => expect(message).toMatch(/fields\.id.*fields\.scope/) && null;
    const change = { id: 'twin', from: null, to: 'new', stamp: randomUUID(), passwordChangedAt: new Date() };
    await store.setPassword(change, {}).catch(refused);
    expect(await store.findByUsername('hidden twin', {}).catch(refused)).toBeNull();
    await orm.update('users', 'hidden twin', { deletedAt: null });
    expect((await storeOf('users').findByUsername('hidden twin', {})).hash).toBeNull();
  });

  if (orm.roundsNewIds) {
    test("a sign-up whose id the driver rounds leaves its neighbour's hash alone", async () => {
      await orm.insert('loose', { id: BIG - 1n, username: 'neighbour', password: 'her own' });
      const store = storeOf('loose');
      await expect(store.create(newAccount('newcomer'), {})).rejects.toThrow(/could not be read back/);
      expect((await store.findByUsername('neighbour', {})).hash).toBe('her own');
    });
  }

  test('a sign-up never overwrites the row whose id it is given', async () => {
    const { id } = await storeOf('uuids').create(newAccount('first'), {});
    const store = storeOf('uuids', { defaults: () => ({ [idField]: id }) });
    await expect(
      store.create(newAccount('second'), {}).then((made) => made ?? Promise.reject(new Error('refused'))),
    ).rejects.toThrow();
    expect((await store.findById(id, {})).username).toBe('first');
  });

  test.each(orm.idModels ?? ['users', 'big', 'uuids'])(
    'an id of %s works after a trip through JSON',
    async (model) => {
      const store = storeOf(model);
      if (model === 'big') {
        await orm.insert(model, { id: BIG - 1n, username: 'neighbour', password: bcryptHash });
        await orm.insert(model, { id: BIG, username: 'traveller', password: bcryptHash });
      } else await store.create(newAccount('traveller'), {});
      const auth = authFor(store);
      const { id, tag, user } = JSON.parse(
        JSON.stringify(await auth.login({ username: 'traveller', password: PASSWORD })),
      );
      expect(user).toEqual({ [idField]: model === 'big' ? String(BIG) : id, username: 'traveller' });
      expect((await auth.resume({ id, tag })).user.username).toBe('traveller');
      expect((await store.findById(String(id), {})).hash).toMatch(/^\$argon2id/);
      expect((await store.findByUsername('neighbour', {}))?.hash).toBe(
        model === 'big' ? bcryptHash : undefined,
      );
    },
  );

  test('a name or an address logs in, in any case, with as many queries as a miss', async () => {
    await orm.insert('users', { username: 'McKay', email: 'Bob@Example.com', password: bcryptHash });
    const store = storeOf('users', {
      loginBy: ['username', 'email'],
      normalize: (name) => name.toLowerCase(),
    });
    expect((await store.findByUsername('MCKAY', {})).username).toBe('McKay');
    const [start, hit] = [orm.queries(), await store.findByUsername('bob@example.COM', {})];
    const [middle, miss] = [orm.queries(), await store.findByUsername('rob@example.COM', {})];
    expect([hit.username, miss]).toEqual(['McKay', null]);
    expect(middle - start).toBeGreaterThan(0);
    expect(orm.queries() - middle).toBe(middle - start);
    expect(await store.create(newAccount('eve', { email: 'bob@example.com' }), {})).toBeNull();
  });

  test('a field that the model lacks is an error at start-up, which lists those that it has', () => {
    expect(() => storeOf('users', { fields: { hash: 'pasword' } })).toThrow(
      /fields\.hash.*"pasword".*It has: .*password/,
    );
    expect(() => storeOf('users', { user: ['nick'] })).toThrow(/user: .*"nick"/);
    expect(() => storeOf('users', { user: ['password'] })).toThrow(/the hash column/);
  });

  if (orm.hasWidths) {
    test('a hash column that is too short is never written', async () => {
      const warnings = captureWarnings();
      const store = storeOf('users', { fields: { hash: 'role' } });
      await orm.insert('users', { username: 'narrow', role: bcryptHash });
      const auth = authFor(store, { onEvent: () => undefined });
      expect((await auth.login({ username: 'narrow', password: PASSWORD })).ok).toBe(true);
      expect((await store.findByUsername('narrow', {})).hash).toBe(bcryptHash);
      expect(warnings).toEqual([expect.stringMatching(/^column-too-short/)]);
      await expect(auth.register({ username: 'new', password: PASSWORD })).rejects.toThrow(
        /holds 60.*ALTER TABLE/,
      );
      expect(await store.create(newAccount('n'.repeat(41), { hash: 'h' }), {})).toBeNull();
    });
  }
}
