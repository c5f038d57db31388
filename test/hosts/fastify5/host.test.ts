import { expect, test } from 'vitest';
import { hostFastify } from '../../adapters/fastify.js';

test('the suite runs on the oldest Fastify that the peer range allows', () => {
  expect(hostFastify().version).toBe('5.0.0');
});
