// What happens to a carried-over second factor when either app changes it.
import { describe, expect, test } from 'vitest';
import { codeOf } from '../../../../test/support/authenticator.js';
import { expectWarnings } from '../../../../test/support/warnings.js';
import { onDatabases } from '../databases.js';
import stored from '../fixtures/second-factor-v3.json' with { type: 'json' };
import { ADA, addOtpDevice, BOB, NOW, outcomeOf, PROOF, startOldApp, vectorsOf } from './tables.js';

expectWarnings(/^unreadable-second-factor:/);

const [otp, nextOtp] = vectorsOf('django-otp');
const [fortify] = vectorsOf('fortify-2fa');
const KEY = otp.expected.base32;
const NEXT_KEY = nextOtp.expected.base32;
const [FIRST_CODE, SECOND_CODE] = otp.staticTokens;
const REFUSED = { ok: false, reason: 'second-factor-required' };

async function enrol(auth, proof) {
  const { secret, token } = await auth.beginTotp(proof);
  return { secret, ...(await auth.confirmTotp({ id: proof.id, token, code: codeOf(secret) })) };
}

function suite(database) {
  describe.each([
    ['no stamp', {}],
    ['a stamp', { stamp: 'stamp' }],
    ['a flag of our own', { secondFactorEnabled: 'own_flag' }],
  ])('in a table with %s', (_title, columns) => {
    async function start() {
      const app = await startOldApp(database, { from: 'django' }, columns);
      await addOtpDevice(app, otp);
      return { ...app, replaceKeyThere: () => app.update('otp_totp_totpdevice', { key: nextOtp.row.key }) };
    }

    test('what the old app uses, adds or drops after the copy counts here too', async () => {
      const { give, update, insert, remove } = await start();
      expect(await give(codeOf(KEY, -1))).toEqual(['ok']);
      await update('otp_totp_totpdevice', { last_t: NOW / 30 });
      await remove('otp_static_statictoken');
      await insert('otp_static_statictoken', { device_id: 1, token: 'newtoken' });
      expect(await give(codeOf(KEY), FIRST_CODE, 'newtoken')).toEqual(['invalid-code', 'invalid-code', 'ok']);
    });

    test('a recovery code stays used while its device is switched off and on', async () => {
      const { give, update } = await start();
      await give(FIRST_CODE);
      await update('otp_static_staticdevice', { confirmed: false });
      expect(await give(codeOf(KEY))).toEqual(['ok']);
      await update('otp_static_staticdevice', { confirmed: true });
      expect(await give(FIRST_CODE, SECOND_CODE)).toEqual(['invalid-code', 'ok']);
    });

    test('after a removal here, a new key in the old app ends the sessions that needed no code', async () => {
      const { auth, replaceKeyThere } = await start();
      await auth.removeSecondFactor({ ...PROOF, code: FIRST_CODE });
      const session = await auth.login(ADA);
      expect(outcomeOf(await auth.resume(session))).toBe('ok');
      await replaceKeyThere();
      expect(outcomeOf(await auth.resume(session))).toBe('invalid-credentials');
    });

    test('a key that the old app replaces stops working, and the new one ends its sessions', async () => {
      const { auth, verify, give, replaceKeyThere } = await start();
      const session = await verify(codeOf(KEY, -1));
      await replaceKeyThere();
      expect(await give(codeOf(KEY), codeOf(NEXT_KEY))).toEqual(['invalid-code', 'ok']);
      expect(outcomeOf(await auth.resume(session))).toBe('invalid-credentials');
    });

    test('a key that the old app drops for another kind of device stops working', async () => {
      const { auth, give, remove } = await start();
      await give(FIRST_CODE);
      await remove('otp_totp_totpdevice');
      expect(await auth.login(ADA)).toEqual(REFUSED);
    });

    test('renewed recovery codes replace the old ones', async () => {
      const { auth, give } = await start();
      const { recoveryCodes } = await auth.renewRecoveryCodes({ ...PROOF, code: FIRST_CODE });
      expect(await give(FIRST_CODE, SECOND_CODE, recoveryCodes[0], codeOf(KEY))).toEqual([
        'invalid-code',
        'invalid-code',
        'ok',
        'ok',
      ]);
    });

    test('a key that is set up here replaces the old key and its codes, even after a removal', async () => {
      const { auth, give } = await start();
      const { secret, recoveryCodes } = await enrol(auth, { ...PROOF, code: FIRST_CODE });
      const oldCodes = [codeOf(KEY, 1), FIRST_CODE, SECOND_CODE];
      expect(await give(...oldCodes, codeOf(secret, 1))).toEqual([
        ...oldCodes.map(() => 'invalid-code'),
        'ok',
      ]);

      await auth.removeSecondFactor({ ...PROOF, code: recoveryCodes[0] });
      expect(outcomeOf(await auth.login(ADA))).toBe('ok');
      await enrol(auth, PROOF);
      expect(await give(...oldCodes)).toEqual(oldCodes.map(() => 'invalid-code'));
    });

    test('after a removal here, a new key in the old app is asked for, and the old codes stay dead', async () => {
      const { auth, give, replaceKeyThere } = await start();
      await auth.removeSecondFactor({ ...PROOF, code: FIRST_CODE });
      await replaceKeyThere();
      const oldCodes = [codeOf(KEY), FIRST_CODE, SECOND_CODE];
      const allRefused = oldCodes.map(() => 'invalid-code');
      expect(await give(...oldCodes, codeOf(NEXT_KEY, -1))).toEqual([...allRefused, 'ok']);
      expect(await give(...oldCodes)).toEqual(allRefused);
    });

    test('after a removal here, another kind of device in the old app refuses the password', async () => {
      const { auth, insert, events } = await start();
      await auth.clearSecondFactor({ id: 1 });
      await insert('otp_email_emaildevice', { user_id: 1 });
      expect(await auth.login(ADA)).toEqual(REFUSED);
      expect(events.at(-1).error.message).toMatch('never accepted again');
    });

    test('a removal is refused while the old app has a kind of device that we cannot check', async () => {
      const { auth, insert, give } = await start();
      await insert('otp_email_emaildevice', { user_id: 1 });
      await expect(auth.clearSecondFactor({ id: 1 })).rejects.toThrow('Remove it there first');
      expect(await give(codeOf(KEY))).toEqual(['ok']);
    });

    test('a removed key that the old app switches on again is refused', async () => {
      const { auth, give, update } = await start();
      await give(FIRST_CODE);
      for (const table of ['otp_totp_totpdevice', 'otp_static_staticdevice'])
        await update(table, { confirmed: false });
      await auth.clearSecondFactor({ id: 1 });
      expect(outcomeOf(await auth.login(ADA))).toBe('ok');
      await update('otp_totp_totpdevice', { confirmed: true });
      expect(await auth.login(ADA)).toEqual(REFUSED);
    });

    test('a copy that cannot be decrypted does not fall back on the old key', async () => {
      const { auth, give, update, storedText } = await start();
      await give(FIRST_CODE);
      await update('users', { factor: (await storedText()).replace('$k1$', '$gone$') });
      expect(await auth.login(ADA)).toEqual(REFUSED);
    });

    test('a session that began on the password alone is refused, before the key is copied and after', async () => {
      const { auth, connect, give } = await start();
      const blind = connect({ oldSecondFactor: undefined, secondFactorCheckedBy: 'nobody' });
      const earlier = await blind.auth.login(ADA);
      expect([earlier, await auth.resume(earlier)].map(outcomeOf)).toEqual(['ok', 'invalid-credentials']);
      expect(await give(FIRST_CODE)).toEqual(['ok']);
      expect(outcomeOf(await auth.resume(earlier))).toBe('invalid-credentials');
    });

    test('reading and copying end no session, and a signed-in request is one query', async () => {
      const { auth, verify, queries, storedText } = await start();
      async function expectOneQuery(session) {
        queries.length = 0;
        expect(outcomeOf(await auth.resume(session))).toBe('ok');
        expect(queries).toHaveLength(1);
      }
      const earlier = await auth.loginById({ id: 1, skipSecondFactor: true });
      expect(await auth.login(ADA)).toHaveProperty('token');
      await expectOneQuery(earlier);
      await auth.reencryptSecondFactor({ id: 1 });
      expect(await storedText()).toMatch(/^\$scf\$v=3\$/);
      await expectOneQuery(earlier);

      const session = await verify(FIRST_CODE);
      await verify(codeOf(KEY));
      await expectOneQuery(session);
      const removal = await auth.removeSecondFactor({ ...PROOF, code: SECOND_CODE });
      expect(outcomeOf(await auth.resume(removal))).toBe('ok');
      for (const ended of [earlier, session])
        expect(outcomeOf(await auth.resume(ended))).toBe('invalid-credentials');
    });
  });

  test('of several authenticators, the copy keeps the one that was last used here', async () => {
    const app = await startOldApp(database, { from: 'django' });
    await addOtpDevice(app, otp);
    await app.insert('otp_totp_totpdevice', { ...nextOtp.row, user_id: 1 });
    await app.give(codeOf(KEY));
    await app.auth.reencryptSecondFactor({ id: 1 });
    const { give } = app.connect({ oldSecondFactor: undefined });
    expect(await give(codeOf(NEXT_KEY, 1, { digits: 8 }), codeOf(KEY, 1))).toEqual(['invalid-code', 'ok']);
  });

  test('a flag of our own that is set after a removal still refuses the password', async () => {
    const app = await startOldApp(database, { from: 'django' }, { secondFactorEnabled: 'own_flag' });
    await addOtpDevice(app, otp);
    await app.auth.clearSecondFactor({ id: 1 });
    await app.update('users', { own_flag: true });
    expect(await app.auth.login(ADA)).toEqual(REFUSED);
  });

  test('once the old app is retired and the option is gone, copied and new keys are still asked for', async () => {
    const app = await startOldApp(database, { from: 'fortify', appKey: fortify.appKey });
    await app.update('users', { ...fortify.row, two_factor_confirmed_at: '2020-01-01 00:00:00' });
    expect(outcomeOf(await app.auth.reencryptSecondFactor({ id: 2 }))).toBe('ok');
    await app.auth.reencryptSecondFactor({ id: 1 });
    const before = await app.oldAppData();
    await enrol(app.auth, { ...PROOF, id: 2 });
    expect(await app.oldAppData()).toEqual(before);

    await app.update('users', { two_factor_secret: null, two_factor_confirmed_at: null });
    const { auth, give } = app.connect({ oldSecondFactor: undefined });
    expect(await give(codeOf(fortify.expected.key), fortify.expected.codes[7])).toEqual(['ok', 'ok']);
    expect(await auth.login(BOB)).toMatchObject({ ...REFUSED, token: expect.any(String) });
  });

  test('the texts of version 3 open in every release', async () => {
    const app = await startOldApp(database, { from: 'django' });
    await addOtpDevice(app, otp);
    await app.update('users', { factor: stored.copied });
    expect(await app.give(FIRST_CODE, codeOf(KEY))).toEqual(['invalid-code', 'ok']);
    await app.update('users', { factor: stored.off });
    expect(outcomeOf(await app.auth.login(ADA))).toBe('ok');
    await app.update('users', { factor: stored.removed });
    expect(await app.auth.login(ADA)).toEqual(REFUSED);

    await app.update('users', { factor: stored.copied });
    for (const table of ['otp_totp_totpdevice', 'otp_static_staticdevice']) await app.remove(table);
    expect(await app.give(FIRST_CODE, SECOND_CODE, codeOf(KEY))).toEqual(['invalid-code', 'ok', 'ok']);
  });
}

onDatabases('a carried-over second factor', suite, ['sqlite']);
