import { createRequire } from 'node:module';
import express from 'express';
import { expect, test } from 'vitest';
import { hostExpress } from '../../adapters/express.js';
import '../../adapters/passport.js';
import '../../adapters/passport-devices.js';

test('the suite runs on Express 4', () => {
  expect(createRequire(import.meta.url)('express/package.json').version).toMatch(/^4\./);
  expect(hostExpress).toBe(express);
});
