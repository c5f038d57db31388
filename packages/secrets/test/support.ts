import { readFileSync } from 'node:fs';
import { expect } from 'vitest';

export const CHEAP = { memoryCost: 64, timeCost: 1 };
export const FAILED = { code: 'SALTCELLAR_DECRYPTION_FAILED' };

export const readFixture = (name) => readFileSync(new URL(`fixtures/${name}`, import.meta.url), 'utf8');

export const badArgument = (name) =>
  expect.objectContaining({
    name: 'TypeError',
    code: 'SALTCELLAR_INVALID_ARGUMENT',
    message: expect.stringMatching(`^${name} must be`),
  });

export const badOption = (words) =>
  expect.objectContaining({ code: 'SALTCELLAR_INVALID_OPTION', message: expect.stringContaining(words) });
