// Runs the built command in a child process.
import { fork, spawn } from 'node:child_process';
import { hash } from 'node:crypto';
import { once } from 'node:events';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { createHasher } from '@saltcellar/hasher';
import { afterAll } from 'vitest';

export const MAIN = fileURLToPath(new URL('../dist/esm/main.js', import.meta.url));
export const CHEAP = { format: 'argon2', memoryCost: 64, timeCost: 1 };
export const MD5 = { format: 'digest', algorithm: 'md5' };
export const KEYS = {
  k1: Buffer.alloc(32, 1).toString('base64'),
  k2: Buffer.alloc(32, 2).toString('base64'),
};

export const md5 = (text) => hash('md5', text);
export const bcrypt = (text) => createHasher({ current: { format: 'bcrypt', cost: 4 } }).hash(text);
export const hasherWith = (options = {}) => createHasher({ current: CHEAP, ...options });

export const folder = mkdtempSync(join(tmpdir(), 'saltcellar-cli-'));
afterAll(() => rmSync(folder, { recursive: true }));
let fileCount = 0;

export function fileWith(content, extension = 'txt') {
  const path = join(folder, `${++fileCount}.${extension}`);
  writeFileSync(path, content);
  return path;
}

export const configFlag = (options = {}) => [
  '--config',
  fileWith(JSON.stringify({ current: CHEAP, ...options }), 'json'),
];

function resultOf(args, status, output) {
  const bytes = Buffer.concat(output.stdout);
  const [stdout, stderr] = [bytes.toString(), Buffer.concat(output.stderr).toString()];
  const json = args.includes('--json') && stdout ? JSON.parse(stdout) : undefined;
  return { status, bytes, stdout, stderr, json, all: stdout + stderr };
}

/** A process of its own, which must end by itself. */
export function start(args, { input = '', env = {} } = {}) {
  const child = spawn(process.execPath, ['--no-warnings', MAIN, ...args], {
    env: { ...process.env, ...env },
  });
  const output = { stdout: [], stderr: [] };
  for (const name of Object.keys(output)) child[name].on('data', (chunk) => output[name].push(chunk));
  // The command may end without reading its input.
  child.stdin.on('error', () => {}).end(input);
  const ended = once(child, 'close').then(([status, signal]) => ({
    ...resultOf(args, status, output),
    signal,
  }));
  return { child, ended };
}

let runner;
let turn = Promise.resolve();
afterAll(() => runner?.kill());

/** One run after another, in a process that this test file's runs share. An `env` needs a new one. */
export function saltcellar(args, { input = '', env } = {}) {
  if (env) return start(args, { input, env }).ended;
  runner ??= fork(new URL('runner.js', import.meta.url), {
    execArgv: ['--no-warnings'],
    serialization: 'advanced',
  });
  turn = turn.then(() => {
    runner.send({ args, input });
    return once(runner, 'message');
  });
  return turn.then(([{ status, output }]) => resultOf(args, status, output));
}
