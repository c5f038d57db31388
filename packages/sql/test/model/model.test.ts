// Random sequences of every flow, mixed with the app's own writes, new costs, the clock and failing writes.
// After each step, every session and link ever issued must work exactly when model.ts says so.
// PROPERTY_RUNS=100 runs a hundred times as many sequences, and PROPERTY_SEED tries others.
import fc from 'fast-check';
import { afterAll, beforeAll, test, vi } from 'vitest';
import { expectWarnings } from '../../../../test/support/warnings.js';
import { begin, commands, ownerGetsIn } from './commands.js';
import { Model } from './model.js';
import { SHAPES } from './shapes.js';
import { System } from './system.js';

const RUNS = 12 * Number(process.env.PROPERTY_RUNS ?? 1);
const SEED = Number(process.env.PROPERTY_SEED ?? 1);

expectWarnings(/^(rehash-failed|misconfigured):.*(disk is full|did not|was not|cannot be written)/);

beforeAll(() => void vi.useFakeTimers({ toFake: ['Date'] }));
afterAll(() => void vi.useRealTimers());

test.for(Object.keys(SHAPES))('nobody is signed in who should not be, on a table with %s', async (name) => {
  const sequences = fc.commands(commands, { maxCommands: 60, size: 'max' });
  const property = fc.asyncProperty(
    fc.boolean(),
    fc.nat(11),
    sequences,
    async (devices, choice, sequence) => {
      vi.setSystemTime('2030-01-01');
      const [model, system] = [new Model(), new System(SHAPES[name], devices)];
      try {
        await begin(model, system, choice);
        await fc.asyncModelRun(() => ({ model: { model, system }, real: system }), sequence);
        await ownerGetsIn(model, system);
      } finally {
        system.database.close();
      }
    },
  );
  await fc.assert(property, { numRuns: RUNS, seed: SEED, includeErrorInReport: true });
});
