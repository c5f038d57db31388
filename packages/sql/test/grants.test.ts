// A database login that may read only some columns. The catalogue then leaves the others out.
import { aspNetUsers, createSqlStore, djangoAuthUser, laravelUsers } from '@saltcellar/sql';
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
  ({ url, kind, table, schema, pick, run, serial }) => {
    const identity = identityLayout(pick);
    const laravel = `id ${serial}, name text, email text, email_verified_at date, password text,
      remember_token text, created_at date, updated_at date, deleted_at date`;

    /** Without `readable`, the whole table is granted. */
    async function setUp(preset, layout, readable, place) {
      const name = await table(layout, { schema: place });
      const grantee = pick({ postgres: LOGIN, mysql: `${LOGIN}@'127.0.0.1'` });
      const rights = `select ${readable ? `(${readable})` : ''} on ${name}`;
      await run(`grant ${rights} to ${grantee}`);
      const pathname = kind === 'mysql' && place ? place : new URL(url).pathname;
      const db = Object.assign(new URL(url), { username: LOGIN, pathname }).href;
      const store = createSqlStore({ ...preset, db, table: name });
      const warnings = vi.spyOn(process, 'emitWarning').mockImplementation(() => {});
      onTestFinished(async () => {
        warnings.mockRestore();
        await store.close();
        await run(`revoke ${rights} from ${grantee}`);
      });
      return { store, find: () => store.findByUsername('ada', {}), warnings };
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
      ['two_factor_secret', laravelUsers, `${laravel}, two_factor_secret text`, `${LARAVEL}, deleted_at`],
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
          expect.stringMatching(/cannot tell whether .* has (TwoFactorEnabled|deleted_at|two_factor_)/),
          'SaltcellarWarning',
        ],
      ]);
    });

    test("a hidden flag is an error under the option, unless it is checked by 'nobody'", async () => {
      const { store } = await setUp(aspNetUsers, identity, IDENTITY);
      await expect(store.checkSecondFactorSupport('login', {})).rejects.toThrow(/TwoFactorEnabled/);
      const optedOut = await setUp({ ...aspNetUsers, secondFactorCheckedBy: 'nobody' }, identity, IDENTITY);
      optedOut.warnings.mockClear();
      await optedOut.store.checkSecondFactorSupport('login', {});
      expect([await optedOut.find(), optedOut.warnings.mock.calls]).toEqual([null, []]);
    });

    test.for(pick({ postgres: ['no grant', 'row-level security'], mysql: ['no grant'] }))(
      'a table of devices that is closed by %s is not taken for a missing one',
      async (how) => {
        const place = await schema();
        const devices = await table('user_id int, confirmed bool', {
          schema: place,
          name: 'otp_totp_totpdevice',
        });
        if (kind === 'postgres') await run(`grant usage on schema ${place} to ${LOGIN}`);
        if (how === 'row-level security') {
          await run(`grant select on ${devices} to ${LOGIN}`);
          await run(`alter table ${devices} enable row level security`);
        }
        const layout = `id ${serial}, username text, password text, email text, is_active bool`;
        const { store, find, warnings } = await setUp(djangoAuthUser, layout, undefined, place);
        await expect(store.checkSecondFactorSupport('login', {})).rejects.toThrow(/otp_totp_totpdevice/);
        if (kind === 'postgres') await expect(find()).rejects.toThrow(/may not read.*otp_totp_totpdevice/);
        else expect(warnings.mock.calls).toEqual([[expect.stringMatching(/otp_totp/), 'SaltcellarWarning']]);
      },
    );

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
