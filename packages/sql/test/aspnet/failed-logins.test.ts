// .NET locks an account once this count reaches its limit, and resets it at each of its own logins.
import { aspNetUsers } from '@saltcellar/sql';
import { expect, test } from 'vitest';
import { captureWarnings } from '../../../../test/support/warnings.js';
import { onDatabases } from '../databases.js';
import { identityLayout } from '../helpers.js';
import { ADA, authOver, enrol, identityTables } from './tables.js';

onDatabases('AccessFailedCount', (database) => {
  async function withFailures() {
    const { storeWith, sql } = await identityTables(database);
    const auth = authOver(storeWith());
    const session = await auth.register(ADA);
    const fail = () => sql('update "AspNetUsers" set "AccessFailedCount" = 3');
    const row = async () => (await sql('select * from "AspNetUsers"'))[0];
    await fail();
    return { auth, session, fail, row };
  }

  test('is reset by a login, which writes nothing once it is 0', async () => {
    const { auth, session, row } = await withFailures();
    const before = await row();
    await auth.login({ ...ADA, password: 'wrong' });
    await auth.resume(session);
    expect(await row()).toEqual(before);

    await auth.login(ADA);
    const after = await row();
    expect(after).toEqual({ ...before, AccessFailedCount: 0, ConcurrencyStamp: expect.any(String) });
    expect(after.ConcurrencyStamp).not.toBe(before.ConcurrencyStamp);
    await auth.login(ADA);
    expect(await row()).toEqual(after);
  });

  test('is kept until a required code has been given', async () => {
    const { auth, session, fail, row } = await withFailures();
    const [code] = await enrol(auth, session.id);
    await fail();
    const { token } = await auth.login(ADA);
    await auth.verifySecondFactor({ token, code: '000000' });
    expect((await row()).AccessFailedCount).toBe(3);
    await auth.verifySecondFactor({ token, code });
    expect((await row()).AccessFailedCount).toBe(0);
  });

  test('does not fail a login if it cannot be written', async () => {
    const { storeWith, sql } = await identityTables(database, {
      users: `${identityLayout(database.pick)}, check ("AccessFailedCount" > 0)`,
    });
    const [events, warnings] = [[], captureWarnings()];
    const defaults = (account) => ({ ...aspNetUsers.defaults(account), AccessFailedCount: 3 });
    const auth = authOver(storeWith({ defaults }), { onEvent: ({ type }) => void events.push(type) });
    await auth.register(ADA);
    expect((await auth.login(ADA)).ok).toBe(true);
    expect(events).toContain('misconfigured');
    expect(warnings).toEqual([expect.stringContaining('The count of failed logins was not reset')]);
    expect(await sql('select "AccessFailedCount" from "AspNetUsers"')).toEqual([{ AccessFailedCount: 3 }]);
  });
});
