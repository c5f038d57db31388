import { randomBytes } from 'node:crypto';
import { inspect } from 'node:util';
import { createHasher } from '@saltcellar/hasher';
import { Secret } from '@saltcellar/secrets';
import { expect, it } from 'vitest';
import { badArgument, CHEAP } from './support.js';

it('wipes the bytes that it is given, and no others', () => {
  const whole = Buffer.from('<value>');
  const secret = new Secret(whole.subarray(1, -1));
  expect(whole.toString()).toBe('<\0\0\0\0\0>');
  expect(secret.reveal().toString()).toBe('value');
});

it.each(['', '\ufeff塩'])('holds the text %j', (text) => {
  expect(new Secret(text).reveal()).toEqual(Buffer.from(text));
});

it('reveals a new copy each time, in memory of its own', () => {
  const secret = new Secret('value');
  const revealed = secret.reveal().fill(0);
  expect(revealed.buffer.byteLength).toBe(5);
  expect(secret.reveal().toString()).toBe('value');
});

it('shows nothing in a log, JSON, a string or an error', () => {
  const secret = new Secret('hunter2');
  expect(inspect({ secret })).toBe('{ secret: [Secret] }');
  expect(inspect(secret, { customInspect: false, showHidden: true })).toBe('Secret {}');
  expect(JSON.stringify({ secret })).toBe('{"secret":"[Secret]"}');
  expect(String(secret)).toBe('[Secret]');
  expect(inspect(new Error('failed', { cause: secret }))).toContain('[cause]: [Secret]');
  expect(structuredClone(secret)).toEqual({});
});

it.each([null, undefined, 5, '\ud800', new Uint16Array(2)])('refuses %j', (value) => {
  expect(() => new Secret(value)).toThrow(badArgument('value'));
});

it('serves as a pepper key, from bytes or from base64', async () => {
  const key = randomBytes(32).toString('base64');
  const hasherWith = (k1) =>
    createHasher({ current: { format: 'argon2', ...CHEAP }, pepper: { current: 'k1', keys: { k1 } } });
  for (const secret of [new Secret(key), new Secret(Buffer.from(key, 'base64'))]) {
    const hash = await hasherWith(secret).hash('password');
    expect(hash).toMatch(/^\$scp\$/);
    expect(await hasherWith(key).verify('password', hash)).toBe(true);
  }
});
