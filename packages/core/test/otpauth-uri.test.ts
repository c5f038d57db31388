// A key that was carried over as an otpauth:// URI, with an algorithm, digits or a period of its own.
import { describe, expect, test, vi } from 'vitest';
import { codeOf, secondFactor } from '../../../test/support/authenticator.js';
import { expectWarnings } from '../../../test/support/warnings.js';
import stored from './fixtures/second-factor-v3.json' with { type: 'json' };
import { ADA, coded, fakeCalendar, outcomeOf, setUp } from './setup.js';

expectWarnings(/^unreadable-second-factor:/);

// The keys of RFC 6238, which repeat the ten digits to a length of 20, 32 and 64 bytes.
const TEN_DIGITS = 'GEZDGNBVGY3TQOJQ';
const KEYS = {
  SHA1: TEN_DIGITS.repeat(2),
  SHA256: `${TEN_DIGITS.repeat(3)}GEZA`,
  SHA512: `${TEN_DIGITS.repeat(6)}GEZDGNA`,
};
const uriWith = (query: string): string => `otpauth://totp/Acme:ada?secret=${KEYS.SHA1}&${query}`;

function start(text: string, account = {}) {
  fakeCalendar();
  const { auth, rows, events } = setUp({ accounts: [{ secondFactor: text, ...account }], secondFactor });
  return {
    auth,
    events,
    textOf: async () => (await rows.findById(1, {})).secondFactor,
    give: async (code: string) =>
      outcomeOf(await auth.verifySecondFactor({ token: (await auth.login(ADA)).token, code })),
  };
}

describe('an otpauth:// URI', () => {
  // RFC 6238, appendix B.
  test.for([
    ['SHA1', '89005924', '69279037'],
    ['SHA256', '91819424', '90698825'],
    ['SHA512', '93441116', '38618901'],
  ] as const)(
    'with %s and 8 digits works before and after it is encrypted',
    async ([algorithm, first, second]) => {
      const { give, textOf } = start(
        `otpauth://totp/ada?secret=${KEYS[algorithm]}&algorithm=${algorithm}&digits=8`,
      );
      vi.setSystemTime(1_234_567_890_000);
      expect([await give(first.slice(2)), await give(first), await give(first)]).toEqual([
        'invalid-code',
        'ok',
        'invalid-code',
      ]);
      expect(await textOf()).toMatch(/^\$scf\$v=3\$\$flag\$k1\$[\w+/]+$/);
      vi.setSystemTime(2_000_000_000_000);
      expect(await give(second)).toBe('ok');
    },
  );

  test('with a period of its own is accepted one such step either way', async () => {
    const { give } = start(uriWith('period=60'));
    const outcomes: string[] = [];
    for (const steps of [-2, 2, -1, 0, 1])
      outcomes.push(await give(codeOf(KEYS.SHA1, steps, { period: 60 })));
    expect(outcomes).toEqual(['invalid-code', 'invalid-code', 'ok', 'ok', 'ok']);
  });

  test.for([
    uriWith('issuer=Acme%20Inc&algorithm=SHA1&digits=6&period=30'),
    uriWith('algorithm=sha-1'),
    `  OTPAUTH://TOTP/Acme Inc: ada?Secret=${KEYS.SHA1.toLowerCase()}%3D%3D \r\n`,
    `otpauth://totp?secret=${KEYS.SHA1}`,
  ])('%j has the usual parameters, and is stored as version 1', async (uri) => {
    const { give, textOf } = start(uri);
    expect(await give(codeOf(KEYS.SHA1))).toBe('ok');
    expect(await textOf()).toMatch(/^\$scf\$v=1\$/);
  });

  test.for([
    [`otpauth://hotp/ada?secret=${KEYS.SHA1}&counter=1`, /not of the form/],
    ['otpauth://totp/ada?issuer=Acme', /no secret/],
    ['otpauth://totp/ada?secret=JBSWY3DP', /not base32/],
    [uriWith(`secret=${KEYS.SHA256}`), /twice/],
    [uriWith('algorithm=MD5'), /algorithm/],
    [uriWith('digits=4'), /digits/],
    [uriWith('digits='), /digits/],
    [uriWith('period=0'), /period/],
    [uriWith('period=86400'), /period/],
    ['$scf$v=3$$flag$', /damaged/],
    [stored.text.replace('$flag$', '$on$'), /does not open/],
  ] as const)('%j refuses the account, and tells the operator why', async ([text, why]) => {
    const { auth, events } = start(text);
    expect(await auth.login(ADA)).toEqual({ ok: false, reason: 'second-factor-required' });
    expect(events.at(-1)).toMatchObject({ error: coded('UNREADABLE_SECOND_FACTOR', why) });
    expect(events.at(-1).error.message).not.toContain(TEN_DIGITS);
  });

  test('a key that replaces it has the usual parameters', async () => {
    const { auth, give } = start(uriWith('digits=8'));
    const code = codeOf(KEYS.SHA1, 0, { digits: 8 });
    const { secret, token } = await auth.beginTotp({ id: 1, currentPassword: ADA.password, code });
    await auth.confirmTotp({ id: 1, token, code: codeOf(secret) });
    expect(await give(codeOf(secret, 1))).toBe('ok');
  });
});

test('version 3 opens in every release', async () => {
  const { give } = start(stored.text);
  vi.setSystemTime(stored.time);
  const codeAt = (steps: number) =>
    codeOf(stored.secret, steps, { algorithm: 'sha256', digits: 8, period: 60 });
  expect([await give(codeAt(0)), await give(codeAt(1)), await give(stored.recoveryCodes[9])]).toEqual([
    'invalid-code',
    'ok',
    'ok',
  ]);
});
