import { createSqlStore } from '@saltcellar/sql';
import { expect, test } from 'vitest';
import { onDatabases } from './databases.js';
import { bcryptHash, newAccount } from './helpers.js';

const email = 'ada@example.com';
const columns = { email: 'username', active: 'status', emailConfirmed: 'status' };

onDatabases('flagValues', ({ db, table, serial, pick, run, kind, afterwards }) => {
  const WORDS = { pending: 'pending', active: 'active', vip: 'vip', banned: 'yes' };
  const NUMBERS = { pending: 2, active: 3, vip: 0, banned: 1 };
  const LABELS = "'yes', 'vip', 'active', 'pending'";
  const tableWith = (type) =>
    table(`id ${serial}, username varchar(40), password_hash text, factor text, status ${type}`);

  async function enumType() {
    if (kind !== 'postgres') return pick({ mysql: `enum(${LABELS})`, other: 'char(9)' });
    const name = `status_${process.pid}`;
    await run(`create type ${name} as enum (${LABELS})`);
    afterwards(`drop type ${name}`);
    return name;
  }

  test.each([
    ['text', () => 'varchar(9)', WORDS],
    ['an enum or padded text', enumType, WORDS],
    ['an integer', () => 'integer', NUMBERS],
  ])('one status column of %s says who is active and confirmed', async (_title, type, status) => {
    const { pending, active, vip, banned } = status;
    const name = await tableWith(await type());
    const flagValues = {
      active: { yes: [pending, active, vip] },
      emailConfirmed: { yes: [active, vip], no: pending },
    };
    const store = createSqlStore({ db, table: name, columns, flagValues });
    const setStatus = (value) =>
      run(`update ${name} set status = ${typeof value === 'string' ? `'${value}'` : value}`);
    const stored = async () => String((await run(`select status from ${name}`))[0].status).trim();
    const confirm = () => store.confirmEmail({ id: 1, email }, {});

    expect(await store.create(newAccount(email), {})).toMatchObject({
      disabled: false,
      emailConfirmed: false,
    });
    expect([await stored(), await confirm(), await stored(), await confirm()]).toEqual([
      String(pending),
      true,
      String(active),
      false,
    ]);

    for (const unlisted of [banned, null]) {
      await setStatus(unlisted);
      expect(await store.findById(1, {})).toMatchObject({ disabled: true, emailConfirmed: false });
      expect([await confirm(), await stored()]).toEqual([false, String(unlisted)]);
    }

    await setStatus(vip);
    expect(await store.changeEmail({ id: 1, from: email, to: 'new@example.com', hash: bcryptHash }, {})).toBe(
      true,
    );
    expect(await stored()).toBe(String(vip));
  });

  test('`disabled` opens an account only for a listed no, which may be null', async () => {
    const name = await tableWith('varchar(9)');
    const store = createSqlStore({
      db,
      table: name,
      columns: { disabled: 'status' },
      flagValues: { disabled: { no: ['ok', null] } },
    });
    const answers = [(await store.create(newAccount('ada'), {})).disabled];
    for (const value of ['null', "'OK'", "'false'", "''"]) {
      await run(`update ${name} set status = ${value}`);
      answers.push((await store.findById(1, {})).disabled);
    }
    expect(answers).toEqual([false, false, true, true, true]);
  });

  test('the second-factor flag is written in its own words, and is on for any other', async () => {
    const name = await tableWith('varchar(9)');
    const store = createSqlStore({
      db,
      table: name,
      columns: { secondFactor: 'factor', secondFactorEnabled: 'status' },
      flagValues: { secondFactorEnabled: { yes: 'totp', no: 'none' } },
    });
    expect((await store.create(newAccount('ada'), {})).secondFactorEnabled).toBe(false);
    expect(await store.replaceSecondFactor({ id: 1, from: null, to: 'key', stamp: 'new' }, {})).toBe(true);
    expect(await run(`select status from ${name}`)).toEqual([{ status: 'totp' }]);
    await run(`update ${name} set status = 'off'`);
    expect((await store.findById(1, {})).secondFactorEnabled).toBe(true);
  });
});

test.each([
  [{ active: { no: 'x' } }, { active: 's' }, /flagValues\.active needs `yes`/],
  [{ active: { yes: [] } }, { active: 's' }, /flagValues\.active needs `yes`/],
  [{ disabled: { yes: 'x' } }, { disabled: 's' }, /flagValues\.disabled needs `no`/],
  [{ active: { yes: 'x' } }, {}, /needs columns\.active/],
  [{ active: { yes: 'x' } }, { active: '!s' }, /remove the "!"/],
  [{ active: { yes: [1, 2], no: '2' } }, { active: 's' }, /both yes and no/],
  [{ active: { yes: true } }, { active: 's' }, /a string, a number, null/],
  [{ active: { yse: 'x' } }, { active: 's' }, /yse/],
  [{ hash: { yes: 'x' } }, {}, /hash/],
  [{ active: { yes: 'x' } }, columns, /cannot be one column, unless flagValues describes each/],
])('flagValues %j with %j is an error at start-up', (flagValues, given, message) => {
  expect(() => createSqlStore({ db: 'sqlite:unused.db', table: 't', columns: given, flagValues })).toThrow(
    message,
  );
});
