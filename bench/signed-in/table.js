// The user table, and a Prisma client for it.
import { execFileSync } from 'node:child_process';
import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { hashSync } from '@node-rs/argon2';
import { buildSync } from 'esbuild';
import pg from 'pg';
import { OWASP_COSTS, PASSWORD } from '../load.js';

const USERS = 10_000;
const FOLDER = join(import.meta.dirname, 'tmp');

const SCHEMA = `
  generator client {
    provider = "prisma-client"
    output = "./generated"
  }
  datasource db {
    provider = "postgresql"
  }
  model User {
    id Int @id
    username String @unique
    email String @unique
    password String
    stamp String
    devices String?
    @@map("users")
  }`;

export async function createTable(url) {
  const client = new pg.Client(url);
  await client.connect();
  await client.query(`create table users (
    id integer primary key, username text not null unique, email text not null unique,
    password text not null, stamp text not null, devices text)`);
  await client.query(
    `insert into users select id, 'user' || id, 'user' || id || '@example.com', $1, gen_random_uuid()
     from generate_series(1, ${USERS}) as id`,
    [hashSync(PASSWORD, OWASP_COSTS)],
  );
  await client.query('analyze users');
  await client.end();
}

/** Prisma generates TypeScript, which Node 20 cannot run, so the client is compiled too. Returns its path. */
export function generatePrismaClient() {
  mkdirSync(FOLDER, { recursive: true });
  writeFileSync(join(FOLDER, 'schema.prisma'), SCHEMA);
  // These settings keep Prisma from going online. Generating a client does not need the schema engine.
  const env = { ...process.env, CHECKPOINT_DISABLE: '1', PRISMA_SCHEMA_ENGINE_BINARY: process.execPath };
  const prisma = join(import.meta.dirname, '../node_modules/.bin/prisma');
  execFileSync(prisma, ['generate', '--schema', 'schema.prisma'], { cwd: FOLDER, env, stdio: 'pipe' });
  const outfile = join(FOLDER, 'client.js');
  const entryPoints = [join(FOLDER, 'generated/client.ts')];
  buildSync({ entryPoints, outfile, bundle: true, packages: 'external', format: 'esm', platform: 'node' });
  return outfile;
}
