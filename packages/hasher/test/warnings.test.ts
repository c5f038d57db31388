import { createHasher } from '@saltcellar/hasher';
import { expect, onTestFinished, test, vi } from 'vitest';

test("costs below OWASP's minimum give one warning in a process, and the defaults give none", () => {
  const emitWarning = vi.spyOn(process, 'emitWarning').mockImplementation(() => {});
  onTestFinished(() => emitWarning.mockRestore());

  createHasher();
  expect(emitWarning).not.toHaveBeenCalled();

  createHasher({ current: { format: 'bcrypt', cost: 4 } });
  createHasher({ current: { format: 'argon2', memoryCost: 64, timeCost: 1 } });
  expect(emitWarning.mock.calls).toEqual([
    [expect.stringContaining("in `current` are below OWASP's minimum"), 'SaltcellarWarning'],
  ]);
});
