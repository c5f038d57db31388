import { afterEach, beforeEach, expect } from 'vitest';
import { captureWarnings } from '../../../test/support/warnings.js';

/** Keeps the warnings of each test of this file from being printed, and fails a test that causes any other. */
export function allowWarnings(expected: RegExp): void {
  let warnings: string[];
  beforeEach(() => void (warnings = captureWarnings()));
  afterEach(() => expect(warnings.filter((text) => !expected.test(text))).toEqual([]));
}
