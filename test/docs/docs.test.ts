// Every `ts` block of the docs is compiled under strict TypeScript and run, as a module by itself.
import { randomBytes } from 'node:crypto';
import { existsSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { ROOT, run, writeFiles } from '../support/shell.js';

const read = (path) => readFileSync(join(ROOT, path), 'utf8');
const within = (folder) => readdirSync(join(ROOT, folder)).map((name) => `${folder}/${name}`);
const pages = [
  ...['README.md', 'CONTRIBUTING.md', 'SECURITY.md', ...within('docs')].filter((path) =>
    path.endsWith('.md'),
  ),
  ...[...within('packages'), ...within('examples')]
    .map((folder) => `${folder}/README.md`)
    .filter((path) => existsSync(join(ROOT, path))),
];

const blocks = pages.flatMap((page) =>
  [...read(page).matchAll(/^```ts\n(.*?)^```$/gms)].map(([, code], index) => ({
    name: `${page.replaceAll(/\W/g, '-')}-${index + 1}`,
    page,
    code,
  })),
);

describe('the code blocks', () => {
  const folder = join(import.meta.dirname, `../tmp/docs-${process.pid}`);
  const readmeStore = blocks.find(
    ({ page, code }) => page === 'README.md' && code.includes('export const store'),
  ).code;
  const secrets = Object.fromEntries(
    ['SESSION_SECRET', 'TOKEN_SECRET', 'PEPPER_K1', 'PEPPER_K2', 'JWT_SECRET', 'SECOND_FACTOR_K1'].map(
      (name) => [name, randomBytes(32).toString('base64')],
    ),
  );
  const runBlock = (name) => run(folder, process.execPath, '--import', './before.js', `${name}.js`);

  beforeAll(async () => {
    const compilerOptions = {
      strict: true,
      module: 'nodenext',
      target: 'es2023',
      types: ['node'],
      skipLibCheck: true,
      experimentalDecorators: true,
      emitDecoratorMetadata: true,
    };
    writeFiles(folder, {
      ...Object.fromEntries(blocks.map(({ name, code }) => [`${name}.ts`, code])),
      'tsconfig.json': JSON.stringify({ compilerOptions }),
      'store.ts': readmeStore,
      'bearer.ts': blocks.find(({ code }) => code.includes('export const bearer')).code,
      'db.ts': read('test/support/docs-db.ts'),
      // A block that listens gets a free port on loopback, is sent the README's login, and is closed.
      'before.js': `
        import { Server } from 'node:http';
        Object.assign(process.env, ${JSON.stringify(secrets)}, { NODE_ENV: 'test', APP_KEY: 'base64:${randomBytes(32).toString('base64')}' });
        const { listen } = Server.prototype;
        Server.prototype.listen = function (...parameters) {
          // That is supertest, which sends its own requests.
          if (parameters[0] === 0) return listen.call(this, 0);
          return listen.call(this, 0, '127.0.0.1', async () => {
            parameters.find((each) => typeof each === 'function')?.();
            const body = new URLSearchParams({ username: 'ada', password: 'Indigo2404#velvet' });
            for (const path of ['/auth/login', '/login']) {
              const url = 'http://127.0.0.1:' + this.address().port + path;
              const { status, headers } = await fetch(url, { method: 'POST', body, redirect: 'manual' });
              if (status !== 404) console.log('login:', headers.get('location') ?? status);
            }
            this.close();
          });
        };`,
    });
    // TypeScript 5, which users' apps are on.
    await run(folder, process.execPath, join(import.meta.dirname, '../node_modules/typescript5/bin/tsc'));
  });
  afterAll(() => rmSync(folder, { recursive: true, force: true }));

  test.for(blocks)('$name runs', async ({ name, code }) => {
    const output = await runBlock(name);
    expect(/^login: (200|\/)$/m.test(output), output).toBe(/\.listen\(|^serve\(/m.test(code));
  });
});

const anchorsOf = (page) =>
  [...read(page).matchAll(/^#+ (.+)$/gm)].map(([, title]) =>
    title
      .toLowerCase()
      .replaceAll(/[^\w -]/g, '')
      .replaceAll(' ', '-'),
  );

test.for(pages)('the links of %s lead somewhere', (page) => {
  const broken = [...read(page).matchAll(/\]\((?!https:)([^)#\s]*)(?:#([\w-]+))?\)/g)].filter(
    ([, path, anchor]) => {
      const target = path ? join(dirname(page), path) : page;
      return !existsSync(join(ROOT, target)) || (anchor && !anchorsOf(target).includes(anchor));
    },
  );
  expect(broken.map(([link]) => link)).toEqual([]);
});

test('the tests that the security page cites exist', () => {
  const sources = ['packages/hasher/test', 'packages/core/test', 'test/adapters']
    .flatMap(within)
    .filter((path) => path.endsWith('.ts'))
    .map(read)
    .join('');
  const cited = [
    ...read('docs/security.md')
      .split('## NIST and ASVS')[1]
      .matchAll(/"([^"]+)"/g),
  ].map(([, name]) => name);
  expect(cited.length).toBeGreaterThan(20);
  expect(cited.filter((name) => !sources.includes(name))).toEqual([]);
});

test('every format and every error code is documented', () => {
  const codes = read('packages/hasher/src/support/errors.ts').match(/SALTCELLAR_\w+/g);
  expect(codes.filter((code) => !read('docs/errors.md').includes(code))).toEqual([]);
  const options = read('packages/hasher/src/formats/entries.ts')
    .match(/interface (Format|Product|Marked)Options .*?^\}/gms)
    .join('\n');
  const formats = [...options.matchAll(/^ {2}'?([\w-]+)'?:/gm)].map(([, id]) => id);
  expect(formats.length).toBeGreaterThan(25);
  expect(formats.filter((id) => !read('docs/formats.md').includes(`\`${id}\``))).toEqual([]);
});
