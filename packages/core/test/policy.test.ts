import { once } from 'node:events';
import { createServer } from 'node:http';
import { createHasher } from '@saltcellar/core';
import { poolStats } from '@saltcellar/hasher';
import { dictionary } from '@zxcvbn-ts/language-common';
import fc from 'fast-check';
import { describe, expect, onTestFinished, test } from 'vitest';
import { otherLeaks, phrases, topMillion } from '../../../scripts/long-passwords/sources.js';
import { ADA, coded, fakeCalendar, NEW_PASSWORD, OLD_HASH, outcomeOf, setUp } from './setup.js';
import { expectWarnings } from '../../../test/support/warnings.js';

expectWarnings(/^breach-check-failed:/);

/** The codes of the rules that a password breaks. */
async function broken(password, policy = {}, options = {}) {
  const { auth } = setUp({ policy, ...options });
  const result = await auth.register({ username: 'grace.hopper', email: 'admiral@navy.example', password });
  return result.ok ? [] : result.problems.map(({ code }) => code);
}

test('length is 15 code points, and any characters will do', async () => {
  const emoji = Array.from('🦊🌵🧭🍋🐙🎻🚲🐢🪁🛶🍄🔭🧲🎈🥝');
  expect(await broken(emoji.join(''))).toEqual([]);
  expect(await broken(emoji.slice(1).join(''))).toEqual(['too-short']);
  expect(await broken('e\u0301tangs brumeux')).toEqual(['too-short']);
  expect(await broken('k3#vq9Lz', { minLength: 8 })).toEqual([]);
});

test.for([
  'upright horse lantern staple',
  'purple walrus dishwasher',
  'correct horse battery staple on a green kettle',
  '?;.-!:,(/_"]#&{',
  'my password is a green kettle',
  'grace likes cold blue ferries',
  '  spaces at both ends  ',
  '秋天的河竹林小径月光花园山の上で',
  '839201746510293847',
  'all lower case words '.repeat(3) + 'and then some',
])('%j is accepted', async (password) => {
  expect(await broken(password)).toEqual([]);
});

test('random passwords and passphrases are accepted', () => {
  const characters = fc.stringMatching(/^[a-zA-Z0-9]{15}$/);
  const words = fc
    .array(fc.constantFrom(...dictionary['diceware-common']), { minLength: 4, maxLength: 4 })
    .map((list) => list.join(' '));
  const passwords = fc.sample(fc.noBias(fc.oneof(characters, words)), { seed: 1, numRuns: 300 });
  return expect(
    Promise.all(passwords.map((password) => broken(password, { minLength: 8 }))).then((all) => all.flat()),
  ).resolves.toEqual([]);
});

test.for([
  ['common', 'MailCreated5240'],
  ['common', 'passwordpassword'],
  ['common', 'sunshinesunshinesun'],
  ['common', 'monkey monkey monkey'],
  ['common', 'Password1234567!'],
  ['common', 'P@ssw0rd!!!!!!!!'],
  ['common', '000000iloveyou00'],
  ['common', 'football        '],
  ['common', 'Dragon2024!!!!!!'],
  ['common', 'letmeinxxxxxxxxx'],
  ['repetitive', 'aaaaaaaaaaaaaaaa'],
  ['repetitive', '🦊'.repeat(15)],
  ['repetitive', 'xk3xk3xk3xk3xk3!'],
  ['repetitive', 'z'.repeat(4096)],
  ['repetitive', '7890123456789012'],
  ['repetitive', 'uvwxyzabcdefghij'],
  ['repetitive', 'ponmlkjihgfedcba'],
  ['repetitive', 'qwertyuiopasdfgh'],
  ['repetitive', 'mnbvcxzlkjhgfdsa'],
  ['repetitive', '2wsx3edc4rfv5tgb'],
  ['repetitive', 'aabbccddeeffgghh'],
  ['repetitive', 'абвгдежзийклмноп'],
  ['personal', 'Grace.Hopper1906'],
  ['personal', 'hopperhoppergrace'],
  ['personal', 'admiral@navy.example'],
  ['personal', 'grace-password-123'],
  ['personal', 'AcmeWidgets2026!'],
])('%s: %j is refused', async ([code, password]) => {
  expect(await broken(password, { words: ['Acme Widgets'] })).toContain(code);
});

test('the 3,000 commonest passwords are refused when padded out to length', async () => {
  const { auth } = setUp();
  const accepted = [];
  for (const common of dictionary['passwords-common'].slice(0, 3000)) {
    const newPassword = common.padEnd(15, '1234567890123');
    if ((await auth.setPassword({ id: 1, newPassword })).ok) accepted.push(newPassword);
  }
  expect(accepted).toEqual([]);
});

