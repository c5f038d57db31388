// The two promises: what a release stored still opens, and what was written against it still runs.
import { spawnSync } from 'node:child_process';
import { mkdirSync, readFileSync, rmSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import cookieSession from 'cookie-session';
import express from 'express';
import session from 'express-session';
import { Passport } from 'passport';
import { createAuth, createHasher, createMemoryStore } from 'saltcellar';
import { passwordAuth } from 'saltcellar/express';
import { PasswordStrategy } from 'saltcellar/passport';
import request from 'supertest';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { CHEAP } from '../packages/hasher/test/vectors.js';
import { NEW_PASSWORD, serve } from './adapters/fixtures.js';
import logins from './fixtures/logins-v1.json' with { type: 'json' };
import loginsV2 from './fixtures/logins-v2.json' with { type: 'json' };
import { ROOT, run, writeFiles } from './support/shell.js';

const RELEASE = '0f2dad2';
const { secret } = logins;
const hasher = createHasher({ current: CHEAP, legacy: [{ format: 'digest', algorithm: 'md5' }] });

const authOver = (account, options = {}) =>
  createAuth({ store: createMemoryStore([account]), hasher, tokenSecret: secret, ...options });

describe.for([...logins.cases, ...loginsV2.cases])(
  '%#: what was issued for an account with $name',
  (given) => {
    const { id, scope } = given.account;

    test.for([true, false])('its tag and tokens are good (upgrade: %s)', async (upgrade) => {
      vi.useFakeTimers({ toFake: ['Date'], now: logins.time });
      onTestFinished(() => void vi.useRealTimers());
      const auth = authOver(given.account, { upgrade });
      const reset = () => auth.resetPassword({ token: given.resetToken, newPassword: NEW_PASSWORD, scope });
      const resume = () => auth.resume({ id, tag: given.tag, scope });
      const results = [
        await resume(),
        await auth.confirmEmail({ token: given.confirmationToken, scope }),
        await reset(),
      ];
      expect([...results, await reset(), await resume()].map(({ ok }) => ok)).toEqual([
        true,
        true,
        true,
        false,
        false,
      ]);
    });
  },
);

describe.for(logins.cases)('the sessions of an account with $name', (given) => {
  const { id, scope } = given.account;

  test.for(['expressSession', 'cookieSession', 'passport'])('its %s is good', async (kind) => {
    const { cookie, sessions } = given[kind];
    const options = { auth: authOver(given.account), ...(scope && { scope: () => scope }) };
    const store = Object.assign(new session.MemoryStore(), { sessions: { ...sessions } });
    const app = express().use(
      sessions
        ? session({ secret, store, resave: false, saveUninitialized: false })
        : cookieSession({ secret }),
    );
    const passport = new Passport();
    passport.deserializeUser(new PasswordStrategy(options).deserializeUser);
    app.use(kind === 'passport' ? passport.session() : passwordAuth(options), (req, res) =>
      res.json(req.user),
    );
    await request(await serve(app))
      .get('/')
      .set('Cookie', cookie)
      .expect(200, { id, username: 'ada' });
  });
});

const hasHistory = spawnSync('git', ['cat-file', '-e', `${RELEASE}^{commit}`], { cwd: ROOT }).status === 0;
if (!hasHistory) console.warn(`Skipping the release's own tests: this copy lacks commit ${RELEASE}.`);

/** These two race a queue of slow hashes. Today's contract has both cases without the race. */
const TIMED = 'a full queue|a client that hangs up';

test.skipIf(!hasHistory)(
  "the release's examples compile, and their tests and its adapters' pass unchanged",
  async () => {
    const folder = join(import.meta.dirname, `tmp/release-${process.pid}`);
    onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
    mkdirSync(folder, { recursive: true });
    const tests = [
      'test/examples.test.ts',
      'test/hosts/express5/host.test.ts',
      'test/hosts/nest12/host.test.ts',
    ];
    const paths = [
      ...tests,
      'examples',
      'test/adapters',
      'test/support',
      'test/tsconfig.json',
      'tsconfig.base.json',
      'packages/hasher/test',
    ];
    await run(ROOT, 'git', 'archive', '--output', join(folder, 'release.tar'), RELEASE, ...paths);
    await run(folder, 'tar', '-xf', 'release.tar');
    // The rest of what they import is found above this folder, today's `saltcellar` included.
    symlinkSync(
      join(ROOT, 'examples/express/node_modules'),
      join(folder, 'examples/express/node_modules'),
      'junction',
    );
    await run(folder, process.execPath, join(ROOT, 'node_modules/typescript/bin/tsc'), '-b', 'examples');

    const settings = {
      include: tests,
      testTimeout: 600_000,
      maxWorkers: 1,
      testNamePattern: `^(?!.*(${TIMED}))`,
    };
    writeFiles(folder, {
      'package.json': '{ "type": "module" }',
      'vitest.config.js': `export default { resolve: { alias: { '@saltcellar/hasher': 'saltcellar/hasher' } }, test: { ...${JSON.stringify(settings)}, server: { deps: { external: [/\\/dist\\//] } } } };`,
    });
    const vitest = [
      join(ROOT, 'node_modules/vitest/vitest.mjs'),
      'run',
      '--reporter=dot',
      '--reporter=json',
      '--outputFile=report.json',
    ];
    await run(folder, process.execPath, ...vitest);
    expect(JSON.parse(readFileSync(join(folder, 'report.json'), 'utf8'))).toMatchObject({
      numFailedTests: 0,
      numPendingTests: 8,
      numPassedTests: 164,
    });
  },
);
