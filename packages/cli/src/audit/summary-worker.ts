// The worker thread that takes part of a large audit. Its first message, which is empty, says that it is
// ready.
import { parentPort, workerData } from 'node:worker_threads';
import { createConfig, type ConfigOrigin } from '../config.js';
import { summarise, type Batch } from './summary.js';

const config = await createConfig(workerData as ConfigOrigin);
parentPort?.on('message', (batch: Batch) => parentPort?.postMessage(summarise(batch, config)));
parentPort?.postMessage(undefined);