describe('long common passwords', () => {
  async function notCommon(passwords) {
    const { auth } = setUp();
    const missed = [];
    for (const newPassword of passwords) {
      const { problems = [] } = await auth.setPassword({ id: 1, newPassword });
      if (!problems.some(({ code }) => code === 'common')) missed.push(newPassword);
    }
    return missed;
  }
  const long = (list) => list.filter(({ length }) => length >= 15);

  test('the 3,000 commonest are refused, and so are the other sources', async () => {
    const listed = [...long(topMillion).slice(0, 3000), ...long(otherLeaks).slice(-100), ...phrases];
    expect(listed.length).toBeGreaterThan(3200);
    expect(await notCommon(listed)).toEqual([]);
  });

  test('a phrase is refused whatever its case, spaces, punctuation or final number', async () => {
    const spellings = [
      'Correct Horse Battery Staple',
      'correcthorsebatterystaple!!',
      ' correct-horse-battery-staple. ',
      'correct\u00a0horse\u3000battery\tstaple。',
      'ｃｏｒｒｅｃｔ horse battery staple',
      'CorrectHorseBatteryStaple2026!',
      'May the Force be with you. '.repeat(2),
      'В ЛЕСУ РОДИЛАСЬ ЁЛОЧКА…'.normalize('NFD'),
      // Leaked only without its spaces.
      'I love you so much',
    ];
    expect(await notCommon(spellings)).toEqual([]);
  });

  test.for([
    ['Cyrillic', 0x430, 32],
    ['Arabic', 0x627, 20],
    ['Devanagari', 0x915, 37],
    ['Hiragana', 0x3041, 83],
    ['Han', 0x4e00, 3000],
  ])('random passphrases in %s are accepted', async ([, first, size]) => {
    const letter = fc.nat(size - 1).map((offset) => String.fromCodePoint(first + offset));
    const words = fc.array(fc.string({ unit: letter, minLength: 4, maxLength: 6 }), {
      minLength: 4,
      maxLength: 4,
    });
    const samples = fc.sample(fc.noBias(words), { seed: 1, numRuns: 20 });
    expect((await Promise.all(samples.map((list) => broken(list.join(' '))))).flat()).toEqual([]);
  });

  test('one that is already set goes on logging in', async () => {
    const password = 'correct horse battery staple';
    const hash = await createHasher({ current: { format: 'bcrypt', cost: 4 } }).hash(password);
    expect(outcomeOf(await setUp({ accounts: [{ hash }] }).auth.login({ ...ADA, password }))).toBe('ok');
  });
});

test('every broken rule is listed, and none applies at login', async () => {
  const rules = [
    (password, { username }) =>
      password.includes('word') ? { code: 'own', message: `Not for ${username}.` } : undefined,
  ];
  const policy = { requiredClasses: ['lowercase', 'uppercase', 'digit', 'symbol'], rules, minLength: 30 };
  expect(await broken('password', policy)).toEqual([
    'too-short',
    'common',
    'missing-uppercase',
    'missing-digit',
    'missing-symbol',
    'own',
  ]);
  expect((await setUp({ policy }).auth.login(ADA)).ok).toBe(true);
  await expect(broken(NEW_PASSWORD, { rules: [() => false] })).rejects.toMatchObject(coded('INVALID_OPTION'));
});

test('what a current bcrypt would cut is a problem, not an error', async () => {
  const hasher = createHasher({ current: { format: 'bcrypt', cost: 4 } });
  expect(await broken(`${NEW_PASSWORD}, ${'lanterns and '.repeat(4)}owls`, {}, { hasher })).toEqual([
    'too-long',
  ]);
});

test('history refuses the last N, whatever their format, and keeps no weak hash', async () => {
  const { auth, rows } = setUp({ policy: { history: 3 } });
  const set = async (newPassword) =>
    (await auth.setPassword({ id: 1, newPassword })).problems?.[0].code ?? 'ok';
  const [second, third, fourth] = ['one', 'two', 'three'].map((word) => `${NEW_PASSWORD} ${word}`);
  expect([await set(ADA.password), await set(second), await set(third), await set(ADA.password)]).toEqual([
    'reused',
    'ok',
    'ok',
    'reused',
  ]);
  expect(JSON.stringify(await rows.passwordHistory(1, {}))).not.toContain(OLD_HASH);
  expect([await set(fourth), await set(second), await set(ADA.password)]).toEqual(['ok', 'reused', 'ok']);
});

