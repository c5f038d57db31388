// The ORM stores share one reader of the old apps' columns. It reaches columns that the model does not list.
import { createRequire } from 'node:module';
import { createMongooseStore, createSequelizeStore } from 'saltcellar/orm';
import { afterAll, expect, test } from 'vitest';
import { onDatabases } from '../../packages/sql/test/databases.js';
import { authFor, bcryptHash, TOKEN_SECRET } from '../../packages/sql/test/helpers.js';
import { ADA, outcomeOf, PROOF, vectorsOf } from '../../packages/sql/test/old-factor/tables.js';
import { codeOf, secondFactor } from '../support/authenticator.js';
import { captureWarnings } from '../support/warnings.js';

const require = createRequire(import.meta.url);
const [{ appKey, row, expected }] = vectorsOf('fortify-2fa');
const oldSecondFactor = { from: 'fortify', appKey };
const fields = { hash: 'password', secondFactor: 'factor' };

function suite({ url, table, run }) {
  const { Sequelize, DataTypes } = require('sequelize');
  const sequelize = new Sequelize(url, { dialectModule: require('./sqlite3.cjs'), logging: false });
  afterAll(() => sequelize.close());
  const attributes = { username: DataTypes.TEXT, password: DataTypes.TEXT, factor: DataTypes.TEXT };
  const modelOf = (tableName: string) =>
    sequelize.define(tableName, attributes, { tableName, timestamps: false });

  test("Fortify's key and recovery codes are carried over", async () => {
    const users = await table(`id integer primary key, username text, password text, factor text,
      two_factor_secret text, two_factor_recovery_codes text, two_factor_confirmed_at datetime`);
    await run(`insert into ${users} values (1, '${ADA.username}', '${bcryptHash}', null,
      '${row.two_factor_secret}', '${row.two_factor_recovery_codes}', '2020-01-01 00:00:00')`);
    const store = createSequelizeStore(modelOf(users), { fields, oldSecondFactor });
    const auth = authFor(store, { secondFactor, tokenSecret: TOKEN_SECRET });
    const give = async (code: string) =>
      outcomeOf(await auth.verifySecondFactor({ token: (await auth.login(ADA)).token, code }));

    const [first, second] = expected.codes;
    expect([await give(codeOf(expected.key)), await give(first), await give(first)]).toEqual([
      'ok',
      'ok',
      'invalid-code',
    ]);
    await auth.removeSecondFactor({ ...PROOF, code: second });
    expect(outcomeOf(await auth.login(ADA))).toBe('ok');
    expect(await run(`select * from ${users}`)).toMatchObject([row]);
  });

  test("Fortify's flag is obeyed without the option too, though the model does not list it", async () => {
    const users = await table(
      'id integer primary key, username text, password text, factor text, two_factor_confirmed_at datetime',
    );
    await run(
      `insert into ${users} values (1, '${ADA.username}', '${bcryptHash}', null, '2020-01-01 00:00:00')`,
    );
    captureWarnings();
    const auth = authFor(createSequelizeStore(modelOf(users), { fields }));
    expect(await auth.login(ADA)).toEqual({ ok: false, reason: 'second-factor-required' });
  });

  test('Django, and any old app on Mongoose, are refused at start-up', () => {
    const django = { fields, oldSecondFactor: { from: 'django' } };
    expect(() => createSequelizeStore(modelOf('users'), django)).toThrow('Use createSqlStore');
    const { model, Schema } = require('mongoose');
    const User = model('User', new Schema({ username: String, password: String, factor: String }));
    expect(() => createMongooseStore(User, { fields, oldSecondFactor })).toThrow('reads SQL tables');
  });
}

onDatabases('oldSecondFactor on a model', suite, ['sqlite']);
