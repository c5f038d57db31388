import { readFileSync } from 'node:fs';
import { encrypt } from '@saltcellar/secrets';
import { expect, vi } from 'vitest';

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

/** `encrypt` warns about cheap costs once in a process. A file that uses `CHEAP` runs this before its tests. */
export async function expectCheapCostsWarning() {
  const emitWarning = vi.spyOn(process, 'emitWarning').mockImplementation(() => {});
  try {
    await encrypt('value', 'password', CHEAP);
    await encrypt('value', 'password', CHEAP);
    expect(emitWarning.mock.calls).toEqual([
      [expect.stringContaining("given to encrypt are below OWASP's minimum"), 'SaltcellarWarning'],
    ]);
  } finally {
    emitWarning.mockRestore();
  }
}
