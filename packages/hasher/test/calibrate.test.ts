import { calibrate, createHasher } from '@saltcellar/hasher';
import { describe, expect, test } from 'vitest';

describe('calibrate', () => {
  test("never goes under OWASP's minimum", async () => {
    expect(await calibrate({ targetMs: 1 })).toEqual({
      format: 'argon2',
      memoryCost: 19456,
      timeCost: 2,
      parallelism: 1,
    });
    expect(await calibrate({ targetMs: 1, maxMemoryKiB: 10_000 })).toMatchObject({
      memoryCost: 9216,
      timeCost: 4,
    });
    await expect(calibrate({ maxMemoryKiB: 1024 })).rejects.toThrow(/maxMemoryKiB/);
  });

  test('keeps to the memory budget, and its result is a `current`', async () => {
    const current = await calibrate({ targetMs: 200, maxMemoryKiB: 32_768 });
    expect(current.memoryCost).toBeLessThanOrEqual(32_768);
    expect(await createHasher({ current }).hash('pw')).toContain(
      `m=${current.memoryCost},t=${current.timeCost},`,
    );
  });
});
