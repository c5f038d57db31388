// The Express example in Chromium, with JavaScript off. SCREENSHOT_DIR keeps a picture of the main pages.
import { once } from 'node:events';
import { existsSync } from 'node:fs';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { delimiter, join } from 'node:path';
import jsQR from 'jsqr';
import { PNG } from 'pngjs';
import { chromium, type Browser, type Page } from 'playwright-core';
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from 'vitest';
import { TOTP_USER } from '../../examples/express/src/demo-users.js';
import { codeOf } from '../support/authenticator.js';
import { ASPNET, NEW_PASSWORD, startExample } from '../support/example.js';
import { startMailbox } from '../support/mailbox.js';

const NAMES = ['chromium', 'chromium-browser', 'google-chrome'];
const QUIET = [
  '--disable-gpu',
  '--disable-quic',
  '--no-first-run',
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-sync',
];
const { CHROMIUM_PATH, PATH = '', SCREENSHOT_DIR } = process.env;
const executablePath =
  CHROMIUM_PATH ||
  PATH.split(delimiter)
    .flatMap((folder) => NAMES.map((name) => join(folder, name)))
    .find((file) => existsSync(file));
if (!executablePath)
  process.stderr.write('Skipping the browser tests: put Chromium on PATH or in CHROMIUM_PATH.\n');

async function submit(page: Page, button: string, fields: Record<string, string> = {}) {
  for (const [label, value] of Object.entries(fields))
    await page.getByLabel(label, { exact: true }).fill(value);
  await Promise.all([
    page.waitForEvent('load'),
    page.getByRole('button', { name: button, exact: true }).click(),
  ]);
}

async function follow(page: Page, name: string) {
  await Promise.all([page.waitForEvent('load'), page.getByRole('link', { name, exact: true }).click()]);
}

async function photograph(page: Page, name: string) {
  if (SCREENSHOT_DIR) await page.screenshot({ path: join(SCREENSHOT_DIR, `${name}.png`), fullPage: true });
}

/** Reads the page's QR code from its pixels, as a phone would. */
async function scanKey(page: Page) {
  const { data, width, height } = PNG.sync.read(
    await page.getByRole('img', { name: 'QR code' }).screenshot(),
  );
  return new URL(jsQR(new Uint8ClampedArray(data), width, height).data).searchParams.get('secret');
}

const heading = (page: Page) => page.locator('h1').innerText();
const notice = (page: Page) => page.getByRole('status').innerText();
const refusal = (page: Page) => page.getByRole('alert').innerText();
const signIn = (page: Page, Username: string, Password: string) =>
  submit(page, 'Sign in', { Username, Password });

