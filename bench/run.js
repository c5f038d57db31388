// `npm run bench` runs every part, one at a time; `npm run bench -- failures` runs those named.
// Each prints Markdown tables, in the shape that docs/performance.md has them.
import { spawnSync } from 'node:child_process';
import { availableParallelism, cpus } from 'node:os';
import { join } from 'node:path';

const PARTS = ['logins', 'signed-in', 'neighbours', 'flood', 'failures', 'overhead', 'startup', 'cli'];
const TIME_LIMIT_MS = 6 * 60_000;

const chosen = process.argv.length > 2 ? process.argv.slice(2) : PARTS;
if (!chosen.every((part) => PARTS.includes(part))) throw new Error(`The parts are: ${PARTS.join(', ')}.`);

console.log(`Node ${process.version} on ${availableParallelism()} cores of ${cpus()[0].model}`);
for (const part of chosen) {
  const script = join(import.meta.dirname, `${part}.js`);
  const env = { ...process.env, NODE_NO_WARNINGS: '1' };
  if (spawnSync(process.execPath, [script], { stdio: 'inherit', env, timeout: TIME_LIMIT_MS }).status !== 0)
    process.exit(1);
}
console.log(`\nThe run took ${Math.round(performance.now() / 1000)} s.`);
