import { join } from 'node:path';
import { run, writeFiles } from '../support/shell.js';

/** Generates a client into `folder/generated`, which needs no download. */
export async function generatePrisma(folder, provider, models) {
  writeFiles(folder, {
    'schema.prisma': `
      generator client {
        provider = "prisma-client"
        output = "./generated"
      }
      datasource db {
        provider = "${provider}"
      }
      ${models}`,
  });
  Object.assign(process.env, { CHECKPOINT_DISABLE: '1', PRISMA_SCHEMA_ENGINE_BINARY: process.execPath });
  await run(
    folder,
    join(import.meta.dirname, 'node_modules/.bin/prisma'),
    'generate',
    '--schema',
    'schema.prisma',
  );
}
