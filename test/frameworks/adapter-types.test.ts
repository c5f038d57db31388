// What the adapters' types promise, under TypeScript 5 in strict mode.
import { mkdirSync, mkdtempSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { run, writeFiles } from '../support/shell.js';

const program = `
  import type { Request } from 'express';
  import { createMemoryStore, type Bearer, type Login } from 'saltcellar';
  import * as onExpress from 'saltcellar/express';
  import * as onFastify from 'saltcellar/fastify';
  import * as onFetch from 'saltcellar/fetch';
  import { PasswordModule } from 'saltcellar/nestjs';
  import { PasswordStrategy } from 'saltcellar/passport';

  interface Model { greet(): string }
  declare global { namespace Express { interface User extends Model {} } }
  declare module 'saltcellar/fastify' { interface User extends Model {} }
  declare const bearer: Bearer, req: Request, request: globalThis.Request, login: Login<unknown>;
  declare function loadUser(id: number): Promise<Model | null>;
  const store = createMemoryStore();

  onExpress.passwordAuth({ store, loadUser, onLogin: (_req, _res, { user }) => user.username });
  // @ts-expect-error The loader must return an Express.User.
  onExpress.passwordAuth({ store, loadUser: () => ({ name: 'ada' }) });
  export const asReleased: Promise<void> = onExpress.signIn(req, login);
  (await onExpress.signIn(req, login)).accessToken satisfies string | undefined;

  ({ store, loadUser }) satisfies onFastify.PasswordAuthOptions;
  // @ts-expect-error The loader must return the plug-in's User.
  ({ store, loadUser: () => ({ name: 'ada' }) }) satisfies onFastify.PasswordAuthOptions;

  const loaded = await onFetch.passwordAuth({ store, bearer, loadUser }).userOf(request);
  loaded?.greet();
  // @ts-expect-error The store's user is replaced.
  loaded?.username;
  (await onFetch.passwordAuth({ store, bearer }).userOf(request))?.username.trim();

  new PasswordStrategy({ store, loadUser }, (user, done) => done(null, user.greet()));
  new PasswordStrategy({ store }, (user, done) => done(null, user.username.trim()));
  PasswordModule.forRoot({ store, loadUser, realm: 'admin' });
  PasswordModule.forRootAsync({ useFactory: () => ({ store, loadUser }) });
`;

test("the request's user has the type that loadUser returns, and the store's type without it", async () => {
  mkdirSync(join(import.meta.dirname, '../tmp'), { recursive: true });
  const folder = mkdtempSync(join(import.meta.dirname, '../tmp/types-'));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  const compilerOptions = {
    strict: true,
    module: 'nodenext',
    target: 'es2023',
    types: ['node'],
    skipLibCheck: true,
    noEmit: true,
  };
  writeFiles(folder, { 'program.ts': program, 'tsconfig.json': JSON.stringify({ compilerOptions }) });
  const tsc = join(import.meta.dirname, '../node_modules/typescript5/bin/tsc');
  expect(await run(folder, process.execPath, tsc)).toBe('');
});
