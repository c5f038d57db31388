// A database login that may read only some columns. The catalogue then leaves the others out.
import { aspNetUsers, createSqlStore, laravelUsers } from '@saltcellar/sql';
import { expect, onTestFinished, test, vi } from 'vitest';
import { onDatabases } from './databases.js';
import { identityLayout } from './helpers.js';

/** It has the main login's password, and no rights of its own. */
const LOGIN = 'saltcellar_limited';
const IDENTITY = `"Id", "UserName", "NormalizedUserName", "Email", "NormalizedEmail", "EmailConfirmed",
  "PasswordHash", "SecurityStamp", "ConcurrencyStamp", "LockoutEnabled", "LockoutEnd", "AccessFailedCount"`;
const LARAVEL = 'id, name, email, email_verified_at, password, remember_token, created_at, updated_at';

onDatabases(
  'column grants',
  ({ url, kind, table, pick, run, serial }) => {
    const identity = identityLayout(pick);
    const laravel = `id ${serial}, name text, email text, email_verified_at date, password text,
      remember_token text, created_at date, updated_at date, deleted_at date`;

    /** Without `readable`, the whole table is granted. */
    async function setUp(preset, layout, readable) {
      const name = await table(layout);
      const grantee = pick({ postgres: LOGIN, mysql: `${LOGIN}@'127.0.0.1'` });
      const rights = `select ${readable ? `(${readable})` : ''} on ${name}`;
      await run(`grant ${rights} to ${grantee}`);
      const db = Object.assign(new URL(url), { username: LOGIN }).href;
      const store = createSqlStore({ ...preset, db, table: name });
      const warnings = vi.spyOn(process, 'emitWarning').mockImplementation(() => {});
      onTestFinished(async () => {
        warnings.mockRestore();
        await store.close();
        await run(`revoke ${rights} from ${grantee}`);
      });
      return { find: () => store.findByUsername('ada', {}), warnings };
    }

    test.for([
      ['TwoFactorEnabled', aspNetUsers, identity, IDENTITY],
      [
        'two_factor_enabled',
        aspNetUsers,
        identity.replace('TwoFactorEnabled', 'two_factor_enabled'),
        IDENTITY,
      ],
      ['deleted_at', laravelUsers, laravel, LARAVEL],
    ])('a hidden %s is not taken for a missing one in silence', async ([column, ...parameters]) => {
      const { find, warnings } = await setUp(...parameters);
      if (kind === 'postgres') {
        await expect(find()).rejects.toMatchObject({
          code: 'SALTCELLAR_INVALID_OPTION',
          message: expect.stringContaining(`may not read the column ${column as string}`),
        });
        return;
      }
      expect(await find()).toBeNull();
      expect(warnings.mock.calls).toEqual([
        [
          expect.stringMatching(/cannot tell whether .* has (TwoFactorEnabled|deleted_at)/),
          'SaltcellarWarning',
        ],
      ]);
    });

    test('a table without the flag works under column grants', async () => {
      const { find } = await setUp(aspNetUsers, identity.replace('TwoFactorEnabled', 'Other'), IDENTITY);
      expect(await find()).toBeNull();
    });

    const unmapped = { ...aspNetUsers, columns: { ...aspNetUsers.columns, secondFactorEnabled: undefined } };
    test.for([
      ['the flag is granted', aspNetUsers, identity, `${IDENTITY}, "TwoFactorEnabled"`],
      ['the whole table is granted', aspNetUsers, identity.replace('TwoFactorEnabled', 'Other')],
      ['the role is switched off', unmapped, identity, IDENTITY],
    ])('nothing is said when %s', async ([, ...parameters]) => {
      const { find, warnings } = await setUp(...parameters);
      expect([await find(), warnings.mock.calls]).toEqual([null, []]);
    });
  },
  ['postgres', 'mysql'],
);
