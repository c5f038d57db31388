import { describe, expect, test } from 'vitest';
import { hasherFor, produced, published, wrong } from './vectors.js';

describe.concurrent('every vector', () => {
  test.for([...produced, ...published.filter(({ rejected }) => !rejected)])(
    '$name verifies, upgrades, and rejects a wrong password',
    async (vector, { expect }) => {
      const hasher = hasherFor(vector);
      const { valid, upgrade } = await hasher.check(vector.password, vector.stored);
      expect(valid).toBe(true);
      expect(await hasher.check(wrong(vector.password), vector.stored)).toEqual({ valid: false });
      // Only a current hash needs no upgrade, and the upgrade needs no salt column.
      expect(upgrade !== undefined || hasher.inspect(vector.stored).grade === 'current').toBe(true);
      expect(await hasher.verify(vector.password, upgrade ?? vector.hash)).toBe(true);
    },
  );

  for (const vector of published.filter(({ rejected }) => rejected)) {
    test(`${vector.name}, which its producer rejects, does not verify`, async () => {
      const outcome = await hasherFor(vector)
        .verify(vector.password, vector.stored)
        .catch((error) => error.code);
      expect([false, 'SALTCELLAR_MALFORMED_HASH', 'SALTCELLAR_UNKNOWN_FORMAT']).toContain(outcome);
    });
  }
});
