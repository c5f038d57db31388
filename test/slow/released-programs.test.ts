// What was written against a release still runs: its examples and its adapters' tests, on today's packages.
import { mkdirSync, readFileSync, rmSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { ROOT, run, writeFiles } from '../support/shell.js';

const HOSTS = ['test/examples.test.ts', 'test/hosts/express5/host.test.ts', 'test/hosts/nest12/host.test.ts'];
const SOURCES = [
  'examples',
  'test/adapters',
  'test/support',
  'test/tsconfig.json',
  'tsconfig.base.json',
  'packages/hasher/test',
];

/** It stands in for a rehash by storing a new hash itself, which is now rightly taken for a new password. */
const OWN_REHASH = 'with a stamp the session survives a rehash';
/** They read a schema in place, where the document now refers to a named one. */
const INLINE_SCHEMAS = 'Swagger shows the routes that exist|Swagger describes every route, with its body';
/** These race a queue of slow hashes. Today's contract has both cases without the race. */
const TIMED = 'a full queue|a client that hangs up';

const RELEASES = [
  {
    commit: '0f2dad2',
    tests: HOSTS,
    leftOut: [OWN_REHASH, TIMED],
    counts: { numPassedTests: 162, numPendingTests: 10 },
  },
  {
    commit: '3f7ead4',
    tests: [...HOSTS, 'test/fastify.test.ts', 'test/fetch.test.ts'],
    leftOut: [OWN_REHASH, INLINE_SCHEMAS],
    counts: { numPassedTests: 527, numPendingTests: 4 },
  },
];

test.for(RELEASES)(
  "the examples of $commit compile, and their tests and its adapters' pass unchanged",
  async ({ commit, tests, leftOut, counts }) => {
    const folder = join(ROOT, `test/tmp/release-${commit}-${process.pid}`);
    onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
    mkdirSync(folder, { recursive: true });
    await run(ROOT, 'git', 'archive', '--output', join(folder, 'release.tar'), commit, ...tests, ...SOURCES);
    await run(folder, 'tar', '-xf', 'release.tar');
    // The rest of what they import is found above this folder, today's `saltcellar` included.
    for (const example of ['express', 'nestjs', 'passport']) {
      const modules = `examples/${example}/node_modules`;
      symlinkSync(join(ROOT, modules), join(folder, modules), 'junction');
    }
    await run(folder, process.execPath, join(ROOT, 'node_modules/typescript/bin/tsc'), '-b', 'examples');

    const settings = {
      include: tests,
      testTimeout: 600_000,
      hookTimeout: 600_000,
      maxWorkers: 1,
      testNamePattern: `^(?!.*(${leftOut.join('|')}))`,
    };
    writeFiles(folder, {
      'package.json': '{ "type": "module" }',
      'vitest.config.js': `export default {
        resolve: { alias: { '@saltcellar/hasher': 'saltcellar/hasher' } },
        test: { ...${JSON.stringify(settings)}, server: { deps: { external: [/\\/dist\\//] } } },
      };`,
    });
    const reporters = ['--reporter=dot', '--reporter=json', '--outputFile=report.json'];
    await run(folder, process.execPath, join(ROOT, 'node_modules/vitest/vitest.mjs'), 'run', ...reporters);
    const report = JSON.parse(readFileSync(join(folder, 'report.json'), 'utf8'));
    expect(report).toMatchObject({ numFailedTests: 0, ...counts });
  },
);
