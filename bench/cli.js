// Times the built command: `audit` on large exports, and `harden` against the pool's raw hash rate.
import { execFile } from 'node:child_process';
import { hash, randomBytes, randomUUID } from 'node:crypto';
import { appendFileSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';
import Database from 'libsql';
import { createHasher, poolStats } from '../dist/esm/hasher/index.js';
import { printTable, whole } from './report.js';

const MAIN = fileURLToPath(new URL('../dist/esm/cli/main.js', import.meta.url));
const REPORT_MEMORY = `data:text/javascript,process.on('exit',()=>console.error('peak',process.resourceUsage().maxRSS))`;
const TIME_LIMIT_MS = 120_000;
const HARDEN_SECONDS = 8;
const CHUNK_ROWS = 10_000;

const folder = mkdtempSync(join(tmpdir(), 'saltcellar-bench-'));
const config = join(folder, 'hasher.json');
writeFileSync(config, JSON.stringify({ legacy: [{ format: 'digest', algorithm: 'md5' }] }));

const base64 = (bytes) => bytes.toString('base64').replaceAll('=', '');

async function saltcellar(...args) {
  const start = performance.now();
  const command = ['--import', REPORT_MEMORY, MAIN, ...args, '--config', config, '--json'];
  const { stdout, stderr } = await promisify(execFile)(process.execPath, command, { timeout: TIME_LIMIT_MS });
  const peakKiB = Math.max(...[...stderr.matchAll(/^peak (\d+)/gm)].map(([, peak]) => Number(peak)));
  return {
    report: JSON.parse(stdout),
    seconds: (performance.now() - start) / 1000,
    megabytes: (peakKiB * 1024) / 1e6,
  };
}

/** Well-formed values of four kinds. Some of the MD5 rows share a password. */
function storedValue(index) {
  const noise = hash('sha512', String(index), 'buffer');
  const [salt, digest] = [noise.subarray(0, 16), noise.subarray(16, 48)];
  const bcrypt64 = (length) => `${noise.toString('hex', length, 64).slice(0, length - 1)}e`;
  return [
    () => `"$argon2id$v=19$m=65536,t=3,p=1$${base64(salt)}$${base64(digest)}"`,
    () => `$2y$10$${bcrypt64(22)}${bcrypt64(31)}`,
    () => Buffer.concat([Buffer.of(0), salt, digest]).toString('base64'),
    () => hash('md5', String(index % 10 === 3 ? index % 1000 : index)),
  ][index % 4]();
}

async function timeAudit(rows) {
  const file = join(folder, `${rows}.csv`);
  writeFileSync(file, 'id,email,password_hash\n');
  for (let first = 0; first < rows; first += CHUNK_ROWS) {
    const line = (_, offset) =>
      `${first + offset + 1},user${first + offset}@example.com,${storedValue(first + offset)}\n`;
    appendFileSync(file, Array.from({ length: CHUNK_ROWS }, line).join(''));
  }
  const run = await saltcellar('audit', file);
  if (run.report.total !== rows || run.report.problems.length > 0)
    throw new Error('audit misread the export');
  return [
    `\`audit\` of a CSV, ${whole(rows)} rows`,
    `${run.seconds.toFixed(1)} s, ${whole(run.megabytes)} MB`,
  ];
}

/** Hashes a second with every thread kept busy. */
async function rawRate(hasher, seconds) {
  const start = performance.now();
  let hashes = 0;
  const work = async () => {
    for (; performance.now() - start < seconds * 1000; hashes++) await hasher.hash(randomUUID());
  };
  await Promise.all(Array.from({ length: 2 * poolStats().threads }, work));
  return hashes / ((performance.now() - start) / 1000);
}

async function timeHarden() {
  const hasher = createHasher();
  await rawRate(hasher, 0.5);
  const before = await rawRate(hasher, HARDEN_SECONDS / 2);
  const rows = Math.ceil(before * HARDEN_SECONDS);

  const file = join(folder, 'users.db');
  const database = new Database(file);
  database.exec('create table users (id integer primary key, password_hash text); begin');
  const insert = database.prepare('insert into users (password_hash) values (?)');
  for (let row = 0; row < rows; row++) insert.run([randomBytes(16).toString('hex')]);
  database.exec('commit');
  database.close();

  const { report } = await saltcellar(
    'harden',
    '--db',
    `sqlite:${file}`,
    '--table',
    'users',
    '--apply',
    '--unproved',
  );
  if (report.actions.wrap !== rows) throw new Error('harden left rows behind');
  // Measured on both sides of the run, so that a drift in the machine's speed cancels out.
  const raw = (before + (await rawRate(hasher, HARDEN_SECONDS / 2))) / 2;
  const rate = rows / report.seconds;
  return [
    '`harden` on SQLite',
    `${rate.toFixed(1)} rows/s, ${whole((100 * rate) / raw)}% of the pool's raw rate`,
  ];
}

try {
  printTable(
    'The command line. The targets are a million rows in under 15 s and 200 MB, and 90% of the raw rate.',
    ['Job', 'Result'],
    [await timeAudit(100_000), await timeAudit(1_000_000), await timeHarden()],
  );
} finally {
  rmSync(folder, { recursive: true });
}
