import { invalidOption } from './errors.js';

/** The flag is on the global object, so that the ESM and CommonJS builds of every package all see it. */
const TEST_MODE = Symbol.for('saltcellar.testMode');

function isUnderTest(): boolean {
  const { NODE_ENV, NODE_TEST_CONTEXT, VITEST, JEST_WORKER_ID } = process.env;
  return (
    NODE_ENV !== 'production' && Boolean(NODE_ENV === 'test' || NODE_TEST_CONTEXT || VITEST || JEST_WORKER_ID)
  );
}

export const isTestMode = (): boolean => Reflect.get(globalThis, TEST_MODE) === true && isUnderTest();

/**
 * Makes your own tests fast. New hashes are cheap, rate limits and the failure delay are off, and nothing
 * waits for a timer or a thread. It throws outside a test run. Returns a function that turns test mode off.
 */
export function enableTestMode(): () => void {
  if (!isUnderTest()) {
    throw invalidOption(
      'enableTestMode() turns the protections off, so it works only under Jest, vitest or node --test, or with ' +
        'NODE_ENV=test, and never with NODE_ENV=production.',
    );
  }
  Reflect.set(globalThis, TEST_MODE, true);
  return () => void Reflect.deleteProperty(globalThis, TEST_MODE);
}
