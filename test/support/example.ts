// Runs a built example as a child process on loopback.
import { exec, spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';
import { onTestFinished, vi } from 'vitest';

const ENTRIES = { express: 'server.js', nestjs: 'main.js', passport: 'server.js' };

export const ASPNET = { username: 'aspnet', password: 'Kettle2239#indigo' };
export const PHP = { username: 'php', password: 'Lantern-comet9601#' };
export const NEW_PASSWORD = 'saffron tundra pebble';

export const eventually = <Result>(check: () => Result | Promise<Result>) =>
  vi.waitFor(check, { timeout: 300_000, interval: 25 });

/** The example sees only `env`, so that a developer's own DATABASE_URL or SMTP_URL is never used. */
export async function startExample(
  name: keyof typeof ENTRIES,
  env: Record<string, string> = {},
  atEnd = onTestFinished,
) {
  const folder = mkdtempSync(join(tmpdir(), 'saltcellar-example-'));
  const databaseFile = join(folder, 'users.sqlite');
  const entry = fileURLToPath(new URL(`../../examples/${name}/dist/${ENTRIES[name]}`, import.meta.url));
  const child = spawn(process.execPath, [entry], {
    env: { PORT: '0', DATABASE_URL: `sqlite:${databaseFile}`, DATABASE_FILE: databaseFile, ...env },
  });
  const closed = once(child, 'close');
  const stop = async () => {
    child.kill();
    await closed;
  };
  atEnd(async () => {
    await stop();
    rmSync(folder, { recursive: true, force: true });
  });

  let output = '';
  const url = await new Promise<string>((resolve, reject) => {
    const read = (text: string) => {
      output += text;
      const address = /Listening on (\S+)\n/.exec(output)?.[1];
      if (address) resolve(address);
    };
    for (const stream of [child.stdout, child.stderr]) stream.setEncoding('utf8').on('data', read);
    closed.then(() => reject(new Error(`The ${name} example stopped:\n${output}`)), reject);
  });

  return {
    url,
    databaseFile,
    stop,
    output: () => output,
    /** Pastes the printed line into a shell, and resolves to the JSON that comes back. */
    async runCurlLine() {
      const line = /^\s*(curl .*)$/m.exec(output)?.[1];
      if (!line) throw new Error(`No curl line was printed:\n${output}`);
      const { stdout } = await promisify(exec)(line, { env: { PATH: process.env.PATH } });
      return JSON.parse(stdout);
    },
  };
}
