// Each old app's keys and recovery codes are read as that app wrote them.
import { describe, expect, test } from 'vitest';
import { codeOf } from '../../../../test/support/authenticator.js';
import { expectWarnings } from '../../../../test/support/warnings.js';
import { onDatabases } from '../databases.js';
import { ADA, addOtpDevice, BOB, NOW, outcomeOf, PROOF, startOldApp, vectorsOf } from './tables.js';

expectWarnings(/^unreadable-second-factor:/);

const STEP = NOW / 30;
const CONFIRMED = { two_factor_confirmed_at: '2020-01-01 00:00:00' };
const REQUIRED = { otp_required_for_login: true };
const OTHER_APP_KEY = `base64:${Buffer.alloc(32, 7).toString('base64')}`;
const [otp] = vectorsOf('django-otp');
const [allauth] = vectorsOf('allauth-mfa');
const [fortify, , fortifyGcm] = vectorsOf('fortify-2fa');
const [devise4] = vectorsOf('devise-2fa-attr-encrypted');
const [devise5] = vectorsOf('devise-2fa-active-record');
const keysOf4 = { encryptionKey: devise4.otpSecretEncryptionKey };
const keysOf5 = { primaryKey: devise5.primaryKey, keyDerivationSalt: devise5.salt };

function startersFor(database) {
  async function withRow(option, row) {
    const app = await startOldApp(database, option);
    await app.update('users', row);
    return app;
  }
  return {
    withFortify: (row, appKey = fortify.appKey) =>
      withRow({ from: 'fortify', appKey }, { ...CONFIRMED, ...row }),
    withDevise: (row, keys) => withRow({ from: 'devise', ...keys }, { ...REQUIRED, ...row }),
    async withOtp(vector, more = {}) {
      const app = await startOldApp(database, { from: 'django' });
      await addOtpDevice(app, vector, more);
      return app;
    },
    async withAllauth(rows: object) {
      const app = await startOldApp(database, { from: 'django' });
      for (const [type, data] of Object.entries(rows))
        await app.insert('mfa_authenticator', { user_id: 1, type, data: JSON.stringify(data) });
      return app;
    },
  };
}

/** The codes work once each, are stored encrypted, and nothing of the old app's is written, even by a removal. */
async function expectCarriedOver(app, key: string, [code, ...recoveryCodes]: string[], parameters = {}) {
  const before = await app.oldAppData();
  expect(outcomeOf(await app.auth.login(BOB))).toBe('ok');
  expect(await app.give('000000')).toEqual(['invalid-code']);
  expect(await app.storedText()).toBeNull();

  for (const each of [code, ...recoveryCodes])
    expect(await app.give(each, each)).toEqual(['ok', 'invalid-code']);
  expect(await app.storedText()).toMatch(/^\$scf\$v=3\$[\w-]{8}\$on\$k1\$[\w+/]+$/);

  const removal = await app.auth.removeSecondFactor({ ...PROOF, code: codeOf(key, 1, parameters) });
  expect([removal, await app.auth.login(ADA)].map(outcomeOf)).toEqual(['ok', 'ok']);
  expect(await app.oldAppData()).toEqual(before);
}

async function expectRefused({ auth, events }, why: RegExp) {
  expect(await auth.login(ADA)).toEqual({ ok: false, reason: 'second-factor-required' });
  expect(events.at(-1)).toMatchObject({ type: 'unreadable-second-factor', id: 1 });
  expect(events.at(-1).error.message).toMatch(why);
  await expect(auth.clearSecondFactor({ id: 1 })).rejects.toThrow('still has a second factor in the old app');
}

onDatabases(
  'second factors that the old apps made',
  (database) => {
    const { withOtp, withAllauth, withFortify, withDevise } = startersFor(database);

    test.for(vectorsOf('django-otp'))('django-otp with $row.digits digits', async (vector) => {
      const { expected, staticTokens, row } = vector;
      await expectCarriedOver(await withOtp(vector), expected.base32, [expected.code, ...staticTokens], {
        digits: row.digits,
      });
    });

    test.for(vectorsOf('allauth-mfa'))('allauth with the mask $recoveryData.used_mask', async (vector) => {
      const { totpData, recoveryData, expected } = vector;
      const app = await withAllauth({ totp: totpData, recovery_codes: recoveryData });
      await expectCarriedOver(app, totpData.secret, [expected.code, ...expected.unusedCodes]);
    });

    test.for(vectorsOf('fortify-2fa'))('$producer', async ({ row, expected }) => {
      const app = await withFortify(row);
      await expectCarriedOver(app, expected.key, [codeOf(expected.key), ...expected.codes]);
    });

    test.for(vectorsOf('devise-2fa-attr-encrypted'))('devise-two-factor 4', async ({ row, expected }) => {
      await expectCarriedOver(await withDevise(row, keysOf4), expected.key, [expected.code]);
    });

    test.for(vectorsOf('devise-2fa-active-record'))(
      'devise-two-factor 6 with $digest',
      async ({ row, expected }) => {
        await expectCarriedOver(await withDevise(row, keysOf5), expected.key, [expected.code]);
      },
    );

    test('of two requests with the first code, one is accepted', async () => {
      const { auth } = await withOtp(otp);
      const { token } = await auth.login(ADA);
      const both = await Promise.all(
        [1, 2].map(() => auth.verifySecondFactor({ token, code: otp.expected.code })),
      );
      expect(both.filter(({ ok }) => ok)).toHaveLength(1);
    });
  },
  ['sqlite', 'postgres', 'mysql', 'mssql'],
);

