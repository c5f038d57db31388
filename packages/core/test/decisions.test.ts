// The pure functions that decide who gets in. They are not exported, so this file imports their files.
import { describe, expect, test } from 'vitest';
import { decideCodeRequirement } from '../dist/esm/second-factor/requirement.js';
import { decideAttempt } from '../dist/esm/throttle/attempt-decision.js';
import { decideSessionAfterWrite, decideValidity } from '../dist/esm/validity/decision.js';

const EITHER = [true, false];

/** Every object that takes one value from each list. A value that is not a list stands for itself. */
function combinations(choices) {
  return Object.entries(choices).reduce(
    (objects, [key, values]) =>
      objects.flatMap((object) => [values].flat().map((value) => ({ ...object, [key]: value }))),
    [{}],
  );
}

/** Tests each row, and that the rows between them cover all `size` cases exactly once. */
function testTable(decide, keys, size, rows) {
  const cases = rows.flatMap((row) =>
    combinations(Object.fromEntries(keys.map((key, index) => [key, row[index]]))).map((facts) => [
      facts,
      row.at(-1),
    ]),
  );
  test('the table covers every case once', () => {
    expect(new Set(cases.map(([facts]) => JSON.stringify(facts))).size).toBe(size);
    expect(cases).toHaveLength(size);
  });
  test.each(cases)('%j gives %j', (facts, outcome) => {
    expect(decide(facts)).toEqual(outcome);
  });
}

describe('does this account need a code?', () => {
  const keys = [
    'hasSecondFactor',
    'canCheckCodes',
    'appChecksSecondFactor',
    'userShowsSecondFactor',
    'appSeesLogin',
  ];
  testTable(decideCodeRequirement, keys, 32, [
    [false, EITHER, EITHER, EITHER, EITHER, 'no-second-factor'],
    [true, true, EITHER, EITHER, EITHER, 'ask-for-code'],
    [true, false, true, EITHER, EITHER, 'left-to-app'],
    [true, false, false, true, true, 'assume-app-asks'],
    [true, false, false, true, false, 'refuse'],
    [true, false, false, false, EITHER, 'refuse'],
  ]);
});

describe('is this session or token still valid?', () => {
  const links = ['password-reset', 'email-confirmation'];
  const logins = ['session', 'second-factor', 'totp-enrolment'];
  const any = [...links, ...logins];
  const samePassword = ['unchanged', 'upgraded'];
  const anyStatus = ['active', 'locked', 'disabled'];
  testTable(decideValidity, ['kind', 'account', 'credentials', 'isRevoked'], 90, [
    [any, 'active', samePassword, false, 'valid'],
    [links, 'locked', samePassword, false, 'valid'],
    [logins, 'locked', samePassword, false, 'suspended'],
    [any, 'disabled', samePassword, false, 'ended'],
    [any, anyStatus, samePassword, true, 'ended'],
    [any, anyStatus, 'changed', EITHER, 'ended'],
  ]);
});

describe('does the session of a user who changed a credential go on?', () => {
  testTable(decideSessionAfterWrite, ['wasRead', 'otherCredentialChanged', 'showsOurWrite'], 8, [
    [true, false, true, 'from-row'],
    [true, false, false, 'from-write'],
    [true, true, EITHER, 'ended'],
    [false, EITHER, EITHER, 'ended'],
  ]);
});

describe('may this attempt be checked, and what does its failure answer?', () => {
  const decide = ({ username, account }) => Object.values(decideAttempt(username, account));
  testTable(decide, ['username', 'account'], 9, [
    ['within-limits', 'ordinary', ['check-password', 'invalid-credentials']],
    ['within-limits', 'none', ['dummy-check', 'invalid-credentials']],
    ['total-exceeded', 'ordinary', ['check-password', 'throttled']],
    ['total-exceeded', 'none', ['dummy-check', 'throttled']],
    ['exceeded', ['ordinary', 'none'], ['refuse', 'throttled']],
    [
      ['within-limits', 'total-exceeded', 'exceeded'],
      'after-reset',
      ['check-password', 'invalid-credentials'],
    ],
  ]);
});
