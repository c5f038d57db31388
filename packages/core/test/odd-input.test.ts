import { describe, expect, test } from 'vitest';
import { captureWarnings } from '../../../test/support/warnings.js';
import { ADA, coded, NEW_PASSWORD, outcomeOf, setUp } from './setup.js';

const password = NEW_PASSWORD;

describe('a new name', () => {
  test.for([
    ...[
      '2063',
      '3164',
      'E0041',
      '2028',
      '2029',
      '200C',
      '200D',
      '115F',
      'FFA0',
      '034F',
      '180E',
      'FE0F',
      '2800',
      'FFF9',
    ].map((code) => `ad${String.fromCodePoint(parseInt(code, 16))}min`),
    'admin\u200d',
    '\u200cعلی',
    'ع\u200c\u200cلی',
    '\u{1f3f4}\u{e0041}\u{e007f}admin',
  ])('%j is refused for a character that does not show', async (username) => {
    expect(outcomeOf(await setUp().auth.register({ username, password }))).toBe('invalid-request');
  });

  test.for([
    'علی\u200cرضا',
    'क्\u200dष',
    'ශ්\u200dරී',
    '👩\u200d💻',
    '👩🏽\u200d💻',
    '🏳\ufe0f\u200d🌈',
    'I ❤\ufe0f tea',
    '1\ufe0f\u20e3',
    '葛\u{e0100}城',
    '\u{1f3f4}\u{e0067}\u{e0062}\u{e0073}\u{e0063}\u{e0074}\u{e007f}',
    'José Núñez',
    'DJ @ home',
  ])('%j is accepted, since its script needs those characters', async (username) => {
    expect(outcomeOf(await setUp().auth.register({ username, password }))).toBe('ok');
  });

  test.for(['a@x.example,b@y.example', 'a@x.example b@y.example', 'Ada <b@y.example>', 'a@x.example，b'])(
    '%j is refused, since mail may go to it',
    async (username) => {
      expect(outcomeOf(await setUp().auth.register({ username, password }))).toBe('invalid-request');
    },
  );
});

test.for([false, true])(
  'an email that is not text is refused (usernameIsEmail: %s)',
  async (usernameIsEmail) => {
    const { auth } = setUp({ wrap: () => ({ usernameIsEmail }) });
    const username = 'bob@example.com';
    for (const email of [Object.create(null), { toString: 1 }, [username], 7, true, 'bo\u3164b@example.com'])
      expect(outcomeOf(await auth.register({ username, password, email }))).toBe('invalid-request');
  },
);

describe('a mailed token', () => {
  test.for([
    'a@x.example,b@y.example',
    'a@x.example\r\nBcc: b',
    'Ada <a@x.example>',
    'a@x.example；b',
    'ada',
  ])('is not sent to %j', async (email) => {
    const warnings = captureWarnings();
    const { auth, sent, types } = setUp({ accounts: [{ email }] });
    await auth.requestPasswordReset(ADA);
    await auth.requestEmailConfirmation(ADA);
    expect([sent, types()]).toEqual([[], ['send-failed', 'send-failed']]);
    expect(warnings).toEqual([expect.stringContaining('not one email address')]);
  });

  test('is sent to an address that its column has padded', async () => {
    const { auth, sent } = setUp({ accounts: [{ email: 'ada@example.com   ' }] });
    await auth.requestEmailConfirmation(ADA);
    expect(sent[0].to).toBe('ada@example.com');
    expect(outcomeOf(await auth.confirmEmail(sent[0]))).toBe('ok');
  });
});

test.for([
  ['an object with no prototype', () => Object.create(null)],
  ['a message that throws', () => Object.defineProperty({}, 'message', { get: () => JSON.parse('{') })],
] as const)('a callback that rejects with %s is reported, and stops nothing', async ([, make]) => {
  const warnings = captureWarnings();
  const reject = () => Promise.reject(make());
  const { auth } = setUp({ sendToken: reject, onEvent: reject });
  expect(outcomeOf(await auth.requestPasswordReset(ADA))).toBe('ok');
  await expect
    .poll(() => warnings)
    .toEqual([expect.stringContaining('sendToken failed'), expect.stringContaining('onEvent threw')]);
});

describe('with requireConfirmedEmail', () => {
  const signUp = (auth, username) => auth.register({ username, password, email: `${username}@example.com` });

  test('a row that the store refuses gets the reply of a taken name, and the operator is told', async () => {
    const warnings = captureWarnings();
    const wrap = (rows) => ({
      async create({ username }, call) {
        if (await rows.findByUsername(username, call)) return null;
        throw new Error('null value in column "name"');
      },
    });
    const { auth } = setUp({ wrap, requireConfirmedEmail: true });
    expect([await signUp(auth, 'ada'), await signUp(auth, 'bob')]).toEqual([{ ok: true }, { ok: true }]);
    expect(warnings).toEqual([expect.stringContaining('column "name"')]);
  });

  test('an outage is still an error, for every name', async () => {
    const down = () => Promise.reject(new Error('down'));
    const { auth } = setUp({
      wrap: () => ({ create: down, findByUsername: down }),
      requireConfirmedEmail: true,
    });
    for (const name of ['ada', 'bob'])
      await expect(signUp(auth, name)).rejects.toMatchObject(coded('STORE_FAILED'));
  });
});

describe('user.id', () => {
  const showing = (makeUser) => (rows) => {
    const change = (account) => account && { ...account, user: makeUser() };
    return {
      findById: async (id, call) => change(await rows.findById(id, call)),
      findByUsername: async (name, call) => change(await rows.findByUsername(name, call)),
    };
  };

  test.for([() => ({ Id: 1 }), () => Object.freeze({ Id: 1 })])(
    'is there as a string, and stays out of JSON',
    async (makeUser) => {
      const { auth } = setUp({ wrap: showing(makeUser) });
      const login = await auth.login(ADA);
      for (const { user } of [login, await auth.resume(login)])
        expect([user.id, JSON.stringify(user)]).toEqual(['1', '{"Id":1}']);
    },
  );

  test("is the store's own if it has one", async () => {
    expect((await setUp().auth.login(ADA)).user.id).toBe(1);
  });
});