onDatabases(
  'the details of each old app',
  (database) => {
    const { withOtp, withAllauth, withFortify, withDevise } = startersFor(database);
    const key = otp.expected.base32;

    describe('django-otp', () => {
      test.for([
        [{ drift: 5 }, 5],
        [{ drift: -5 }, -5],
        [{ t0: 150 }, -5],
      ] as const)('%j moves the accepted steps by %i', async ([more, steps]) => {
        const { give } = await withOtp(otp, more);
        const codes = [0, steps - 2, steps, steps + 1].map((each) => codeOf(key, each));
        expect(await give(...codes)).toEqual(['invalid-code', 'invalid-code', 'ok', 'ok']);
      });

      test('a key opens neither account if two tenants have its id', async () => {
        const app = await withOtp(otp);
        const tenants = (name) => `select '${name}' as tenant, u.* from ${app.table} u`;
        const table = `${app.table}_of_tenants`;
        await database.run(`create view ${table} as ${tenants('a')} union all ${tenants('b')}`, app.db);
        const { auth } = app.connect({ table, columns: { scope: 'tenant' } });
        expect(await auth.login({ ...ADA, scope: 'b' })).toEqual({
          ok: false,
          reason: 'second-factor-required',
        });
        expect(app.events.at(-1).error.message).toMatch(/Several tenants/);
      });

      test('the step is honoured', async () => {
        const { give } = await withOtp(otp, { step: 60 });
        expect(await give(codeOf(key), codeOf(key, 0, { period: 60 }))).toEqual(['invalid-code', 'ok']);
      });

      test('a code that Django has accepted is refused', async () => {
        const { give } = await withOtp(otp, { last_t: STEP });
        expect(await give(codeOf(key), codeOf(key, 1))).toEqual(['invalid-code', 'ok']);
      });

      test('unconfirmed devices, and those of other users, are not accepted', async () => {
        const [, other] = vectorsOf('django-otp');
        const { insert, update, give } = await withOtp(otp);
        await insert('otp_totp_totpdevice', { ...other.row, user_id: 1, confirmed: false });
        await insert('otp_totp_totpdevice', { ...other.row, user_id: 2 });
        await update('otp_static_staticdevice', { confirmed: false });
        const codes = [other.expected.code, otp.staticTokens[0], otp.expected.code];
        expect(await give(...codes)).toEqual(['invalid-code', 'invalid-code', 'ok']);
      });

      test('each of several devices works, and none repeats a code', async () => {
        const [, other] = vectorsOf('django-otp');
        const { insert, give } = await withOtp(otp);
        await insert('otp_totp_totpdevice', { ...other.row, user_id: 1 });
        const codes = [
          codeOf(key, -1),
          other.expected.code,
          codeOf(key, -1),
          codeOf(key, 1),
          other.expected.code,
        ];
        expect(await give(...codes)).toEqual(['ok', 'ok', 'invalid-code', 'ok', 'invalid-code']);
      });

      test('a long list of recovery codes still fits in 500 characters', async () => {
        const staticTokens = Array.from({ length: 300 }, (_, index) => `token${index}`);
        const { give, storedText } = await withOtp({ row: { key: 'ab'.repeat(40) }, staticTokens });
        expect(await give('token0')).toEqual(['ok']);
        expect((await storedText()).length).toBeLessThanOrEqual(500);
      });

      test.for([
        [{ key: 'not hex' }, /not hex/],
        [{ key: 'abcd' }, /80 to 512 bits/],
        [{ digits: 4 }, /digits/],
        [{ step: 0 }, /period/],
        [{ confirmed: false }, /otp_static_staticdevice, but no authenticator key/],
      ] as const)('%j refuses the login', async ([more, why]) =>
        expectRefused(await withOtp(otp, more), why),
      );
    });

    describe('allauth', () => {
      const { totpData: totp, recoveryData, expected } = allauth;

      test('a recovery code that it has marked as used is refused', async () => {
        const { give } = await withAllauth({ totp, recovery_codes: { ...recoveryData, used_mask: 2 } });
        expect(await give(expected.unusedCodes[1], expected.unusedCodes[0])).toEqual(['invalid-code', 'ok']);
      });

      test('codes that it took over from another system replace those of the seed', async () => {
        const { give } = await withAllauth({
          totp,
          recovery_codes: { ...recoveryData, migrated_codes: ['123456'] },
        });
        expect(await give(expected.unusedCodes[0], '123456')).toEqual(['invalid-code', 'ok']);
      });

      test('rows that django-otp left behind are not accepted', async () => {
        const app = await withAllauth({ totp });
        await addOtpDevice(app, otp);
        const codes = [otp.expected.code, otp.staticTokens[0], expected.code];
        expect(await app.give(...codes)).toEqual(['invalid-code', 'invalid-code', 'ok']);
      });

      test.for([
        [{ webauthn: {} }, /no authenticator key/],
        [{ totp: { secret: 'gAAAAABl+encrypted==' } }, /encrypted/],
        [{ totp, recovery_codes: { seed: 'gAAAAABl+encrypted==', used_mask: 0 } }, /encrypts them/],
      ] as const)('%j refuses the login', async ([rows, why]) => expectRefused(await withAllauth(rows), why));
    });

    describe('Fortify', () => {
      test.for([fortify, fortifyGcm])('a wrong key for $producer refuses the login', async ({ row }) => {
        await expectRefused(await withFortify(row, OTHER_APP_KEY), /appKey does not open two_factor_secret/);
      });

      test('a previous key is tried too', async () => {
        const { give } = await withFortify(fortify.row, [OTHER_APP_KEY, fortify.appKey]);
        expect(await give(fortify.expected.codes[0])).toEqual(['ok']);
      });

      const payload = JSON.parse(atob(fortify.row.two_factor_secret));
      test.for([
        ['no MAC', { two_factor_secret: btoa(JSON.stringify({ ...payload, mac: '' })) }, /does not open/],
        ['a clear key', { two_factor_secret: fortify.expected.key }, /does not open/],
        ['no key', { two_factor_secret: null }, /is empty/],
        [
          'codes that are no list',
          { two_factor_recovery_codes: fortify.row.two_factor_secret },
          /list of codes/,
        ],
      ] as const)('a row with %s refuses the login', async ([, row, why]) => {
        await expectRefused(await withFortify({ ...fortify.row, ...row }), why);
      });

      test('an unconfirmed key is asked for while no account has a confirmed one', async () => {
        const app = await withFortify({ ...fortify.row, two_factor_confirmed_at: null });
        expect(await app.give(fortify.expected.codes[0])).toEqual(['ok']);
      });

      test('beside a confirmed key, it counts only if the secret is mapped as the flag, or nothing confirms it', async () => {
        const app = await withFortify({ ...fortify.row, two_factor_confirmed_at: null });
        const [first, second] = fortify.expected.codes;
        await app.run("update users set two_factor_confirmed_at = '2020-01-01 00:00:00' where id = 2");
        expect(outcomeOf(await app.connect().auth.login(ADA))).toBe('ok');
        const bySecret = app.connect({ columns: { secondFactorEnabled: 'two_factor_secret' } });
        expect(await bySecret.give(first)).toEqual(['ok']);

        await app.update('users', { factor: null });
        await app.run('alter table users drop column two_factor_confirmed_at');
        expect(await app.connect().give(second)).toEqual(['ok']);
      });
    });

    describe('devise-two-factor', () => {
      const both = { ...devise4.row, ...devise5.row };

      test('a step that it has consumed is refused, and so are its backup codes', async () => {
        const { give } = await withDevise({ ...devise4.row, consumed_timestep: STEP }, keysOf4);
        const { code, backupCodes, key: secret } = devise4.expected;
        expect(await give(code, backupCodes[0], codeOf(secret, 1))).toEqual([
          'invalid-code',
          'invalid-code',
          'ok',
        ]);
      });

      test('after an upgrade the newer column wins, and the older one serves where it is empty', async () => {
        const { give, update, wait } = await withDevise(both, { ...keysOf4, ...keysOf5 });
        expect(await give(devise4.expected.code, devise5.expected.code)).toEqual(['invalid-code', 'ok']);
        await update('users', { otp_secret: null });
        wait(30);
        expect(await give(codeOf(devise4.expected.key))).toEqual(['ok']);
      });

      test.for([
        [
          'a wrong encryptionKey',
          devise4.row,
          { encryptionKey: 'wrong' },
          /encryptionKey is missing or wrong/,
        ],
        ['no encryptionKey', devise4.row, keysOf5, /encryptionKey is missing or wrong/],
        [
          'a wrong salt',
          devise5.row,
          { ...keysOf5, keyDerivationSalt: 'wrong' },
          /keyDerivationSalt is missing/,
        ],
        ['only the key of its outdated column', both, keysOf4, /primaryKey/],
        ['no IV', { ...devise4.row, encrypted_otp_secret_iv: null }, keysOf4, /damaged/],
        ['no secret', {}, keysOf4, /no authenticator key/],
      ] as const)('%s refuses the login', async ([, row, keys, why]) =>
        expectRefused(await withDevise(row, keys), why),
      );
    });
  },
  ['sqlite'],
);
