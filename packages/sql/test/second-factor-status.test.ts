import { expect, test } from 'vitest';
import { secondFactorStatus } from '../src/mapping/second-factor-status.js';

const OFF = { isSet: false, isShown: false };
const ON = { isSet: true, isShown: false };
const OFF_AND_SHOWN = { isSet: false, isShown: true };
const ON_AND_SHOWN = { isSet: true, isShown: true };

test.each([
  ['nothing is mapped', undefined, [], false, 'stored-text-decides'],
  ['there is only stored text', undefined, [], true, 'stored-text-decides'],
  ['the old app has none, and there is no flag', undefined, [OFF], true, 'stored-text-decides'],
  ['the flag is off', OFF, [], false, 'off'],
  ['the flag is off beside stored text', OFF, [], true, 'off'],
  ['the flag is off and shown', OFF_AND_SHOWN, [OFF], false, 'off'],
  ['the flag is on', ON, [], false, 'on'],
  ['the flag is on and shown', ON_AND_SHOWN, [OFF], true, 'on-and-shown'],
  ['the old app has one, and there is no flag', undefined, [OFF, ON], false, 'on'],
  ['the old app has one, and the flag is off', OFF, [ON], false, 'on'],
  ['the old app has one, and `user` shows only a flag that is off', OFF_AND_SHOWN, [ON], false, 'on'],
  ['`user` shows one of two reasons', ON_AND_SHOWN, [ON], false, 'on'],
  ["`user` shows the old app's", undefined, [ON_AND_SHOWN], false, 'on-and-shown'],
  ["`user` shows the old app's, but not the stored text", undefined, [ON_AND_SHOWN], true, 'on'],
])('%s', (_name, flag, oldApp, hasStoredText, expected) => {
  expect(secondFactorStatus({ flag, oldApp, hasStoredText })).toBe(expected);
});
