import { defineConfig } from 'vitest/config';

const shared = {
  testTimeout: 60_000,
  hookTimeout: 120_000,
  // Tests run the built packages as Node loads them, worker threads included.
  server: { deps: { external: [/\/dist\//] } },
};

export default defineConfig({
  test: {
    reporters: ['dot'],
    projects: [{ test: { ...shared, name: 'packages', include: ['packages/*/test/**/*.test.ts'] } }],
  },
});
