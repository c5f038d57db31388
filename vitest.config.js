import { readdirSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { fileURLToPath } from 'node:url';
import { defineConfig } from 'vitest/config';
import { BaseSequencer } from 'vitest/node';

// Huge pages take a quarter or more off each memory-hard hash, where the C library is glibc.
process.env.GLIBC_TUNABLES ??= 'glibc.malloc.hugetlb=1';
// Node reads these certificates at each of the suite's hundreds of starts. Only npm needs them, and gets them back.
process.env.NPM_EXTRA_CA_CERTS ??= process.env.NODE_EXTRA_CA_CERTS ?? '';
delete process.env.NODE_EXTRA_CA_CERTS;

/** These only end a test that hangs. A slow machine must never reach them. */
const timeouts = { testTimeout: 600_000, hookTimeout: 900_000, expect: { poll: { timeout: 300_000 } } };
/** The path is absolute, because each host's project has a root of its own. */
const setupFiles = [fileURLToPath(new URL('test/support/cheap-costs-warning.js', import.meta.url))];
/** These install, build or drive other programs, and take minutes together. `.ci/run` asks for them. */
const SLOW_TESTS = [
  'test/slow/**',
  'test/packaging/{install,bundles}.test.ts',
  'test/docs/{docs,guides}.test.ts',
  'test/{examples,other-stacks,scaling}/**',
  'test/orms/prisma.test.ts',
  'packages/sql/test/stalls.test.ts',
];
const slowTests = process.env.SLOW_TESTS ? [] : SLOW_TESTS;
/** The oldest and the newest Nest always run. */
const hosts = readdirSync('test/hosts').filter((name) => process.env.SLOW_TESTS || name !== 'nest11');
/** Tests run the built packages as Node loads them, worker threads included. */
const unprocessed = (pattern) => ({ deps: { external: [pattern] } });

/** A long file that starts last leaves a core idle. Vitest would go by project and by size. */
const SLOWEST =
  /\/(install|harden|formats|tuning|docs|examples|browser|released-programs|next|instances|guides)\.test\.ts$/;
class SlowestFirst extends BaseSequencer {
  async sort(files) {
    const rank = ({ moduleId }) =>
      Number(SLOWEST.test(moduleId)) + Number(moduleId.endsWith('/install.test.ts'));
    return (await super.sort(files)).sort((a, b) => rank(b) - rank(a));
  }
}

export default defineConfig({
  test: {
    reporters: ['dot'],
    // Many files mostly wait, on an install or a child process, so even two cores can run three.
    maxWorkers: Math.max(3, Math.floor(availableParallelism() / 2)),
    sequence: { sequencer: SlowestFirst },
    projects: [
      {
        test: {
          ...timeouts,
          setupFiles,
          name: 'main',
          include: ['packages/*/test/**/*.test.ts', 'test/*/*.test.ts'],
          exclude: ['**/node_modules/**', 'test/tmp/**', ...slowTests],
          server: unprocessed(/\/dist\//),
        },
      },
      // Adapters pass through Vite here, so that they meet the host's framework version and not their own.
      ...hosts.map((name) => ({
        root: `test/hosts/${name}`,
        resolve: {
          dedupe: name.startsWith('nest')
            ? [
                '@nestjs/common',
                '@nestjs/core',
                '@nestjs/passport',
                '@nestjs/platform-express',
                '@nestjs/platform-fastify',
                '@nestjs/platform-socket.io',
                '@nestjs/swagger',
                '@nestjs/websockets',
                '@fastify/cookie',
                '@fastify/session',
                '@fastify/secure-session',
                'reflect-metadata',
              ]
            : [name.replace(/\d+$/, '')],
        },
        test: { ...timeouts, setupFiles, name, server: unprocessed(/\/dist\/esm\/(hasher|core|sql)\//) },
      })),
    ],
  },
});
