// The three ways to SQL Server: a URL, an ADO.NET connection string and the app's own pool.
import { createRequire } from 'node:module';
import { aspNetUsers, createSqlStore } from 'saltcellar/sql';
import { describe, expect, onTestFinished, test } from 'vitest';
import { onDatabases } from '../../packages/sql/test/databases.js';
import {
  authFor,
  identityLayout,
  PASSWORD,
  TOKEN_SECRET,
  TOKENS_LAYOUT,
} from '../../packages/sql/test/helpers.js';
import { connectionStringOf, poolConfigOf } from '../../packages/sql/test/sql-server/server.js';
import { codeOf, secondFactor } from '../support/authenticator.js';

const require = createRequire(import.meta.url);
const ADA = { username: 'ada', password: PASSWORD };

onDatabases(
  'node-mssql',
  ({ url, table, schema, pick, run }) => {
    async function identityTables(tokensLayout = TOKENS_LAYOUT) {
      const place = await schema();
      await table(tokensLayout, { schema: place, name: 'AspNetUserTokens' });
      return table(identityLayout(pick), { schema: place, name: 'AspNetUsers' });
    }
    /** Setting up an authenticator takes a transaction. */
    async function signUpAndEnrol(store) {
      const auth = authFor(store, { secondFactor, tokenSecret: TOKEN_SECRET });
      const { id } = await auth.register(ADA);
      const { secret, token } = await auth.beginTotp({ id, currentPassword: PASSWORD });
      await auth.confirmTotp({ id, token, code: codeOf(secret) });
      return (await auth.login(ADA)).reason;
    }

    test.each([
      ['a URL', url],
      ['a connection string', connectionStringOf(url)],
    ])('%s serves until the store is closed', async (_title, db) => {
      const store = createSqlStore({ db, ...aspNetUsers, table: await identityTables() });
      expect(await signUpAndEnrol(store)).toBe('second-factor-required');
      await store.close();
      await expect(store.findById('a', {})).rejects.toThrow(/destroyed/);
    });

    test('a certificate that nobody vouches for is refused, with the two ways on', async () => {
      const store = createSqlStore({ db: url.split('?')[0], table: 'users' });
      onTestFinished(() => store.close());
      await expect(store.findById(1, {})).rejects.toThrow(/NODE_EXTRA_CA_CERTS.*TrustServerCertificate/);
    });

    describe.each(['mssql', 'mssql-oldest'])('a pool of %s', (version) => {
      function newPool(more = {}) {
        const pool = new (require(version).ConnectionPool)({ ...poolConfigOf(url), ...more });
        onTestFinished(() => pool.close());
        return pool;
      }

      test('is connected if need be, serves in any row mode, and is never opened again', async () => {
        const pool = newPool({ arrayRowMode: true, stream: true });
        const store = createSqlStore({ db: pool, ...aspNetUsers, table: await identityTables() });
        expect(await signUpAndEnrol(store)).toBe('second-factor-required');
        expect(store).not.toHaveProperty('close');
        await pool.close();
        await expect(store.findByUsername('ada', {})).rejects.toThrow(/closed/);
      });

      test('rolls a transaction back, and reports the error that ended it', async () => {
        const users = await identityTables(`${TOKENS_LAYOUT}, check ("Name" <> 'RecoveryCodes')`);
        const store = createSqlStore({ db: await newPool().connect(), ...aspNetUsers, table: users });
        const error = await signUpAndEnrol(store).catch((each) => each);
        expect(String(error.cause ?? error)).toMatch(/check constraint/i);
        expect(await run(`select * from ${users.replace('Users', 'UserTokens')}`)).toEqual([]);
      });
    });
  },
  ['mssql'],
);
