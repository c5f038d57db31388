// The files of docs/next.md, as printed, in a real production build with Saltcellar installed from its tarball.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { cpSync, mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, beforeAll, expect, onTestFinished, test } from 'vitest';
import { ADA } from '../adapters/fixtures.js';
import { ROOT, run, writeFiles } from '../support/shell.js';

const PACKAGES = [
  'next@16.5',
  'react@19',
  'react-dom@19',
  'jose@6',
  'typescript@5',
  '@types/react@19',
  '@types/node@22',
];
const folder = mkdtempSync(join(tmpdir(), 'saltcellar-next-'));
const next = join(folder, 'app/node_modules/next/dist/bin/next');
const read = (path) => readFileSync(join(ROOT, path), 'utf8');

beforeAll(async () => {
  // A copy is packed, because some versions of npm rebuild as they pack, under the other tests.
  const { scripts: _scripts, ...manifest } = JSON.parse(read('package.json'));
  cpSync(join(ROOT, 'dist'), join(folder, 'package/dist'), { recursive: true });
  writeFiles(folder, { 'package/package.json': JSON.stringify(manifest) });
  await run(folder, 'tar', '-czf', 'saltcellar.tgz', 'package');

  const blocks = [...read('docs/next.md').matchAll(/^```tsx\n\/\/ (\S+)\n(.*?)^```$/gms)];
  const app = join(folder, 'app');
  writeFiles(app, {
    ...Object.fromEntries(blocks.map(([, name, code]) => [name, code])),
    'lib/store.ts': /^```ts\n(import \{ createMemoryStore.*?)^```$/ms.exec(read('README.md'))[1],
    'app/layout.tsx':
      'export default ({ children }: { children: React.ReactNode }) => <html><body>{children}</body></html>;',
    'package.json': '{ "private": true }',
    'tsconfig.json': '{ "compilerOptions": { "strict": true } }',
  });
  await run(
    app,
    'npm',
    'install',
    '--no-audit',
    '--no-fund',
    '--prefer-offline',
    '../saltcellar.tgz',
    ...PACKAGES,
  );
  process.env.NEXT_TELEMETRY_DISABLED = '1';
  expect(await run(app, process.execPath, next, 'build')).toContain('Turbopack');
});

afterAll(() => rmSync(folder, { recursive: true, force: true }));

async function start(environment = {}) {
  const env = {
    PATH: process.env.PATH,
    NEXT_TELEMETRY_DISABLED: '1',
    JWT_SECRET: 'x'.repeat(44),
    ...environment,
  };
  const server = spawn(process.execPath, [next, 'start', '-H', '127.0.0.1', '-p', '0'], {
    cwd: join(folder, 'app'),
    env,
  });
  onTestFinished(async () => {
    if (server.kill('SIGKILL')) await once(server, 'exit');
  });
  let output = '';
  for (const stream of [server.stdout, server.stderr]) stream.on('data', (chunk) => (output += chunk));
  await expect.poll(() => output).toMatch(/Ready/);
  const [url] = /http:\/\/127\.0\.0\.1:\d+/.exec(output);

  const page = async (cookie = '') =>
    (await (await fetch(url, { headers: { cookie } })).text()).replaceAll('<!-- -->', '');
  const post = (route, body, headers = {}) =>
    fetch(`${url}/auth/${route}`, { method: 'POST', headers, body: new URLSearchParams(body) });

  /** Submits the page's form as a browser without JavaScript does. */
  async function submit(fields, headers = { cookie: '' }) {
    const body = new FormData();
    body.set(/name="(\$ACTION_ID_\w+)"/.exec(await page(headers.cookie))[1], '');
    for (const [name, value] of Object.entries(fields)) body.set(name, value);
    return fetch(url, { method: 'POST', body, redirect: 'manual', headers: { origin: url, ...headers } });
  }
  await page();
  return { page, post, submit };
}

const loginCookieOf = (response) =>
  response.headers.getSetCookie().find((cookie) => cookie.startsWith('login='));
const sentBack = (response) => loginCookieOf(response).split(';')[0];

test("the route handler's login is seen by a server component", async () => {
  const { page, post } = await start();
  const response = await post('login', ADA);
  expect([response.status, Object.keys(await response.json())]).toEqual([200, ['user']]);
  expect(await page(sentBack(response))).toContain('Signed in as ada');
  expect(await page(`${sentBack(response)}x`)).not.toContain('Signed in');
});

test('a server action logs in and out', async () => {
  const { page, submit } = await start();
  expect((await submit({ ...ADA, password: 'wrong' })).headers.get('location')).toBe(
    '/?error=invalid-credentials',
  );
  const response = await submit(ADA);
  for (const attribute of [/HttpOnly/, /Secure/, /SameSite=lax/i])
    expect(loginCookieOf(response)).toMatch(attribute);
  expect(await page(sentBack(response))).toContain('Signed in as ada');
  expect(sentBack(await submit({}, { cookie: sentBack(response) }))).toBe('login=');
});

test('the route handler and the action share one rate limit, whatever X-Forwarded-For the client sends', async () => {
  const { post, submit } = await start();
  const wrong = { ...ADA, password: 'wrong' };
  const outcomes = [];
  for (let guess = 0; guess < 6; guess++) {
    const headers = { cookie: '', 'x-forwarded-for': `203.0.113.${guess}`, 'x-forwarded-proto': 'https' };
    outcomes.push((await (await post('login', wrong, headers)).json()).error);
    outcomes.push((await submit(wrong, headers)).headers.get('location').split('=')[1]);
  }
  expect(outcomes).toEqual([...Array(10).fill('invalid-credentials'), 'throttled', 'throttled']);
});

test("behind a proxy, the last entry of the proxy's header counts", async () => {
  const { post } = await start({ CLIENT_IP_HEADER: 'x-forwarded-for' });
  const from = (forwarded) => ({ 'x-forwarded-for': forwarded, 'x-forwarded-proto': 'https' });
  for (let guess = 0; guess < 10; guess++)
    await post('login', { ...ADA, password: 'wrong' }, from(`198.51.100.${guess}, 203.0.113.1`));
  const responses = [
    await post('login', ADA, from('203.0.113.1')),
    await post('login', ADA, from('203.0.113.2')),
  ];
  expect(responses.map(({ status }) => status)).toEqual([429, 200]);
});
