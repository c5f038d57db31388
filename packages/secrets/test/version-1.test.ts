// Every release must open fixtures/version-1.json. Never change or regenerate it.
import { createDecipheriv } from 'node:crypto';
import { decryptBytes, encrypt } from '@saltcellar/secrets';
import argon2 from 'argon2';
import { beforeAll, expect, it } from 'vitest';
import { CHEAP, expectCheapCostsWarning, readFixture } from './support.js';

beforeAll(expectCheapCostsWarning);

/** Follows docs/secrets.md alone, on another Argon2 engine than the one that wrote the texts. */
async function openBySpecification(text, password) {
  const [, , memory, passes, lanes, salt, encodedBody] = text.split('.');
  const key = await argon2.hash(password.normalize('NFC'), {
    raw: true,
    type: argon2.argon2id,
    version: 0x13,
    memoryCost: Number(memory.slice(1)),
    timeCost: Number(passes.slice(1)),
    parallelism: Number(lanes.slice(1)),
    salt: Buffer.from(salt, 'base64url'),
    hashLength: 32,
  });
  const body = Buffer.from(encodedBody, 'base64url');
  const aes = createDecipheriv('aes-256-gcm', key, body.subarray(0, 12));
  aes.setAAD(Buffer.from(text.slice(0, text.lastIndexOf('.') + 1))).setAuthTag(body.subarray(-16));
  return Buffer.concat([aes.update(body.subarray(12, -16)), aes.final()]);
}

it.each(JSON.parse(readFixture('version-1.json')))(
  'opens the version 1 text with $name',
  async ({ text, password, plaintextHex }) => {
    expect((await decryptBytes(text, password)).toString('hex')).toBe(plaintextHex);
    expect((await openBySpecification(text, password)).toString('hex')).toBe(plaintextHex);
  },
);

it('writes what the specification says', async () => {
  const text = await encrypt('value', 'password', CHEAP);
  expect((await openBySpecification(text, 'password')).toString()).toBe('value');
});
