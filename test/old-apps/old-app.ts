// Runs one of the programs in drivers/ on a PostgreSQL database of its own.
import { spawn } from 'node:child_process';
import { randomBytes } from 'node:crypto';
import { once } from 'node:events';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import pg from 'pg';
import { afterAll, beforeAll } from 'vitest';

const SERVER_URL = process.env.TEST_POSTGRES_URL;

/** Whether the tests against this framework can run. If not, a notice says so. */
export function canRun(framework: string, isInstalled: () => boolean): boolean {
  if (SERVER_URL && isInstalled()) return true;
  console.warn(
    `Skipping the checks against ${framework}, which need it and PostgreSQL. .ci/run installs both.`,
  );
  return false;
}

async function onServer(statement: string): Promise<void> {
  const client = new pg.Client(SERVER_URL);
  await client.connect();
  await client.query(statement).finally(() => client.end());
}

/** Call it inside `describe`. The driver makes its own tables, and `setUp` then runs any SQL of ours. */
export function useOldApp(program: string, driver: string, { parameters = [] as string[], setUp = '' }) {
  const database = `saltcellar_old_${randomBytes(6).toString('hex')}`;
  const url = new URL(SERVER_URL ?? 'postgres://localhost');
  url.pathname = database;
  const db = new pg.Pool({ connectionString: url.href });
  let child, answers, exited;

  /** Calls the driver's function of this name, and resolves to its result. */
  async function call(command: string, ...values: unknown[]) {
    child.stdin.write(`${JSON.stringify([command, ...values])}\n`);
    const { value, done } = await answers.next();
    if (done) throw new Error(`${driver} has exited.`);
    const { result, error } = JSON.parse(value);
    if (error) throw new Error(error);
    return result;
  }

  beforeAll(async () => {
    await onServer(`create database ${database}`);
    const path = join(import.meta.dirname, 'drivers', driver);
    child = spawn(program, [path, url.href, ...parameters], { stdio: ['pipe', 'pipe', 'inherit'] });
    answers = createInterface(child.stdout)[Symbol.asyncIterator]();
    exited = once(child, 'exit');
    // The first answer comes once the tables exist.
    await call('log_in', 'nobody@example.com', 'no password');
    await db.query(setUp);
  });
  afterAll(async () => {
    child?.stdin.end();
    await exited;
    await db.end();
    await onServer(`drop database if exists ${database}`);
  });
  return { db, call };
}

export type OldApp = ReturnType<typeof useOldApp>;

let count = 0;
export const newName = (): string => `user${++count}@example.com`;
