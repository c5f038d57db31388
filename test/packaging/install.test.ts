// Installs the packages outside the checkout, in each way that the README offers.
import { cpSync, existsSync, mkdtempSync, readdirSync, readFileSync, rmSync, symlinkSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, join, relative, sep } from 'node:path';
import { pathToFileURL } from 'node:url';
import { checkPackage, createPackageFromTarballData } from '@arethetypeswrong/core';
import { publint } from 'publint';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { ADA, OLD_HASH } from '../adapters/fixtures.js';
import {
  ENTRIES,
  exportedNames,
  fromUmbrella,
  manifestOf,
  OPTIONAL_PEERS,
  PACKAGES,
  STANDALONE_ENTRIES,
  UMBRELLA,
} from '../support/entries.js';
import { ROOT, run, writeFiles } from '../support/shell.js';

const scratch = mkdtempSync(join(tmpdir(), 'saltcellar-install-'));
const [source, tarballs] = [join(scratch, 'source'), join(scratch, 'tarballs')];
const tarball = (name) => join(tarballs, `${name}-${UMBRELLA.version}.tgz`);
const appOf = (way) => join(scratch, way, 'app');
const install = (app, ...specs) =>
  run(app, 'npm', 'install', '--no-audit', '--no-fund', '--prefer-offline', ...specs);
const filesIn = (folder) =>
  readdirSync(folder, { recursive: true, encoding: 'utf8' }).filter(
    (path) => /\.\w+$/.test(path) && !path.includes('node_modules'),
  );

/** Nest and Jest take longer to install than all the rest, so the apps borrow them from the workspace. */
const BORROWED = join(import.meta.dirname, '../jest-app/node_modules');

/** tsc leaves behind what it built from a source file that has since gone. A fresh clone has none of that. */
function isStale(path) {
  const built = /^(?:packages\/(\w+)\/dist\/\w+|dist\/\w+\/(\w+))\/(.+?)\.(?:d\.(c?)ts|(c?)js)$/;
  const [, inPackage, inUmbrella, name, ...kind] =
    built.exec(relative(ROOT, path).replaceAll(sep, '/')) ?? [];
  return (
    name && !existsSync(join(ROOT, 'packages', inPackage ?? inUmbrella, `src/${name}.${kind.join('')}ts`))
  );
}

beforeAll(async () => {
  // A copy of the working tree, since some versions of npm rebuild as they pack, under the other tests.
  const isWanted = (path) => !['node_modules', '.git', 'tmp'].includes(basename(path)) && !isStale(path);
  cpSync(ROOT, source, { recursive: true, filter: (path) => path === ROOT || isWanted(path) });
  // The commit leaves the built files out, so the install from git builds from nothing.
  const settings = ['user.name=test', 'user.email=test@example.com', 'commit.gpgsign=false'];
  await run(source, 'git', 'init', '--quiet');
  await run(source, 'git', 'add', '.');
  await run(source, 'git', ...settings.flatMap((each) => ['-c', each]), 'commit', '-qm', 'Copy');
  symlinkSync(join(ROOT, 'node_modules'), join(source, 'node_modules'), 'junction');
  writeFiles(tarballs, { '.keep': '' });
  const folders = ['.', ...PACKAGES.map((name) => `./packages/${name}`)];
  await run(source, 'npm', 'pack', '--ignore-scripts', '--pack-destination', tarballs, ...folders);
});

afterAll(() => rmSync(scratch, { recursive: true, force: true }));

const expressApp = `
const store = createMemoryStore([{ id: 1, username: 'ada', hash: '${OLD_HASH}' }]);
const server = express().use(passwordAuth({ store })).listen(0, '127.0.0.1', async () => {
  const body = new URLSearchParams(${JSON.stringify(ADA)});
  const { status } = await fetch('http://127.0.0.1:' + server.address().port + '/auth/login', { method: 'POST', body });
  const { problems } = await createAuth({ store }).register({ username: 'bob', password: 'Correct horse battery staple' });
  console.log(status, (await store.findById(1)).hash.slice(0, 10), poolStats().workerThreads, problems[0].code);
  server.close();
});`;

