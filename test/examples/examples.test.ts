import { readFileSync } from 'node:fs';
import Sqlite from 'libsql';
import request from 'supertest';
import { describe, expect, test } from 'vitest';
import { DEMO_USERS, TOTP_USER } from '../../examples/express/src/demo-users.js';
import { ASPNET, eventually, NEW_PASSWORD, PHP, startExample } from '../support/example.js';
import { startMailbox } from '../support/mailbox.js';

function query(file: string, statement: string) {
  const database = new Sqlite(file);
  try {
    return database.prepare(statement).raw().all().flat();
  } finally {
    database.close();
  }
}

const NEWCOMER = { username: 'newcomer', password: 'walnut harbor drizzle', email: 'newcomer@example.com' };
const tokenOf = (link: string) => new URL(link).searchParams.get('token');

describe('the Express example', () => {
  const hashOf = (file: string, username: string) =>
    query(file, `select password_hash from users where username = '${username}'`)[0];

  test('its curl line logs the ASP.NET user in, leaves Argon2id, and works again', async () => {
    const app = await startExample('express');
    const reply = { user: { id: 1, username: 'aspnet' } };
    expect(app.output()).toContain(app.databaseFile);
    expect(hashOf(app.databaseFile, 'aspnet')).toMatch(/^AQAAAA/);
    expect(await app.runCurlLine()).toEqual(reply);
    expect(hashOf(app.databaseFile, 'aspnet')).toMatch(/^\$argon2id\$/);
    expect(await app.runCurlLine()).toEqual(reply);
  });

  test('every demo user logs in and is upgraded, and no page or log shows a hash', async () => {
    const app = await startExample('express');
    expect(DEMO_USERS).toHaveLength(4);
    for (const { username, password } of DEMO_USERS) {
      const before = hashOf(app.databaseFile, username);
      const client = request.agent(app.url);
      expect((await client.get('/').expect(200)).text).not.toContain(before);
      await client.get('/me').expect(401);
      await client.post('/auth/login').send({ username, password }).expect(200);
      expect((await client.get('/me').expect(200)).body.user.username).toBe(username);

      const after = hashOf(app.databaseFile, username);
      expect(before).not.toMatch(/^\$argon2id\$/);
      expect(after).toMatch(/^\$argon2id\$/);
      expect((await client.get('/')).text).not.toContain(after);
      const log = app.output().replace(/^ *curl .*$/m, '');
      for (const secret of [password, before, after]) expect(log).not.toContain(secret);
    }
  });

  test('two processes start on one file at once, and a later start leaves the rows alone', async () => {
    const { databaseFile } = await startExample('express');
    const file = `${databaseFile}.shared`;
    const start = () => startExample('express', { DATABASE_URL: `sqlite:${file}` });
    const [first] = await Promise.all([start(), start()]);
    await first.runCurlLine();
    await start();
    expect(query(file, 'select username from users order by id')).toEqual(
      [...DEMO_USERS, TOTP_USER].map((user) => user.username),
    );
    expect(hashOf(file, 'aspnet')).toMatch(/^\$argon2id\$/);
  });

  test('mail goes to the console when there is no SMTP_URL', async () => {
    const app = await startExample('express');
    const site = request(app.url);
    await site.post('/auth/forgot-password').send({ username: 'php' }).expect(202);
    await eventually(() => expect(app.output()).toMatch(/Mail to php@example\.com[^]*token=\S+\n/));
    const token = /token=(\S+)/.exec(app.output())?.[1];
    await site.post('/auth/reset-password').send({ token, newPassword: NEW_PASSWORD }).expect(200);
    await site
      .post('/auth/login')
      .send({ ...PHP, password: NEW_PASSWORD })
      .expect(200);
  });

  test('a mailed link ignores the Host header, and opening it changes nothing', async () => {
    const mailbox = await startMailbox();
    const app = await startExample('express', { SMTP_URL: mailbox.url });
    const site = request(app.url);
    await site.post('/auth/register').set('Host', 'other.example.com').send(NEWCOMER).expect(202);
    const { to, link } = await mailbox.next();
    expect(to).toEqual([NEWCOMER.email]);
    expect(new URL(link).origin).toBe(app.url);

    await request(link).get('').expect(200).expect('Cache-Control', 'no-store');
    await site
      .post('/auth/login')
      .send(NEWCOMER)
      .expect(403, /email-unconfirmed/);
    await site
      .post('/auth/confirm-email')
      .send({ token: tokenOf(link) })
      .expect(200);
    await site.post('/auth/login').send(NEWCOMER).expect(200);
    expect(app.output()).not.toContain(tokenOf(link));
  });

  test('a form that is broken or holds other than text gets a page with 400', async () => {
    const site = request((await startExample('express')).url);
    for (const body of ['{"username":', '{"username":{"toString":1},"password":[]}', '[]', '']) {
      await site.post('/auth/login').accept('html').type('json').send(body).expect(400, /<form/);
    }
    await site.get('/reset-password?token=a&token=b&done=constructor').expect(200);
  });

  test('in production it has no demo users, wants HTTPS, and links to ORIGIN', async () => {
    const mailbox = await startMailbox();
    const app = await startExample('express', {
      NODE_ENV: 'production',
      ORIGIN: 'https://app.example.com',
      SESSION_SECRET: 's'.repeat(32),
      TOKEN_SECRET: 't'.repeat(32),
      SECOND_FACTOR_KEY: Buffer.alloc(32, 1).toString('base64'),
      SMTP_URL: mailbox.url,
      MAIL_FROM: 'accounts@example.com',
    });
    const site = request(app.url);
    const post = (path: string, body: object) => site.post(path).set('X-Forwarded-Proto', 'https').send(body);
    expect(query(app.databaseFile, 'select id from users')).toEqual([]);
    expect(app.output() + (await site.get('/').expect(200)).text).not.toContain(ASPNET.password);
    await site
      .get('/login')
      .set('X-Forwarded-Proto', 'http')
      .expect('Location', 'https://app.example.com/login');

    await post('/auth/register', NEWCOMER).expect(202);
    const { link } = await mailbox.next();
    expect(new URL(link).origin).toBe('https://app.example.com');
    await post('/auth/confirm-email', { token: tokenOf(link) }).expect(200);
    await post('/auth/login', NEWCOMER)
      .expect(200)
      .expect('Set-Cookie', /HttpOnly; Secure; SameSite=Lax/);
  });
});