test('the history is not checked for a client that has left', async () => {
  const { auth } = setUp({ policy: { history: 3 } });
  const { completed } = poolStats();
  expect(outcomeOf(await auth.setPassword({ id: 1, newPassword: 'a', signal: AbortSignal.abort() }))).toBe(
    'busy',
  );
  expect(poolStats().completed).toBe(completed);
});

test('an expired password opens nothing but its own change, and only its owner is told', async () => {
  const wait = fakeCalendar();
  const { auth } = setUp({ accounts: [{ passwordChangedAt: new Date() }], policy: { maxAgeDays: 1 } });
  const session = await auth.login(ADA);
  wait(24 * 60 + 1);
  expect(await auth.resume(session)).toEqual({ ok: false, reason: 'password-expired' });
  expect(outcomeOf(await auth.login({ ...ADA, password: 'wrong' }))).toBe('invalid-credentials');
  const { token } = await auth.login(ADA);
  expect(outcomeOf(await auth.resetPassword({ token, newPassword: ADA.password }))).toBe('weak-password');
  expect(outcomeOf(await auth.resetPassword({ token, newPassword: NEW_PASSWORD }))).toBe('ok');
  expect(outcomeOf(await auth.login({ ...ADA, password: NEW_PASSWORD }))).toBe('ok');
});

describe('Pwned Passwords', () => {
  const SUFFIX = '2DC183F740EE76F27B78EB39C8AD972A757';
  const OTHER = `${'0'.repeat(35)}:3`;

  async function serve(answer) {
    const requests = [];
    const server = createServer((request, response) => {
      requests.push(request);
      answer(response);
    }).listen(0, '127.0.0.1');
    await once(server, 'listening');
    onTestFinished(() => server.close().closeAllConnections());
    const url = `http://127.0.0.1:${server.address().port}/range/`;
    return { requests, breached: { url, timeoutMs: 600_000, fail: 'closed' } };
  }

  test('sends five digits with padding, and ignores decoys', async () => {
    const listed = await serve((response) => response.end(`${OTHER}\r\n${SUFFIX}:52\r\n`));
    expect(await broken('P@ssw0rd', { breached: listed.breached })).toContain('breached');
    expect(listed.requests[0]).toMatchObject({
      url: '/range/21BD1',
      headers: { 'add-padding': 'true', 'user-agent': 'saltcellar' },
    });
    const decoy = await serve((response) => response.end(`${OTHER}\n${SUFFIX}:0`));
    expect(await broken('P@ssw0rd', { breached: decoy.breached })).not.toContain('breached');
  });

  test.for([
    ['a blank line', `${OTHER}\r\n\r\n${SUFFIX}:52`, true],
    ['a separator in another count', `${OTHER},204\r\n${SUFFIX}:52`, true],
    ['a separator in its own count', `${OTHER}\r\n${SUFFIX}:1,204`, true],
    ['a count that is no number', `${OTHER}\r\n${SUFFIX}:many`, true],
    ['small letters, spaces and a byte-order mark', `\ufeff ${SUFFIX.toLowerCase()} : 52 \r${OTHER}`, true],
    ['more noise than entries', `<pre>\n\n${SUFFIX}:52\n</pre>`, true],
    ['odd lines and only a decoy', `${OTHER},204\n\nnoise\n${SUFFIX}: 0 \n`, false],
  ])('a reply with %s is still read', async ([, reply, isListed]) => {
    const { breached } = await serve((response) => response.end(reply));
    expect((await broken('P@ssw0rd', { breached })).includes('breached')).toBe(isListed);
  });

  test.for([
    ['a 404', (response) => response.writeHead(404).end(OTHER)],
    ['an empty reply', (response) => response.end()],
    ["a proxy's page", (response) => response.end('<html>Sign in</html>')],
    ['a page that quotes one entry', (response) => response.end(`<html>\n${OTHER}\n</html>`)],
    ['a reply that stalls', (response) => response.write(OTHER), 300],
  ])('%s is an outage, which fails open or closed', async ([, answer, timeoutMs = 600_000]) => {
    const breached = { url: (await serve(answer)).breached.url, timeoutMs };
    const { auth, types } = setUp({ policy: { breached } });
    expect((await auth.setPassword({ id: 1, newPassword: NEW_PASSWORD })).ok).toBe(true);
    expect(types()).toContain('breach-check-failed');
    await expect(broken(NEW_PASSWORD, { breached: { ...breached, fail: 'closed' } })).rejects.toMatchObject(
      coded('BREACH_CHECK_FAILED'),
    );
  });
});