const nestSpec = (from) => `
import { Controller, Post, UseGuards } from '@nestjs/common';
import { Test } from '@nestjs/testing';
import { createAuth, createMemoryStore, enableTestMode, type MemoryUser } from '${from('core')}';
import { CurrentUser, PasswordGuard, PasswordModule, PasswordService } from '${from('nestjs')}';
import request = require('supertest');
${ENTRIES.map((name, index) => `import * as entry${index} from '${from(name)}';`).join('\n')}

@Controller()
class LoginController {
  constructor(readonly passwords: PasswordService<MemoryUser>) {}
  @UseGuards(PasswordGuard) @Post('login') login(@CurrentUser() user: MemoryUser) { return user; }
}

test('logs in', async () => {
  for (const entry of [${ENTRIES.map((_, index) => `entry${index}`).join()}]) expect(Object.keys(entry)).not.toEqual([]);
  const store = createMemoryStore([{ id: 1, username: 'ada', hash: '${OLD_HASH}' }]);
  const module = await Test.createTestingModule({ imports: [PasswordModule.forRoot({ store })], controllers: [LoginController] }).compile();
  const app = await module.createNestApplication().init();
  await request(app.getHttpServer()).post('/login').send(${JSON.stringify(ADA)}).expect(201, { id: 1, username: 'ada' });
  expect((await store.findById(1, {}))?.hash).toMatch(/^.argon2id/);
  expect(await app.get(LoginController).passwords.register({ username: 'bob', password: 'passwordpassword' })).toMatchObject({ reason: 'weak-password' });
  await app.close();
}, 600000);

test('in test mode, every flow ends under fake timers', async () => {
  enableTestMode();
  jest.useFakeTimers();
  const sendToken = jest.fn();
  const auth = createAuth({ store: createMemoryStore(), tokenSecret: 'x'.repeat(32), sendToken });
  const bob = { username: 'bob', email: 'bob@example.com', password: 'plum kettle on the ferry' };
  await auth.register(bob);
  for (let guess = 0; guess < 12; guess++) await auth.login({ ...bob, password: 'wrong' });
  await auth.requestPasswordReset(bob);
  expect([(await auth.login(bob)).ok, sendToken.mock.calls.length]).toEqual([true, 1]);
}, 600000);`;

/** Prints the names that each entry exports. */
const loader = (from, entries, load) => `
const names = {};
(async () => {
  for (const [name, specifier] of ${JSON.stringify(entries.map((name) => [name, from(name)]))})
    names[name] = Object.keys(await ${load}(specifier)).sort();
  console.log(JSON.stringify(names));
})();`;

/** Without this, Node's `require` takes the ESM build. */
const COMMONJS_BUILD = '--no-experimental-require-module';

const WAYS = [
  { way: 'tarball', specs: [tarball('saltcellar')], from: fromUmbrella },
  { way: 'git', specs: [`git+${pathToFileURL(source).href}`], from: fromUmbrella },
  {
    way: 'packages',
    specs: ['--omit=peer', ...PACKAGES.map((name) => tarball(`saltcellar-${name}`))],
    from: (name) => `@saltcellar/${name}`,
  },
];

