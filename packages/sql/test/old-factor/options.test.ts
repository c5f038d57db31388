// Mistakes in the option `oldSecondFactor` name their fix, and never quote a key.
import { aspNetUsers, createSqlStore, laravelUsers } from '@saltcellar/sql';
import { expect, test } from 'vitest';
import { onDatabases } from '../databases.js';
import { ADA, startOldApp, vectorsOf } from './tables.js';

const [{ appKey }] = vectorsOf('fortify-2fa');
const fortify = { from: 'fortify', appKey };
const columns = { ...laravelUsers.columns, secondFactor: 'factor' };

function suite(database) {
  const create = (options) => () =>
    createSqlStore({ db: database.db, ...laravelUsers, columns, oldSecondFactor: fortify, ...options });

  test.for([
    ['fortify', /must be an object/],
    [{ from: 'laravel', appKey }, /"from" must be one of/],
    [{ from: 'fortify', appKey: undefined }, /"appKey" must be/],
    [{ from: 'fortify', appKey: [] }, /"appKey" must be/],
    [{ from: 'fortify', appKey: appKey.replace('base64:', '') }, /Copy APP_KEY whole/],
    [{ from: 'django', appKey }, /no option "appKey"/],
    [{ from: 'devise' }, /needs encryptionKey/],
    [{ from: 'devise', encryptionKey: appKey, primaryKey: appKey }, /primaryKey and keyDerivationSalt/],
  ] as const)('%j is refused at start-up', ([oldSecondFactor, why]) => {
    expect(create({ oldSecondFactor })).toThrow(why);
    expect(create({ oldSecondFactor })).not.toThrow(appKey.slice(-20));
  });

  test.for([
    ['no column of ours', { columns: laravelUsers.columns }, /needs columns.secondFactor/],
    ['a claim that nobody has one', { secondFactorCheckedBy: 'nobody' }, /contradicts/],
    ["another app's preset", { oldSecondFactor: { from: 'django' } }, /preset is for Laravel Fortify/],
    ["ASP.NET's tokens", { userTokens: aspNetUsers.userTokens }, /preset is for ASP.NET/],
  ] as const)('with %s it is refused at start-up', ([, options, why]) => {
    expect(create(options)).toThrow(why);
  });

  test.for([
    [{ secondFactor: 'two_factor_secret' }, /Map a new column/],
    [{ secondFactorEnabled: '!two_factor_confirmed_at' }, /take the "!" off/],
  ] as const)('the columns %j are refused at first use', async ([mapped, why]) => {
    const { connect } = await startOldApp(database, fortify);
    await expect(connect({ columns: mapped }).auth.login(ADA)).rejects.toThrow(why);
  });

  test.for([
    [fortify, 'two_factor_secret'],
    [{ from: 'devise', encryptionKey: 'a key' }, 'otp_required_for_login'],
    [{ from: 'devise', primaryKey: 'a key', keyDerivationSalt: 'a salt' }, 'otp_secret'],
  ] as const)('%j is refused without the column %s', async ([option, column]) => {
    const { run, connect } = await startOldApp(database, option);
    await run(`alter table users drop column ${column}`);
    await expect(connect().auth.login(ADA)).rejects.toThrow(`no column ${column}`);
  });

  test("Django is refused without its tables, and needs no preset's help to find them", async () => {
    const table = await database.table('id integer, username text, password_hash text, factor text');
    const options = {
      db: database.db,
      table,
      columns: { secondFactor: 'factor' },
      oldSecondFactor: { from: 'django' },
    };
    await expect(createSqlStore(options).findById(1, {})).rejects.toThrow('no table otp_totp_totpdevice or');

    await database.table('user_id integer, type text, data text', { name: 'mfa_authenticator' });
    await database.run(`insert into ${table} (id, username) values (1, 'ada')`);
    await database.run(`insert into mfa_authenticator values (1, 'totp', '{}')`);
    expect(await createSqlStore(options).findById(1, {})).toMatchObject({ secondFactorEnabled: true });
  });
}

onDatabases('oldSecondFactor', suite, ['sqlite']);