describe('the Nest example', () => {
  async function startSignedUp() {
    const site = request((await startExample('nestjs')).url);
    await site.post('/auth/register').send(NEWCOMER).expect(201);
    const { body } = await site.post('/auth/login').send(NEWCOMER).expect(200);
    const me = (token: string) => site.get('/me').auth(token, { type: 'bearer' });
    return { site, me, token: body.accessToken, refreshToken: body.refreshToken };
  }

  test('its JWT holds id and tag, and lasts until the password changes', async () => {
    const { site, me, token } = await startSignedUp();
    const claims = JSON.parse(Buffer.from(token.split('.')[1], 'base64url').toString());
    expect(Object.keys(claims)).toEqual(['sub', 'saltcellar', 'iat', 'exp']);
    await me(token).expect(200, { user: { id: 1, username: 'newcomer' } });

    const change = (currentPassword: string) =>
      site
        .post('/auth/change-password')
        .auth(token, { type: 'bearer' })
        .send({ currentPassword, newPassword: NEW_PASSWORD });
    await change('wrong').expect(401, /invalid-credentials/);
    const { body } = await change(NEWCOMER.password).expect(200);
    await me(token).expect(401);
    await me(body.accessToken).expect(200);
    await site.post('/auth/login').send(NEWCOMER).expect(401);
    await site
      .post('/auth/login')
      .send({ ...NEWCOMER, password: NEW_PASSWORD })
      .expect(200);
  });

  test('a refresh token gives the next pair, until a logout revokes them both', async () => {
    const { site, me, refreshToken } = await startSignedUp();
    const { body } = await site.post('/auth/refresh').send({ refreshToken }).expect(200);
    await me(body.accessToken).expect(200, { user: { id: 1, username: 'newcomer' } });
    const list = await site.post('/auth/list-devices').auth(body.accessToken, { type: 'bearer' });
    expect(list.body.devices.map(({ isCurrent }) => isCurrent)).toEqual([true, false]);

    await site.post('/auth/logout').auth(body.accessToken, { type: 'bearer' }).expect(204);
    await me(body.accessToken).expect(401);
    await site
      .post('/auth/refresh')
      .send(body)
      .expect(400, /invalid-token/);
  });

  test('it refuses unsigned tokens, weak passwords, taken names and missing bodies', async () => {
    const { site, me, token } = await startSignedUp();
    await site.get('/me').expect(401);
    await me(`${Buffer.from('{"alg":"none"}').toString('base64url')}.${token.split('.')[1]}.`).expect(401);
    await site
      .post('/auth/register')
      .send({ username: 'other', password: 'short' })
      .expect(422, /too-short/);
    await site.post('/auth/register').send(NEWCOMER).expect(409);
    await site.post('/auth/register').expect(400);
    await site.post('/auth/login').expect(400);
  });

  test('Swagger describes every route, with its body', async () => {
    const site = request((await startExample('nestjs')).url);
    await site.get('/docs').expect(200, /swagger-ui/);
    const { paths, components } = (await site.get('/docs-json').expect(200)).body;
    expect(Object.keys(paths).sort()).toEqual([
      '/auth/change-password',
      '/auth/list-devices',
      '/auth/login',
      '/auth/logout',
      '/auth/logout-everywhere',
      '/auth/refresh',
      '/auth/register',
      '/auth/reset-password',
      '/auth/revoke-device',
      '/me',
    ]);
    const { $ref } = paths['/auth/login'].post.requestBody.content['application/json'].schema;
    expect(components.schemas[$ref.split('/').at(-1)].required).toEqual(['username', 'password']);
  });

  test('its login is under 50 lines', () => {
    const lines = readFileSync(new URL('../../examples/nestjs/src/auth.module.ts', import.meta.url), 'utf8')
      .trim()
      .split('\n');
    expect(lines.length).toBeLessThan(50);
  });
});

