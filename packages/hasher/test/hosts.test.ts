// What the process's surroundings do to hashing: preloads, missing binaries and CPU quotas.
import { cpSync, mkdirSync, mkdtempSync, realpathSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { afterAll, expect, test } from 'vitest';
import { runScript } from './process.js';
import { CHEAP, vectorOf } from './vectors.js';

const PACKAGE = join(import.meta.dirname, '..');
const folder = mkdtempSync(join(tmpdir(), 'saltcellar hosts-'));
afterAll(() => rmSync(folder, { recursive: true }));

function fileWith(name, content) {
  writeFileSync(join(folder, name), content);
  return JSON.stringify(join(folder, name));
}

test("workers run none of the app's preloads but Yarn's resolver", async () => {
  const chdir = fileWith('chdir.cjs', 'process.chdir(process.cwd());');
  const resolver = fileWith(
    '.pnp.cjs',
    `if (!require('node:worker_threads').isMainThread) require('node:fs').writeSync(1, '["resolver",');`,
  );
  const outcome = await runScript(
    `const hasher = createHasher({ current: ${JSON.stringify(CHEAP)} });
    for (const where of ['in process', 'on a worker']) await hasher.hash(where);
    console.log(poolStats().workerThreads + ']');`,
    { env: { NODE_OPTIONS: `-r ${chdir} --require ${resolver} --use-openssl-ca --require=${chdir}` } },
  );
  expect(outcome).toEqual(['resolver', true]);
});

test('without optional dependencies, the error names the package that lacks its binary', async () => {
  const installed = (name) => realpathSync(join(PACKAGE, 'node_modules', name));
  const target = (name) => join(folder, 'node_modules', name);
  for (const part of ['package.json', 'dist/esm'])
    cpSync(join(PACKAGE, part), join(target('@saltcellar/hasher'), part), { recursive: true });
  // A copy has no binary beside it, which is how `npm install --omit=optional` leaves these two.
  for (const name of ['@node-rs/argon2', '@node-rs/bcrypt'])
    cpSync(installed(name), target(name), { recursive: true });
  for (const name of ['@noble/hashes', 'fastest-levenshtein']) {
    mkdirSync(dirname(target(name)), { recursive: true });
    symlinkSync(installed(name), target(name), 'junction');
  }

  const messages = await runScript(
    `const attempts = [
      createHasher().hash('pw'),
      createHasher().verify('pw', '${vectorOf('php-bcrypt').hash}'),
      createHasher({ engine: 'argon2' }).hash('pw'),
    ];
    console.log(JSON.stringify(await Promise.all(attempts.map((each) => each.catch((error) => error.message)))));`,
    { cwd: folder, env: { NODE_PATH: '' } },
  );
  expect(messages).toEqual([
    expect.stringMatching(/"@node-rs\/argon2".*--omit=optional/),
    expect.stringMatching(/"@node-rs\/bcrypt".*--omit=optional/),
    expect.stringMatching(/"argon2".*--omit=optional/),
  ]);
});

const v1 = (group, cores) => ({
  [`/sys/fs/cgroup/cpu${group}/cpu.cfs_quota_us`]: String(cores < 0 ? -1 : cores * 100_000),
  [`/sys/fs/cgroup/cpu${group}/cpu.cfs_period_us`]: '100000',
});

test.for([
  ['a v1 service', '5:cpuset:/\n4:cpu,cpuacct:/a/b', { ...v1('', -1), ...v1('/a/b', 3) }, 3],
  ['a v1 ancestor', '4:cpuacct,cpu:/a/b\n0::/', { ...v1('/a', 2.5), ...v1('/a/b', 6) }, 2],
  ['a v1 container', '1:cpu:/docker/1f', v1('', 4), 4],
  ['a group inside a v1 container', '1:cpu:/docker/1f/app', { ...v1('', 4), ...v1('/app', 3) }, 3],
  ['a v2 ancestor', '0::/a/b', { '/sys/fs/cgroup/a/cpu.max': '500000 100000' }, 5],
  ['no group but another', '3:cpuset:/a\n1:cpu:/', v1('/a', 2), 16],
])('the threads follow the CPU quota of %s', async ([, groups, quotas, threads]) => {
  const found = await runScript(`
    import fs from 'node:fs';
    import { syncBuiltinESMExports } from 'node:module';
    import os from 'node:os';
    const files = ${JSON.stringify({ '/proc/self/cgroup': groups, ...quotas })};
    fs.readFileSync = (path) => files[path].toString();
    os.availableParallelism = () => 16;
    syncBuiltinESMExports();
    console.log(poolStats().threads);`);
  expect(found).toBe(threads);
});
