import { createRequire } from 'node:module';
import { join } from 'node:path';
import { run, writeFiles } from '../support/shell.js';

/** For each version: the folder that has it installed, and how to generate a client without a download. */
export const PRISMA_VERSIONS = {
  7: { home: import.meta.dirname, generator: 'provider = "prisma-client"' },
  6: {
    home: join(import.meta.dirname, 'prisma6'),
    generator: 'provider = "prisma-client-js"\nengineType = "client"',
  },
  5: {
    home: join(import.meta.dirname, 'prisma5'),
    generator: 'provider = "prisma-client-js"\npreviewFeatures = ["driverAdapters", "omitApi"]',
  },
};

/** Generates a client into `folder/generated`. The folder must lie within the version's home. */
export async function generatePrisma(folder, provider, models, version = 7) {
  const { home, generator } = PRISMA_VERSIONS[version];
  writeFiles(folder, {
    'no-engine.node': '',
    'schema.prisma': `
      generator client {
        ${generator}
        output = "./generated"
      }
      datasource db {
        provider = "${provider}"
        ${version < 7 ? 'url = env("DATABASE_URL")' : ''}
      }
      ${models}`,
  });
  Object.assign(process.env, {
    CHECKPOINT_DISABLE: '1',
    PRISMA_SCHEMA_ENGINE_BINARY: process.execPath,
    PRISMA_QUERY_ENGINE_LIBRARY: join(folder, 'no-engine.node'),
  });
  await run(folder, join(home, 'node_modules/.bin/prisma'), 'generate', '--schema', 'schema.prisma');
}

/** The generated `PrismaClient`. Version 5 runs its engine as WebAssembly, since the native one is a download. */
export async function loadPrismaClient(folder, version) {
  if (version === 7) return (await import(join(folder, 'generated/client.ts'))).PrismaClient;
  const require = createRequire(join(folder, 'generated/'));
  if (version === 6) return require('./index.js').PrismaClient;
  writeFiles(folder, {
    'generated/wasm-worker-loader.mjs': `import { readFileSync } from 'node:fs';
      export default { default: new WebAssembly.Module(readFileSync(new URL('query_engine_bg.wasm', import.meta.url))) };`,
  });
  return require('./wasm.js').PrismaClient;
}
