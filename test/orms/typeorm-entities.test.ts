// What docs/orm.md says of TypeORM entities that have relations, and that the app saves itself.
import { createRequire } from 'node:module';
import { MinLength, validateOrReject } from 'class-validator';
import { createAuth, type Login } from 'saltcellar';
import { createTypeOrmStore } from 'saltcellar/orm';
import { describe, expect, onTestFinished, test } from 'vitest';
import { z } from 'zod';
import { hasher, NEW_PASSWORD, TOKEN_SECRET } from '../adapters/fixtures.js';
import { captureWarnings } from '../support/warnings.js';

interface Member {
  email: string;
  password: string;
  devices: string;
  status: { id: number };
  role: { id: number };
}

class Named {
  name: string;
}
MinLength(2)(Named.prototype, 'name');

const require = createRequire(import.meta.url);
const [ACTIVE, PENDING, MEMBER] = [1, 2, 3];
const BOB = { username: 'bob@example.com', email: 'bob@example.com', password: NEW_PASSWORD };

describe.for([
  ['typeorm', { type: 'better-sqlite3', driver: require('libsql') }],
  ['typeorm-oldest', { type: 'sqlite', driver: require('./sqlite3.cjs') }],
] as const)('%s', ([version, driver]) => {
  async function setUp({ selectsDevices = false } = {}) {
    const { DataSource, EntitySchema } = require(version);
    // Every copy of TypeORM keeps its entities under one global name, and the versions cannot share that.
    Reflect.deleteProperty(globalThis, 'typeormMetadataArgsStorage');
    const id = { type: Number, primary: true, generated: true };
    const text = { type: 'text', nullable: true };
    const toLabel = { type: 'many-to-one', target: 'label' };
    const entities = [
      new EntitySchema({ name: 'label', columns: { id } }),
      new EntitySchema({
        name: 'member',
        columns: {
          id,
          email: text,
          password: text,
          name: text,
          devices: { ...text, select: selectsDevices },
        },
        relations: { status: toLabel, role: toLabel },
      }),
    ];
    const dataSource = new DataSource({ ...driver, database: ':memory:', entities, synchronize: true });
    await dataSource.initialize();
    onTestFinished(() => dataSource.destroy());
    await dataSource.query(`insert into label (id) values (${ACTIVE}), (${PENDING}), (${MEMBER})`);

    const members = dataSource.getRepository('member');
    const store = createTypeOrmStore<Member, 'email' | 'role.id'>(members, {
      fields: {
        username: 'email',
        email: 'email',
        hash: 'password',
        devices: 'devices',
        emailConfirmed: 'status.id',
      },
      flagValues: { emailConfirmed: { yes: ACTIVE, no: PENDING } },
      user: ['email', 'role.id'],
    });
    const mails = [];
    const sendToken = (mail) => mails.push(mail);
    const auth = createAuth({
      store,
      hasher,
      tokenSecret: TOKEN_SECRET,
      sendToken,
      confirmEmailOnSignUp: true,
      devices: true,
    });
    const login = (await auth.register({ ...BOB, profile: { 'role.id': MEMBER } })) as Login<unknown>;
    await auth.flush();
    return { members, store, auth, login, mails };
  }

  test("a relation's foreign key is named by its path", async () => {
    const { members, auth, login, mails } = await setUp();
    const keys = () => members.query('select "statusId", "roleId" from member');
    expect(login.user).toEqual({ email: BOB.email, 'role.id': MEMBER });
    expect(await keys()).toEqual([{ statusId: PENDING, roleId: MEMBER }]);
    await auth.confirmEmail({ token: mails[0].token });
    expect(await keys()).toEqual([{ statusId: ACTIVE, roleId: MEMBER }]);
  });

  test("a mail's `to` differs from the user's email address only for a change of address", async () => {
    const { auth, login, mails } = await setUp();
    await auth.requestEmailChange({
      id: login.id,
      currentPassword: BOB.password,
      newEmail: 'new@example.com',
    });
    await auth.flush();
    expect(mails.map(({ to, user }) => [to, user.email])).toEqual([
      [BOB.email, BOB.email],
      ['new@example.com', BOB.email],
    ]);
  });

  test('saving an entity that was loaded earlier keeps a logout', async () => {
    const { members, auth, login } = await setUp();
    const { id, tag } = login;
    const loaded = await members.findOneBy({ id });
    await auth.logout({ id, tag });
    await members.save({ ...loaded, name: 'Bob' });
    expect((await auth.resume({ id, tag })).ok).toBe(false);
  });

  test('a devices column that such an entity would load is refused', async () => {
    await expect(setUp({ selectsDevices: true })).rejects.toThrow(/member.devices .*select: false/);
  });

  describe.for([
    ['class-validator', ({ name }) => validateOrReject(Object.assign(new Named(), { name }))],
    ['Zod', ({ name }) => z.object({ name: z.string().min(2) }).parse({ name })],
  ] as const)('a hook that validates with %s', ([, validate]) => {
    async function signUp(name, options = {}) {
      const { members, store } = await setUp();
      members.manager.connection.subscribers.push({ beforeInsert: ({ entity }) => validate(entity) });
      const auth = createAuth({ store, hasher, tokenSecret: TOKEN_SECRET, sendToken: () => {}, ...options });
      const result = await auth.register({
        username: 'eve@example.com',
        password: NEW_PASSWORD,
        profile: { name },
      });
      return [result.ok || result.reason, Reflect.get(result, 'field'), await members.count()];
    }

    test('refuses the field that it names', async () => {
      expect([await signUp('E'), await signUp('Eve')]).toEqual([
        ['invalid-request', 'name', 1],
        [true, undefined, 2],
      ]);
    });

    test('does not show under requireConfirmedEmail that the address is free', async () => {
      const warnings = captureWarnings();
      expect(await signUp('E', { requireConfirmedEmail: true })).toEqual([true, undefined, 1]);
      expect(warnings).toEqual([expect.stringContaining('"name" is not valid')]);
    });
  });
});
