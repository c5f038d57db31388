import { expect, test } from 'vitest';
import { cheapHasher, homemade, produced, vectorOf } from './vectors.js';

const hasher = cheapHasher({ legacy: [{ format: 'plaintext' }] });
const opensWithItself = (stored) => hasher.verify(stored, stored).catch(() => false);

test('clear text is never read by default', () => {
  expect(cheapHasher().inspect('meadow28896').grade).toBe('unknown');
  expect(cheapHasher().inspect('{noop}meadow28896').grade).toBe('unknown');
});

test('it is compared unstripped, before and after hardening', async () => {
  for (const stored of ['secret  ', await hasher.harden('secret  ')]) {
    expect([await hasher.verify('secret  ', stored), await hasher.verify('secret', stored)]).toEqual([
      true,
      false,
    ]);
  }
});

test('no hash of any format is its own password', async () => {
  const hashes = [...produced, ...homemade]
    .filter(({ kind }) => kind !== 'plaintext')
    .map(({ hash }) => hash);
  const unread = [
    '$y$j9T$F5Jx5fExrKuPp53xLKQ..1$X3DX6M94c7o.9agCG9G317fhZg9SqC.5i5rd.RhAtQ7',
    'abJnggxhB/yWI',
    '*2470C0C06DEE42FD1618BB99005ADCA2EC9D1E19',
    '5d2e19393cc5ef67',
    'plain$$secret',
    'abJnggxhB/yWI   ',
    '5D2E19393CC5EF67',
    '4B-CA-24-30-4F-CA-B1-71-2E-9F-03-9A-11-5C-6D-E0',
    '00000000-0000-0000-0000-000000000000',
    'X03MO1qn-dYdgy_euILPmQ',
  ];
  // Those that name a format are never tried as clear text, and checking them would only take time.
  const tried = [...hashes, ...unread].filter((hash) =>
    [undefined, 'plaintext'].includes(hasher.inspect(hash).format),
  );
  expect(tried.length).toBeGreaterThan(200);
  for (const hash of tried) expect([hash, await opensWithItself(hash)]).toEqual([hash, false]);
  expect(await opensWithItself(vectorOf('php-bcrypt').hash)).toBe(false);
});

test.for(['NULL', 'null ', '(null)', '\\N', 'LOCKED', '*LK*', '<disabled>', 'x', '-', 'N/A', 'undefined'])(
  'the marker %s is no password',
  async (marker) => {
    expect(await opensWithItself(marker)).toBe(false);
  },
);

test('ordinary passwords are not mistaken for hashes or markers', () => {
  const passwords = [
    ...produced.map(({ password }) => password),
    'CorrectHorseBatteryStaple1234',
    'Password1234s',
    'пароль',
    '密码',
    '🦊🦊🦊',
    '@#$%^&',
    '123456',
  ];
  expect(passwords.filter((password) => hasher.inspect(password).format !== 'plaintext')).toEqual([]);
});

test("Commerce Server's clear-text rows sit beside its hashed ones", async () => {
  const vector = vectorOf('commerce-server');
  const mixed = cheapHasher({ legacy: [{ format: 'plaintext' }, vector.legacy] });
  expect(await mixed.verify('open sesame', 'open sesame')).toBe(true);
  expect(await mixed.verify(vector.password, vector.hash)).toBe(true);
  expect(await mixed.verify(vector.hash, await mixed.harden(vector.hash))).toBe(false);
});

test('clear text is not taken from its owner by a looser entry', async () => {
  const legacy = [
    { format: 'plaintext' },
    { format: 'plaintext', prefix: 'clear:' },
    { format: 'scrypt', layout: 'salt$hash' },
  ];
  const mixed = cheapHasher({ legacy });
  expect([
    await mixed.verify('secret', 'clear:secret'),
    await mixed.verify('clear:secret', 'clear:secret'),
  ]).toEqual([true, false]);
  expect(await mixed.verify('Pa$word', 'Pa$word')).toBe(true);
});
