// Runs the built command again and again in this one process, since loading it takes longer than most runs.
import { randomUUID } from 'node:crypto';
import { on } from 'node:events';
import { Readable } from 'node:stream';
import { configurePool, poolStats } from '@saltcellar/hasher';

const { threads } = poolStats();

for await (const [{ args, input }] of on(process, 'message')) {
  const output = { stdout: [], stderr: [] };
  for (const [name, chunks] of Object.entries(output)) {
    process[name].removeAllListeners('error').write = (chunk) => chunks.push(Buffer.from(chunk)) > 0;
  }
  Object.defineProperty(process, 'stdin', { value: Readable.from([Buffer.from(input)]), configurable: true });
  process.argv = [process.execPath, 'saltcellar', ...args];
  process.exitCode = 0;
  configurePool({ threads });
  // The query has Node evaluate the entry anew, and keep all that it imports.
  await import(`../dist/esm/main.js?${randomUUID()}`);
  process.send({ status: process.exitCode, output });
}
