import { execFile } from 'node:child_process';
import { promisify } from 'node:util';

/** Runs a script in a process of its own, which must print JSON and then end by itself. */
export async function runScript(body, { cwd = import.meta.dirname, env = {} } = {}) {
  const source = `import { configurePool, createHasher, poolStats } from '@saltcellar/hasher';\n${body}`;
  const { stdout } = await promisify(execFile)(process.execPath, ['--input-type=module', '-e', source], {
    cwd,
    env: { ...process.env, ...env },
  });
  return JSON.parse(stdout);
}
