import { execFile } from 'node:child_process';
import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { promisify } from 'node:util';

export const ROOT = resolve(import.meta.dirname, '../..');

/** What `npm test` and vitest put in the environment would steer the tools that these tests start. */
const STEERING = /^(npm_(package|lifecycle|config_(local_prefix|call|package|yes)|command)|VITEST|NODE_ENV)/;

/** Resolves to the standard output. A failure's message holds all that was printed. */
export async function run(cwd, command, ...parameters) {
  const env = Object.fromEntries(Object.entries(process.env).filter(([name]) => !STEERING.test(name)));
  // Set aside in vitest.config.js.
  const certificates = command === 'npm' && { NODE_EXTRA_CA_CERTS: env.NPM_EXTRA_CA_CERTS };
  const options = { cwd, env: { ...env, ...certificates }, maxBuffer: 2 ** 26 };
  try {
    return (await promisify(execFile)(command, parameters, options)).stdout;
  } catch (error) {
    throw new Error(`${error.message}\n${error.stdout}`);
  }
}

export function writeFiles(folder, files: Record<string, string>) {
  for (const [name, text] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), text);
  }
}
