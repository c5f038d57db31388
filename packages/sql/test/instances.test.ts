// Devices under parallel requests, on two instances that each have their own connections to one database.
import { createSqlStore } from '@saltcellar/sql';
import { expect, test } from 'vitest';
import { onDatabases } from './databases.js';
import { authFor, NEW_PASSWORD, PASSWORD, TOKEN_SECRET } from './helpers.js';

const ADA = { username: 'ada', password: PASSWORD };

onDatabases('two instances with devices', ({ db, connect, table, serial, kind }) => {
  async function start() {
    const name = await table(
      `id ${serial}, username varchar(20), password_hash varchar(255), stamp varchar(36), devices varchar(4000)`,
    );
    // SQLite's driver blocks, so a second connection in this process would wait for the first for ever.
    const instances = [db, kind === 'sqlite' ? db : connect()].map((each) =>
      authFor(createSqlStore({ db: each, table: name, columns: { stamp: 'stamp', devices: 'devices' } }), {
        tokenSecret: TOKEN_SECRET,
        devices: true,
      }),
    );
    const first = await instances[0].register(ADA);
    const onBoth = (count, work) =>
      Promise.all(Array.from({ length: count }, (_, index) => work(instances[index % 2], index)));
    const alive = (logins) =>
      onBoth(logins.length, async (auth, index) => (await auth.resume(logins[index])).ok);
    return { instances, first, onBoth, alive };
  }

  test('20 logins at once all survive, and so do those that 10 logouts at once leave', async () => {
    const { onBoth, alive } = await start();
    const logins = await onBoth(20, (auth) => auth.login(ADA));
    expect(await alive(logins)).toEqual(Array(20).fill(true));
    await onBoth(10, (auth, index) => auth.logout(logins[index]));
    expect(await alive(logins)).toEqual([...Array(10).fill(false), ...Array(10).fill(true)]);
  });

  test('parallel refreshes get the same successor, which works', async () => {
    const { instances, first, onBoth } = await start();
    const results = await onBoth(10, (auth) => auth.refresh(first));
    expect(results).toEqual(Array(10).fill({ ...first, refreshToken: results[0].refreshToken }));
    expect(results[0].refreshToken).not.toBe(first.refreshToken);
    expect((await instances[1].refresh(results[0])).ok).toBe(true);
  });

  test('a refresh whose reply was lost can be tried again on the other instance', async () => {
    const { instances, first } = await start();
    const lost = await instances[0].refresh(first);
    expect([lost.ok, await instances[1].refresh(first)]).toEqual([true, lost]);
  });

  test.for([
    ['a logout', (auth, login) => auth.logout(login)],
    ['a change of password', (auth, { id }) => auth.setPassword({ id, newPassword: NEW_PASSWORD })],
  ])('nothing that a refresh gives outlives %s that it races', async ([, end]) => {
    const { instances, first, alive } = await start();
    for (let round = 0; round < 8; round++) {
      const login = await instances[0].loginById({ id: first.id });
      const later = new Promise((resolve) => setTimeout(resolve, round));
      const [ended, refreshed] = await Promise.all([
        end(instances[0], login),
        later.then(() => instances[1].refresh(login)),
      ]);
      const latest = refreshed.ok ? refreshed : login;
      expect([ended.ok, await alive([login, latest]), (await instances[0].refresh(latest)).ok]).toEqual([
        true,
        [false, false],
        false,
      ]);
    }
  });

  test('endSessions on one instance ends everything on the other', async () => {
    const { instances, first, alive } = await start();
    expect(await instances[0].endSessions({ id: first.id })).toEqual({ ok: true });
    expect([await alive([first, first]), (await instances[1].refresh(first)).ok]).toEqual([
      [false, false],
      false,
    ]);
    expect(await alive([await instances[1].login(ADA)])).toEqual([true]);
  });
});
