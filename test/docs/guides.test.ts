// Runs the guides and the docs' whole programs as they are written, with their own curl lines.
import { exec, spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { promisify } from 'node:util';
import bcrypt from 'bcrypt';
import Sqlite from 'libsql';
import request from 'supertest';
import ts from 'typescript5';
import { expect, onTestFinished, test } from 'vitest';
import { ADA, NEW_PASSWORD, OLD_HASH } from '../adapters/fixtures.js';
import { codeOf, KEYS } from '../support/authenticator.js';
import { eventually } from '../support/example.js';
import { ROOT, run, writeFiles } from '../support/shell.js';

const blocksOf = (page, language) =>
  [
    ...readFileSync(join(ROOT, page), 'utf8').matchAll(
      new RegExp(`^\`\`\`${language}\n(.*?)^\`\`\`$`, 'gms'),
    ),
  ].map(([, code]) => code);

/** The blocks that begin with their file's name. */
const filesOf = (page) =>
  Object.fromEntries(
    blocksOf(page, 'js').flatMap((code) => (code.startsWith('// ') ? [[/\S+\.js/.exec(code)[0], code]] : [])),
  );

const compile = (code) =>
  ts.transpileModule(code, {
    compilerOptions: {
      module: ts.ModuleKind.ESNext,
      target: ts.ScriptTarget.ES2023,
      experimentalDecorators: true,
      emitDecoratorMetadata: true,
    },
  }).outputText;

const ON_A_FREE_PORT = `
  import { Server } from 'node:http';
  const { listen } = Server.prototype;
  Server.prototype.listen = function (...given) {
    this.once('listening', () => console.log('At 127.0.0.1:' + this.address().port + ' now'));
    return listen.call(this, 0, '127.0.0.1', given.find((each) => typeof each === 'function'));
  };`;

function folderWith(files, schema = '') {
  mkdirSync(join(import.meta.dirname, '../tmp'), { recursive: true });
  const folder = mkdtempSync(join(import.meta.dirname, '../tmp/guide-'));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  writeFiles(folder, { ...files, 'port.js': ON_A_FREE_PORT });
  const database = new Sqlite(join(folder, 'old.sqlite'));
  onTestFinished(() => void database.close());
  database.exec(schema);
  return { folder, valueOf: (query) => database.prepare(query).raw().all()[0][0] };
}

async function start(folder) {
  const secrets = ['SESSION_SECRET', 'TOKEN_SECRET', 'JWT_SECRET', 'SECOND_FACTOR_K1'].map((name) => [
    name,
    KEYS.k1,
  ]);
  const env = { ...Object.fromEntries(secrets), DATABASE_URL: 'sqlite:old.sqlite' };
  const child = spawn(process.execPath, ['--import', './port.js', 'app.js'], { cwd: folder, env });
  onTestFinished(() => void child.kill());
  let output = '';
  for (const stream of [child.stdout, child.stderr]) stream.on('data', (text) => (output += text));
  const ended = once(child, 'close').then(() => Promise.reject(new Error(output)));
  const printed = (pattern) => Promise.race([ended, eventually(() => pattern.exec(output)[1])]);
  const host = await printed(/At (\S+) now/);
  return { host, printed };
}

/** Runs a guide's curl lines in order. `fill` gives a placeholder's value from the replies so far. */
async function followCurl(page, folder, host, fill) {
  const replies = [];
  for (let line of blocksOf(page, 'sh')
    .join('')
    .match(/^curl .*$/gm)) {
    for (const [, name] of line.matchAll(/=(TOKEN|CODE)\b/g))
      line = line.replace(`=${name}`, `=${await fill(name, replies)}`);
    const { stdout } = await promisify(exec)(line.replace('localhost:3000', host), {
      cwd: folder,
      env: { PATH: process.env.PATH },
    });
    replies.push(stdout && JSON.parse(stdout));
  }
  return replies;
}

const audit = (folder, table) =>
  run(
    folder,
    process.execPath,
    join(ROOT, 'dist/esm/cli/main.js'),
    'audit',
    '--db',
    'sqlite:old.sqlite',
    '--table',
    table,
  );

test('a new app', async () => {
  const page = 'docs/new-app.md';
  const { folder } = folderWith(filesOf(page));
  const { host, printed } = await start(folder);
  const user = { id: 1, username: 'bob' };
  const replies = await followCurl(page, folder, host, () => printed(/token=(\S+)\n/));
  expect(replies).toEqual([
    { user },
    '',
    { user },
    user,
    {},
    {},
    expect.objectContaining({ message: 'Sign in first.' }),
  ]);
});

test('replacing bcrypt and passport-local', async () => {
  const { 'login.js': login } = filesOf('docs/from-bcrypt.md');
  const users = `
    class User {
      constructor(id) { this.id = id; }
      greet() { return 'Hello, user ' + this.id; }
    }
    export const findUserById = async (id) => new User(id);`;
  const app = `
    import express from 'express';
    import session from 'express-session';
    import passport from 'passport';
    import { auth } from './login.js';
    passport.serializeUser((user, done) => done(null, user.id));
    passport.deserializeUser((id, done) => done(null, { id, isOld: true }));
    express()
      .use(express.json(), session({ secret: 'test', resave: false, saveUninitialized: false }), passport.session())
      .post('/old-session', (req, res) => req.login({ id: 1 }, () => res.end()))
      .post('/login', passport.authenticate('local'), (req, res) => res.end())
      .post('/change', async (req, res) => res.json(await auth.changePassword({ id: req.user.id, ...req.body })))
      .get('/me', (req, res) => res.json(req.user))
      .get('/greeting', (req, res) => res.send(req.user.greet()))
      .listen(3000);`;
  const schema = `create table users (id integer primary key, email text, password text);
    insert into users values (1, 'ada@example.com', '${await bcrypt.hash(ADA.password, 4)}')`;
  const { folder, valueOf } = folderWith({ 'login.js': login, 'users.js': users, 'app.js': app }, schema);
  const logIn = (browser, password) =>
    browser.post('/login').send({ email: 'ada@example.com', password }).expect(200);
  expect(await audit(folder, 'users')).toMatch(/bcrypt/);

  const browser = request.agent(`http://${(await start(folder)).host}`);
  await browser.post('/old-session').expect(200);
  await browser.get('/me').expect(200, { id: 1, isOld: true });
  await logIn(browser, ADA.password);
  await browser.get('/greeting').expect(200, 'Hello, user 1');
  const newPassword = 'cafe\u0301 kettle on the ferry';
  await browser
    .post('/change')
    .send({ currentPassword: ADA.password, newPassword })
    .expect(200, /"ok":true/);
  expect(await bcrypt.compare(newPassword, valueOf('select password from users'))).toBe(true);

  writeFiles(folder, { 'login.js': login.replaceAll(/^ *(hasher|upgrade):.*\n/gm, '') });
  await logIn(request(`http://${(await start(folder)).host}`), newPassword);
  expect(valueOf('select password from users')).toMatch(/^\$argon2id\$/);
});

const AUTHENTICATOR_KEY = 'JBSWY3DPEHPK3PXPJBSWY3DPEHPK3PXP';
const identityRow = (name, flag) =>
  `('id-${name}', '${name}', upper('${name}'), null, null, 0, '${OLD_HASH}', 's', 'c', null, 0, ${flag}, null, 1, 0)`;
const IDENTITY_TABLES = `
    create table AspNetUsers (Id text primary key, UserName text, NormalizedUserName text unique, Email text,
      NormalizedEmail text, EmailConfirmed integer not null, PasswordHash text, SecurityStamp text, ConcurrencyStamp text,
      PhoneNumber text, PhoneNumberConfirmed integer not null, TwoFactorEnabled integer not null, LockoutEnd text,
      LockoutEnabled integer not null, AccessFailedCount integer not null);
    create table AspNetUserTokens (UserId text, LoginProvider text, Name text, Value text, primary key (UserId, LoginProvider, Name));
    create table AspNetRoles (Id text primary key, Name text);
    create table AspNetUserRoles (UserId text, RoleId text);
    insert into AspNetRoles values ('r1', 'Admin');
    insert into AspNetUserRoles values ('id-ada', 'r1');
    insert into AspNetUsers values ${identityRow('ada', 0)}, ${identityRow('grace', 1)};
    insert into AspNetUserTokens values ('id-grace', '[AspNetUserStore]', 'AuthenticatorKey', '${AUTHENTICATOR_KEY}')`;

test('taking over an ASP.NET Identity database', async () => {
  const page = 'docs/from-aspnet.md';
  const { folder, valueOf } = folderWith(filesOf(page), IDENTITY_TABLES);
  expect(await audit(folder, 'AspNetUsers')).toMatch(/aspnet-identity.*Once no other app checks/s);
  const replies = await followCurl(page, folder, (await start(folder)).host, (name, sofar) =>
    name === 'CODE' ? codeOf(AUTHENTICATOR_KEY, 1) : sofar.at(-1).token,
  );
  const [ada, grace] = [
    { UserName: 'ada', roles: ['Admin'] },
    { UserName: 'grace', roles: [] },
  ];
  expect(replies).toMatchObject([
    { user: ada },
    ada,
    { error: 'second-factor-required' },
    { user: grace },
    grace,
  ]);
  expect(valueOf('select PasswordHash from AspNetUsers')).toMatch(/^AQAAAAIA/);
});

test("the Nest guard over ASP.NET's roles follows the table at each request", async () => {
  const files = {
    'module.js': compile(blocksOf('docs/aspnet.md', 'ts').find((code) => code.includes('RolesGuard'))),
    'bearer.js': compile(
      blocksOf('docs/routes.md', 'ts').find((code) => code.includes('export const bearer')),
    ),
    'db.js': 'export const db = process.env.DATABASE_URL;',
    'app.js': `
      import { NestFactory } from '@nestjs/core';
      import { AppModule } from './module.js';
      await (await NestFactory.create(AppModule)).listen(3000);`,
  };
  const { folder, valueOf } = folderWith(files, IDENTITY_TABLES);
  const browser = request.agent(`http://${(await start(folder)).host}`);
  await browser.get('/reports').expect(401);
  const { accessToken } = (await browser.post('/auth/login').send(ADA).expect(200)).body;
  browser.set('Authorization', `Bearer ${accessToken}`);
  await browser.get('/reports').expect(200);
  expect(valueOf('delete from AspNetUserRoles returning UserId')).toBe('id-ada');
  await browser.get('/reports').expect(403);
});

const store = compile(blocksOf('README.md', 'ts').find((code) => code.includes('export const store')));

test.for([
  ['nestjs', 40],
  ['fastify', 15],
  ['fetch', 15],
] as const)('the first program of docs/%s.md runs every flow in at most %i lines', async ([name, most]) => {
  const [code] = blocksOf(`docs/${name}.md`, 'ts');
  expect(
    code
      .replaceAll(/^import .*?;\n/gms, '')
      .trim()
      .split('\n').length,
  ).toBeLessThanOrEqual(most);
  const { host, printed } = await start(folderWith({ 'app.js': compile(code), 'store.js': store }).folder);
  const browser = request.agent(`http://${host}`);
  async function post(route, body, status) {
    const { accessToken } = (await browser.post(`/auth/${route}`).send(body).expect(status)).body;
    if (accessToken) browser.set('Authorization', `Bearer ${accessToken}`);
  }
  const bob = { username: 'bob', email: 'bob@example.com', password: NEW_PASSWORD };

  await browser.get('/me').expect(401);
  await post('register', bob, 201);
  await post('resend-confirmation', bob, 202);
  await post('confirm-email', { token: await printed(/confirmation\?token=(\S+)\n/) }, 200);
  await post('change-password', { currentPassword: bob.password, newPassword: 'walnut harbor drizzle' }, 200);
  await browser.get('/me').expect(200, /"bob"/);
  await post('forgot-password', bob, 202);
  await post(
    'reset-password',
    { token: await printed(/reset\?token=(\S+)\n/), newPassword: bob.password },
    200,
  );
  await browser.get('/me').expect(401);
  await post('login', bob, 200);
  await browser.get('/me').expect(200);
  await post('logout', {}, 204);
});

test("the GraphQL resolver of docs/nestjs.md logs in, with the docs' jose bearer", async () => {
  const app = `
    import { ApolloDriver } from '@nestjs/apollo';
    import { Module } from '@nestjs/common';
    import { NestFactory } from '@nestjs/core';
    import { GraphQLModule } from '@nestjs/graphql';
    import { PasswordModule } from 'saltcellar/nestjs';
    import { bearer } from './bearer.js';
    import { AuthResolver } from './resolver.js';
    import { store } from './store.js';
    const imports = [GraphQLModule.forRoot({ driver: ApolloDriver, autoSchemaFile: true }), PasswordModule.forRoot({ store, bearer })];
    @Module({ imports, providers: [AuthResolver] })
    class AppModule {}
    await (await NestFactory.create(AppModule)).listen(3000);`;
  const { folder } = folderWith({
    'app.js': compile(app),
    'store.js': store,
    'bearer.js': compile(blocksOf('docs/routes.md', 'ts')[0]),
    'resolver.js': compile(blocksOf('docs/nestjs.md', 'ts').find((code) => code.includes('@Resolver'))),
  });
  const site = request(`http://${(await start(folder)).host}`);
  const { body } = await site
    .post('/graphql')
    .send({ query: `mutation { login(username: "ada", password: "${ADA.password}") }` });
  await site
    .post('/graphql')
    .auth(body.data.login, { type: 'bearer' })
    .send({ query: '{ me }' })
    .expect(200, { data: { me: 'ada' } });
});
