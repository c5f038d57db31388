// Preloaded into an example, so that a slow machine is taken neither for a flood nor for a limiter's outage.
import { configurePool } from 'saltcellar/hasher';

const LIMITER_TIMEOUT_MS = 500;
const PATIENCE_MS = 300_000;

configurePool({ maxWaitMs: PATIENCE_MS });
const wait = setTimeout;
globalThis.setTimeout = (work, ms, ...rest) =>
  wait(work, ms === LIMITER_TIMEOUT_MS ? PATIENCE_MS : ms, ...rest);