describe.skipIf(!executablePath)('the Express example in a browser', () => {
  let browser: Browser;
  beforeAll(async () => {
    browser = await chromium.launch({ executablePath, args: QUIET });
  });
  afterAll(() => browser?.close());

  async function visit(path: string) {
    const mailbox = await startMailbox();
    const { url } = await startExample('express', { SMTP_URL: mailbox.url });
    const viewport = { width: 960, height: 520 };
    const page = await browser.newPage({ baseURL: url, javaScriptEnabled: false, viewport });
    onTestFinished(() => page.close());
    await page.goto(path);
    return { page, mailbox, url };
  }

  test('sign up, confirm, sign in, change, sign out, forget and reset', async () => {
    const { page, mailbox } = await visit('/');
    const [first, second] = ['walnut harbor drizzle', 'juniper meadow thimble'];

    await follow(page, 'Sign up');
    await submit(page, 'Create account', {
      Username: 'visitor',
      'E-mail address': 'visitor@example.com',
      Password: 'password',
    });
    const field = page.getByLabel('Password');
    const reasons = page.locator(`#${await field.getAttribute('aria-describedby')} li`);
    expect(await reasons.allInnerTexts()).toEqual([
      expect.stringContaining('15 characters'),
      expect.stringContaining('most used'),
    ]);
    expect(await field.getAttribute('aria-invalid')).toBe('true');
    expect(await field.inputValue()).toBe('');
    await photograph(page, 'sign-up');
    // The name and address are still filled in.
    await submit(page, 'Create account', { Password: first });
    expect(await notice(page)).toContain('a link is on its way');
    await photograph(page, 'sign-in');
    expect(await mailbox.next()).toMatchObject({
      to: ['visitor@example.com'],
      subject: 'Confirm your address',
    });

    await signIn(page, 'visitor', first);
    expect(await refusal(page)).toContain('Confirm your e-mail address');
    await submit(page, 'Send link');
    await page.goto((await mailbox.next()).link);
    await submit(page, 'Confirm');
    await signIn(page, 'visitor', first);
    expect(await heading(page)).toBe('Signed in as visitor');

    await follow(page, 'Change your password');
    await submit(page, 'Change password', { 'Current password': 'wrong', 'New password': second });
    expect(await refusal(page)).toBe('The current password is wrong.');
    await photograph(page, 'change');
    await submit(page, 'Change password', { 'Current password': first, 'New password': second });
    expect(await notice(page)).toContain('Your password is changed');
    await submit(page, 'Sign out');
    await page.goto('/change-password');
    expect(await heading(page)).toBe('Sign in');
    await signIn(page, 'visitor', first);
    expect(await refusal(page)).toContain('wrong');

    await follow(page, 'Forgot your password?');
    await submit(page, 'Send link', { Username: 'visitor' });
    const { link } = await mailbox.next();
    await page.goto(link);
    await submit(page, 'Set password', { 'New password': 'short' });
    expect(await refusal(page)).toContain('stronger');
    await submit(page, 'Set password', { 'New password': NEW_PASSWORD });
    await signIn(page, 'visitor', NEW_PASSWORD);
    expect(await heading(page)).toBe('Signed in as visitor');

    await page.goto(link);
    await submit(page, 'Set password', { 'New password': first });
    expect(await refusal(page)).toContain('has been used');
    expect(await heading(page)).toBe('Forgot your password?');
  });

  test('a row turns to Argon2id when its user signs in', async () => {
    const { page } = await visit('/');
    const row = (text: string) => page.getByRole('row').filter({ hasText: text }).innerText();
    expect(await row('Identity V3')).toMatch(/aspnet-identity\s+weak/);
    await submit(page, 'Sign in as aspnet');
    expect(await heading(page)).toBe('Signed in as aspnet');
    expect(await row('Identity V3')).toMatch(/argon2id\s+current/);
    expect(await row('Identity V2')).toMatch(/aspnet-identity\s+weak/);
    await photograph(page, 'demo');
    await page.setViewportSize({ width: 375, height: 640 });
    await photograph(page, 'phone');
  });

  test('set up an authenticator, sign in with a recovery code, renew the codes and remove it', async () => {
    const { page } = await visit('/');
    const password = { 'Current password': ASPNET.password };
    const codesShown = () => page.getByRole('listitem').allInnerTexts();
    await submit(page, 'Sign in as aspnet');
    await follow(page, 'Set up an authenticator');
    await submit(page, 'Continue', password);
    await photograph(page, 'scan');
    const key = await scanKey(page);
    expect((await page.locator('code').innerText()).replaceAll(' ', '')).toBe(key);
    await submit(page, 'Turn on', { Code: codeOf(key, 9) });
    expect([await refusal(page), await scanKey(page)]).toEqual([
      expect.stringContaining('code is wrong'),
      key,
    ]);
    await submit(page, 'Turn on', { Code: codeOf(key, 1) });
    await photograph(page, 'recovery-codes');
    const codes = await codesShown();
    await follow(page, 'I have saved them');
    await submit(page, 'Sign out');

    await submit(page, 'Sign in as aspnet');
    await submit(page, 'Sign in', { Code: codes[0] });
    await photograph(page, 'authenticator-on');
    await follow(page, 'Get new recovery codes');
    await submit(page, 'Replace my codes', { ...password, Code: codes[1] });
    const [renewed] = await codesShown();
    await page.goto('/remove-second-factor');
    await submit(page, 'Remove', { ...password, Code: codes[2] });
    expect(await refusal(page)).toContain('code is wrong');
    await submit(page, 'Remove', { ...password, Code: renewed });
    expect(await notice(page)).toContain('authenticator is removed');
  });

  test('the ASP.NET user signs in with the authenticator that she already had', async () => {
    const { page } = await visit('/');
    expect(await scanKey(page)).toBe(TOTP_USER.key);
    await submit(page, 'Sign in as aspnet-2fa');
    expect(await heading(page)).toBe('Enter your code');
    await submit(page, 'Sign in', { Code: 'wrong' });
    expect(await refusal(page)).toContain('code is wrong');
    await photograph(page, 'code');
    await submit(page, 'Sign in', { Code: codeOf(TOTP_USER.key, 1).replace(/^.../, '$& ') });
    expect(await heading(page)).toBe('Signed in as aspnet-2fa');
  });

  test('list the devices, sign one out, and then all of them', async () => {
    const { page, url } = await visit('/');
    async function signInWith(userAgent: string) {
      const other = await browser.newPage({ baseURL: url, javaScriptEnabled: false, userAgent });
      onTestFinished(() => other.close());
      await other.goto('/');
      await submit(other, 'Sign in as aspnet');
      return () => other.reload().then(() => heading(other));
    }
    const phone = await signInWith(
      'Mozilla/5.0 (iPhone; CPU iPhone OS 18_1 like Mac OS X) Version/18.1 Safari/604.1',
    );
    const odd = await signInWith(`<marquee>${'x'.repeat(80)}`);
    const labels = () => page.locator('li strong').allInnerTexts();

    await submit(page, 'Sign in as aspnet');
    await submit(page, 'Show your devices');
    const [here, oddLabel] = await labels();
    expect(await labels()).toEqual([
      expect.stringMatching(/^Chrome on /),
      `marquee ${'x'.repeat(40)}`,
      'Safari on iPhone',
    ]);
    expect(await page.getByRole('listitem').first().innerText()).toContain('This device');
    await photograph(page, 'devices');
    await page.setViewportSize({ width: 375, height: 640 });
    await photograph(page, 'devices-phone');

    await submit(page, 'Sign out Safari on iPhone');
    expect(await labels()).toEqual([here, oddLabel]);
    expect([await phone(), await odd()]).toEqual(['You are not signed in', 'Signed in as aspnet']);
    await submit(page, 'Sign out everywhere');
    expect(await notice(page)).toContain('every device');
    expect([await heading(page), await odd()]).toEqual(['You are not signed in', 'You are not signed in']);
  });

  test('change the email address, of which the old one is told', async () => {
    const { page, mailbox } = await visit('/');
    const shown = () =>
      page.getByRole('heading', { name: 'Your email address is' }).locator('bdi').innerText();
    await submit(page, 'Sign in as aspnet');
    await follow(page, 'Change your email address');
    await submit(page, 'Send link', {
      'Current password': 'wrong',
      'New email address': 'moved@example.com',
    });
    expect(await refusal(page)).toBe('The current password is wrong.');
    await photograph(page, 'change-email');
    await submit(page, 'Send link', { 'Current password': ASPNET.password });
    expect([await notice(page), await shown()]).toEqual([
      expect.stringContaining('Nothing changes'),
      'aspnet@example.com',
    ]);

    const { to, link } = await mailbox.next();
    expect(to).toEqual(['moved@example.com']);
    await page.goto(link);
    await submit(page, 'Confirm');
    expect([await notice(page), await shown()]).toEqual([
      'Your email address is confirmed.',
      'moved@example.com',
    ]);
    await photograph(page, 'email-changed');
    expect(await mailbox.next()).toMatchObject({
      to: ['aspnet@example.com'],
      subject: 'Your email address was changed',
    });
  });

  test('fields tell a password manager what they are', async () => {
    const { page } = await visit('/');
    await submit(page, 'Sign in as aspnet');
    for (const [path, expected] of Object.entries({
      '/login': ['username', 'current-password'],
      '/register': ['username', 'email', 'new-password'],
      '/change-password': ['username', 'current-password', 'new-password'],
      '/forgot-password': ['username'],
      '/reset-password': ['new-password'],
    })) {
      await page.goto(path);
      const inputs = await page.locator('input:not([type=hidden])').all();
      expect(await Promise.all(inputs.map((input) => input.getAttribute('autocomplete')))).toEqual(expected);
    }
  });

  test('markup in a username or a token stays text', async () => {
    const { page, mailbox } = await visit('/register');
    const markup = '"><marquee>name</marquee>';
    await submit(page, 'Create account', {
      Username: markup,
      'E-mail address': 'markup@example.com',
      Password: 'short',
    });
    expect(await page.getByLabel('Username').inputValue()).toBe(markup);
    await submit(page, 'Create account', { Password: NEW_PASSWORD });
    await page.goto((await mailbox.next()).link);
    await submit(page, 'Confirm');
    await signIn(page, markup, NEW_PASSWORD);
    expect(await heading(page)).toBe(`Signed in as ${markup}`);

    for (const path of ['/', '/change-password', `/reset-password?token=${encodeURIComponent(markup)}`]) {
      const response = await page.goto(path);
      expect(await page.locator('marquee').count()).toBe(0);
      expect(response?.headers()['content-security-policy']).toContain("default-src 'none'");
    }
  });

  test("a link's token is in no Referer header, and posts keep their Origin", async () => {
    const { page, url } = await visit('/login');
    const requests: Promise<Record<string, string>>[] = [];
    page.on('request', (request) => requests.push(request.allHeaders()));
    await page.goto('/reset-password?token=private');
    await submit(page, 'Set password', { 'New password': NEW_PASSWORD });
    const headers = await Promise.all(requests);
    expect(new Set(headers.flatMap(({ referer }) => referer ?? []))).toEqual(new Set([`${url}/`]));
    expect(headers.flatMap(({ origin }) => origin ?? [])).toEqual([url]);
  });

  test("another site's form cannot sign the visitor in", async () => {
    const { page, url } = await visit('/');
    const form = `<form method="post" action="${url}/auth/login">
      <input name="username" value="${ASPNET.username}"><input name="password" value="${ASPNET.password}">
      <button>Go</button></form>`;
    const other = createServer((_req, res) => res.setHeader('Content-Type', 'text/html').end(form));
    await once(other.listen(0, '127.0.0.1'), 'listening');
    onTestFinished(() => void other.close());

    // To a browser, localhost and 127.0.0.1 are different sites.
    await page.goto(`http://localhost:${(other.address() as AddressInfo).port}`);
    await submit(page, 'Go');
    expect(await refusal(page)).toBe('This request came from another site.');
    await page.goto('/');
    expect(await heading(page)).toBe('You are not signed in');
  });
});
