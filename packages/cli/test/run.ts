// Runs the built command as a child process.
import { spawn } from 'node:child_process';
import { hash } from 'node:crypto';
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

export function start(args, { input = '', env = {} } = {}) {
  const child = spawn(process.execPath, ['--no-warnings', MAIN, ...args], {
    env: { ...process.env, ...env },
  });
  const output = { stdout: [], stderr: [] };
  for (const name of Object.keys(output)) child[name].on('data', (chunk) => output[name].push(chunk));
  // The command may end without reading its input.
  child.stdin.on('error', () => {}).end(input);
  const ended = new Promise((resolve) => {
    child.on('close', (status, signal) => {
      const bytes = Buffer.concat(output.stdout);
      const [stdout, stderr] = [bytes.toString(), Buffer.concat(output.stderr).toString()];
      const json = args.includes('--json') && stdout ? JSON.parse(stdout) : undefined;
      resolve({ status, signal, bytes, stdout, stderr, json, all: stdout + stderr });
    });
  });
  return { child, ended };
}

export const saltcellar = (args, options) => start(args, options).ended;
