// Installs the packages outside the checkout, in each way that the README offers.
import { cpSync, existsSync, mkdtempSync, readdirSync, readFileSync, rmSync, symlinkSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { ADA, OLD_HASH } from './adapters/fixtures.js';
import { ROOT, run, writeFiles } from './support/shell.js';

const timeout = 600_000;
const scratch = mkdtempSync(join(tmpdir(), 'saltcellar-install-'));
const [source, tarballs] = [join(scratch, 'source'), join(scratch, 'tarballs')];
const PACKAGES = readdirSync(join(ROOT, 'packages'));
const { version } = JSON.parse(readFileSync(join(ROOT, 'package.json'), 'utf8'));
const tarball = (name) => join(tarballs, `${name}-${version}.tgz`);
const install = (app, ...specs) =>
  run(app, 'npm', 'install', '--no-audit', '--no-fund', '--prefer-offline', ...specs);

const NEST_AND_JEST = [
  ...['common', 'core', 'testing', 'platform-express'].map((name) => `@nestjs/${name}@11`),
  ...'reflect-metadata rxjs jest@30 ts-jest@29 typescript@5.9 supertest@7'.split(' '),
  ...'jest@30 node@20 supertest@6'.split(' ').map((name) => `@types/${name}`),
];

beforeAll(async () => {
  // A copy of the working tree, since packing rebuilds what the other tests are running.
  const isSource = (path) => !['node_modules', 'dist', '.git', 'tmp'].includes(basename(path));
  cpSync(ROOT, source, { recursive: true, filter: (path) => path === ROOT || isSource(path) });
  await run(source, 'git', 'init', '--quiet');
  await run(source, 'git', 'add', '.');
  await run(
    source,
    'git',
    '-c',
    'user.name=test',
    '-c',
    'user.email=test@example.com',
    '-c',
    'commit.gpgsign=false',
    'commit',
    '-qm',
    'Copy',
  );
  symlinkSync(join(ROOT, 'node_modules'), join(source, 'node_modules'), 'junction');
  writeFiles(tarballs, { '.keep': '' });
  await run(
    source,
    'npm',
    'pack',
    '--pack-destination',
    tarballs,
    '.',
    ...PACKAGES.map((name) => `./packages/${name}`),
  );
}, timeout);

afterAll(() => rmSync(scratch, { recursive: true, force: true }));

const expressApp = `
const store = createMemoryStore([{ id: 1, username: 'ada', hash: '${OLD_HASH}' }]);
const server = express().use(passwordAuth({ store })).listen(0, '127.0.0.1', async () => {
  const body = new URLSearchParams(${JSON.stringify(ADA)});
  const { status } = await fetch('http://127.0.0.1:' + server.address().port + '/auth/login', { method: 'POST', body });
  console.log(status, (await store.findById(1)).hash.slice(0, 10), poolStats().workerThreads);
  server.close();
});`;

const nestSpec = (from) => `
import { Controller, Post, UseGuards } from '@nestjs/common';
import { Test } from '@nestjs/testing';
import { createMemoryStore, type MemoryUser } from '${from('core')}';
import { CurrentUser, PasswordGuard, PasswordModule, PasswordService } from '${from('nestjs')}';
import request = require('supertest');

@Controller()
class LoginController {
  constructor(readonly passwords: PasswordService<MemoryUser>) {}
  @UseGuards(PasswordGuard) @Post('login') login(@CurrentUser() user: MemoryUser) { return user; }
}

test('logs in', async () => {
  const store = createMemoryStore([{ id: 1, username: 'ada', hash: '${OLD_HASH}' }]);
  const module = await Test.createTestingModule({ imports: [PasswordModule.forRoot({ store })], controllers: [LoginController] }).compile();
  const app = await module.createNestApplication().init();
  await request(app.getHttpServer()).post('/login').send(${JSON.stringify(ADA)}).expect(201, { id: 1, username: 'ada' });
  expect((await store.findById(1, {}))?.hash).toMatch(/^.argon2id/);
  expect(await app.get(LoginController).passwords.register({ username: 'bob', password: 'passwordpassword' })).toMatchObject({ reason: 'weak-password' });
  await app.close();
}, 60000);`;

const fromUmbrella = (name) => (name === 'core' ? 'saltcellar' : `saltcellar/${name}`);
const scoped = (...names) => names.map((name) => tarball(`saltcellar-${name}`));

describe.for([
  { name: 'the tarball', specs: [tarball('saltcellar')], later: [], from: fromUmbrella },
  { name: 'git', specs: [`git+${pathToFileURL(source).href}`], later: [], from: fromUmbrella },
  {
    name: 'the per-package tarballs',
    specs: scoped('hasher', 'core', 'express'),
    later: scoped('nestjs', 'passport', 'sql', 'secrets', 'cli'),
    from: (name) => `@saltcellar/${name}`,
  },
])('installed from $name', { timeout }, ({ name, specs, later, from }) => {
  const app = join(scratch, name.replaceAll(' ', '-'));

  beforeAll(async () => {
    const modules = {
      express: 'express',
      '{ createMemoryStore }': from('core'),
      '{ poolStats }': from('hasher'),
      '{ passwordAuth }': from('express'),
    };
    const header = (line) => Object.entries(modules).map(line).join('\n');
    writeFiles(app, {
      'package.json': JSON.stringify({ private: true, jest: { preset: 'ts-jest' } }),
      'tsconfig.json': JSON.stringify({
        compilerOptions: {
          module: 'commonjs',
          target: 'es2022',
          strict: true,
          experimentalDecorators: true,
          emitDecoratorMetadata: true,
        },
      }),
      'app.mjs': header(([names, module]) => `import ${names} from '${module}';`) + expressApp,
      'app.cjs': header(([names, module]) => `const ${names} = require('${module}');`) + expressApp,
      'login.spec.ts': nestSpec(from),
    });
    await install(app, 'express@5', ...specs);
  }, timeout);

  test.for(['app.mjs', 'app.cjs'])('%s logs a user in, with no Nest or driver installed', async (file) => {
    expect(await run(app, process.execPath, file)).toBe('200 $argon2id$ true\n');
    expect(
      ['@nestjs', 'pg', 'mysql2', 'libsql'].filter((each) => existsSync(join(app, 'node_modules', each))),
    ).toEqual([]);
  });

  test('a CommonJS Nest 11 app logs a user in under Jest, which then ends by itself', async () => {
    await install(app, ...NEST_AND_JEST, ...later);
    const report = JSON.parse(await run(app, 'npx', 'jest', '--json', '--detectOpenHandles'));
    expect(report).toMatchObject({ numPassedTests: 1, numFailedTests: 0 });
    // Jest takes rate-limiter-flexible's AsyncResource for a handle, though it holds nothing open.
    expect(
      report.openHandles.map(({ message }) => message).filter((kind) => kind !== 'bound-anonymous-fn'),
    ).toEqual([]);
  });

  test('the command runs', async () => {
    expect(await run(app, 'npx', '--no', 'saltcellar', 'identify', OLD_HASH)).toContain('aspnet-identity');
  });
});

test.for(['saltcellar', ...PACKAGES.map((name) => `saltcellar-${name}`)])(
  '%s passes publint and attw',
  { timeout },
  async (name) => {
    const tool = (bin, ...parameters) =>
      run(import.meta.dirname, join(import.meta.dirname, 'node_modules/.bin', bin), ...parameters);
    await expect(tool('publint', '--strict', tarball(name))).resolves.toBeDefined();
    // The command exports nothing to import.
    if (name !== 'saltcellar-cli')
      expect(await tool('attw', '--no-definitely-typed', tarball(name))).toContain('No problems found');
  },
);
