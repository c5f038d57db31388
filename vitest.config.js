import { readdirSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { defineConfig } from 'vitest/config';

const timeouts = { testTimeout: 60_000, hookTimeout: 120_000 };
/** Tests run the built packages as Node loads them, worker threads included. */
const unprocessed = (pattern) => ({ deps: { external: [pattern] } });

export default defineConfig({
  test: {
    reporters: ['dot'],
    // Many files mostly wait, on an install or a child process, so even two cores can run two.
    maxWorkers: Math.max(2, Math.floor(availableParallelism() / 2)),
    projects: [
      {
        test: {
          ...timeouts,
          name: 'main',
          include: ['packages/*/test/**/*.test.ts', 'test/*.test.ts'],
          server: unprocessed(/\/dist\//),
        },
      },
      // Adapters pass through Vite here, so that they meet the host's framework version and not their own.
      ...readdirSync('test/hosts').map((name) => ({
        root: `test/hosts/${name}`,
        resolve: {
          dedupe: name.startsWith('nest')
            ? [
                '@nestjs/common',
                '@nestjs/core',
                '@nestjs/passport',
                '@nestjs/platform-express',
                '@nestjs/platform-fastify',
                '@nestjs/swagger',
                '@fastify/cookie',
                '@fastify/session',
                '@fastify/secure-session',
                'reflect-metadata',
              ]
            : ['express'],
        },
        test: { ...timeouts, name, server: unprocessed(/\/dist\/esm\/(hasher|core|sql)\//) },
      })),
    ],
  },
});