describe.for(WAYS)('installed from the $way', ({ way, specs, from }) => {
  const app = appOf(way);
  const node = (...parameters) => run(app, process.execPath, ...parameters);

  beforeAll(async () => {
    const modules = {
      express: 'express',
      '{ createAuth, createMemoryStore }': from('core'),
      '{ poolStats }': from('hasher'),
      '{ passwordAuth }': from('express'),
    };
    const header = (line) => Object.entries(modules).map(line).join('\n');
    const jest = { preset: 'ts-jest', cacheDirectory: join(scratch, 'jest') };
    writeFiles(app, {
      'package.json': JSON.stringify({ private: true, jest }),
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
    await install(app, ...specs);
  });

  async function expectToLoad(entries) {
    const expected = await exportedNames(entries);
    expect(JSON.parse(await node('-e', loader(from, entries, 'import')))).toEqual(expected);
    expect(JSON.parse(await node(COMMONJS_BUILD, '-e', loader(from, entries, 'require')))).toEqual(expected);
  }

  test(`${STANDALONE_ENTRIES.join(', ')} load in both formats with no peer installed`, async () => {
    expect(OPTIONAL_PEERS.filter((name) => existsSync(join(app, 'node_modules', name)))).toEqual([]);
    await expectToLoad(STANDALONE_ENTRIES);
  });

  test('the command runs', async () => {
    expect(await run(app, 'npx', '--no', 'saltcellar', 'identify', OLD_HASH)).toContain('aspnet-identity');
  });

  test('the list of long passwords comes with its credit', () => {
    const core = way === 'packages' ? '@saltcellar/core/dist/esm' : 'saltcellar/dist/esm/core';
    const list = readFileSync(join(app, 'node_modules', core, 'policy/long-common-digests.js'), 'utf8');
    expect(list).toContain(readFileSync(join(ROOT, 'NOTICE'), 'utf8'));
    expect(list.length).toBeLessThan(100_000);
  });

  describe('beside Express alone', () => {
    beforeAll(() => symlinkSync(join(BORROWED, 'express'), join(app, 'node_modules/express'), 'junction'));

    test.for(['app.mjs', 'app.cjs'])('%s logs a user in, and refuses a famous phrase', async (file) => {
      expect(await node(file)).toBe('200 $argon2id$ true common\n');
    });
  });

  describe('beside Nest 11', () => {
    beforeAll(() => symlinkSync(BORROWED, join(app, '../node_modules'), 'junction'));

    test('every entry loads in both formats', () => expectToLoad(ENTRIES));

    if (way === 'git') {
      test("its files are the tarball's, so what holds for one holds for the other", () => {
        const [built, packed] = ['git', 'tarball'].map((each) =>
          join(appOf(each), 'node_modules/saltcellar'),
        );
        const files = filesIn(built);
        const differs = (path) => !readFileSync(join(built, path)).equals(readFileSync(join(packed, path)));
        expect(files).toContain(join('dist/cjs/nestjs/index.d.ts'));
        expect(files.sort()).toEqual(filesIn(packed).sort());
        expect(files.filter(differs)).toEqual([]);
      });
      return;
    }

    test('a CommonJS app compiles with every entry and logs a user in under Jest, which then ends by itself', async () => {
      const report = JSON.parse(
        await node(join(BORROWED, 'jest/bin/jest.js'), '--json', '--detectOpenHandles'),
      );
      expect(report).toMatchObject({ numPassedTests: 2, numFailedTests: 0 });
      // Jest takes rate-limiter-flexible's AsyncResource for a handle, though it holds nothing open.
      expect(
        report.openHandles.map(({ message }) => message).filter((kind) => kind !== 'bound-anonymous-fn'),
      ).toEqual([]);
    });

    test('npm finds no conflict with the ranges of the peers', async () => {
      await install(app, '--package-lock-only', 'express@5', '@nestjs/common@11', '@nestjs/core@11');
      expect(manifestOf(app).dependencies['@nestjs/common']).toMatch(/11/);
    });
  });

  if (way !== 'git') {
    const names = way === 'packages' ? PACKAGES.map(from) : ['saltcellar'];
    test.for(names)('%s declares whatever it imports, so it needs no other package beside it', (name) => {
      const folder = join(app, 'node_modules', name);
      const { dependencies, optionalDependencies, peerDependencies } = manifestOf(folder);
      const declared = { ...dependencies, ...optionalDependencies, ...peerDependencies };
      const imports =
        /(?:^(?:import|export) .*?from |^import |\bimport\(|\brequire\()['"]((?:@[\w-]+\/)?\w[\w.-]*)['"/]/gm;
      const imported = filesIn(join(folder, 'dist'))
        .filter((path) => path.endsWith('.js'))
        .flatMap((path) => [...readFileSync(join(folder, 'dist', path), 'utf8').matchAll(imports)])
        .map(([, each]) => each);
      expect(imported).not.toEqual([]);
      expect([...new Set(imported)].filter((each) => !(each in declared))).toEqual([]);
    });
  }
});

test('every package but the command is an entry', () => {
  expect([...ENTRIES, 'cli'].sort()).toEqual(PACKAGES);
});

test.for(['saltcellar', ...PACKAGES.map((name) => `saltcellar-${name}`)])(
  '%s passes publint and attw',
  async (name) => {
    const bytes = new Uint8Array(readFileSync(tarball(name)));
    const { messages } = await publint({ pack: { tarball: bytes.buffer }, strict: true, level: 'error' });
    expect(messages).toEqual([]);
    // The command exports nothing to import.
    if (name !== 'saltcellar-cli')
      expect(await checkPackage(createPackageFromTarballData(bytes))).toHaveProperty('problems', []);
  },
);