describe('the Passport example', () => {
  const reply = { user: { member_id: 1, login: 'php' } };

  test('its curl line logs the PHP user in, leaves Argon2id, and works again', async () => {
    const app = await startExample('passport');
    expect(query(app.databaseFile, 'select passwd from members')[0]).toMatch(/^\$2y\$/);
    expect(await app.runCurlLine()).toEqual(reply);
    expect(query(app.databaseFile, 'select passwd from members')[0]).toMatch(/^\$argon2id\$/);
    expect(await app.runCurlLine()).toEqual(reply);
  });

  test('a session lasts until logout, or until the row gets another password', async () => {
    const app = await startExample('passport');
    const client = request.agent(app.url);
    await client
      .post('/auth/login')
      .send({ ...PHP, password: 'wrong' })
      .expect(401);
    await client.post('/auth/login').send(PHP).expect(200);
    await client.get('/me').expect(200, reply);
    await client.post('/auth/logout').expect(204);
    await client.get('/me').expect(401);

    await client.post('/auth/login').send(PHP).expect(200);
    query(app.databaseFile, `update members set passwd = '${DEMO_USERS[0].hash}' returning login`);
    await client.get('/me').expect(401);
  });

  test('forms and broken JSON get 400, and nothing of them is logged', async () => {
    const app = await startExample('passport');
    const site = request(app.url);
    await site.post('/auth/login').type('json').send('{"password":secret}').expect(400);
    await site.post('/auth/login').type('form').send(PHP).expect(400);
    await app.stop();
    expect(app.output()).not.toContain('secret');
  });
});

test.for([
  ['express', /Set ORIGIN/],
  ['nestjs', /Set JWT_SECRET/],
  ['passport', /Set SESSION_SECRET/],
] as const)('the %s example does not start in production without its settings', async ([name, message]) => {
  await expect(startExample(name, { NODE_ENV: 'production' })).rejects.toThrow(message);
});
