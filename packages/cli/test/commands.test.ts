import { spawn, spawnSync } from 'node:child_process';
import { hash } from 'node:crypto';
import { once } from 'node:events';
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { createHasher } from '@saltcellar/hasher';
import { describe, expect, test } from 'vitest';
import { vectorOf } from '../../hasher/test/vectors.js';
import { bcrypt, configFlag, fileWith, folder, hasherWith, KEYS, MAIN, md5, MD5, saltcellar } from './run.js';

const PATIENT = ['--time-limit-ms', '600000'];

test('hash keeps all of a password but its line end, and verify answers by its status', async () => {
  const stored = (await saltcellar(['hash', ...configFlag()], { input: ' pä ss \r\n' })).stdout.trim();
  expect(await hasherWith().verify(' pä ss ', stored)).toBe(true);
  expect((await saltcellar(['verify', stored], { input: ' pä ss ' })).status).toBe(0);
  expect(await saltcellar(['--json', 'verify', stored], { input: 'pä ss\n' })).toMatchObject({
    status: 1,
    json: { valid: false },
  });
});

test('identify gives the format and grade, and says no to an unknown value', async () => {
  const known = await saltcellar(['identify', md5('a'), '--json', ...configFlag({ legacy: [MD5] })]);
  expect(known).toMatchObject({ status: 0, json: { format: 'digest', grade: 'weak' } });
  expect(await saltcellar(['identify', md5('a')])).toMatchObject({
    status: 1,
    stdout: expect.stringContaining('detect'),
  });
});

test('detect prints an entry that verifies when pasted', async () => {
  const stored = { hash: hash('sha256', 'secretNaCl'), salt: 'NaCl' };
  const { stdout } = await saltcellar(['detect', stored.hash, '--salt', stored.salt, ...PATIENT], {
    input: 'secret\n',
  });
  expect(await hasherWith({ legacy: [JSON.parse(stdout)] }).verify('secret', stored)).toBe(true);
  expect(await saltcellar(['detect', md5('a'), '--json', ...PATIENT], { input: 'b' })).toMatchObject({
    status: 1,
    json: { matches: [], timedOut: false },
  });
  expect((await saltcellar(['detect', await bcrypt('a')], { input: 'a' })).status).toBe(0);
});

test('detect takes a secret after the password, and never prints it', async () => {
  const stored = hash('sha1', 'hunter2:pw');
  const { stdout, stderr, all } = await saltcellar(['detect', stored, '--secret', ...PATIENT], {
    input: 'pw\nhunter2\n',
  });
  expect(
    await hasherWith({ legacy: [{ ...JSON.parse(stdout), secret: 'hunter2' }] }).verify('pw', stored),
  ).toBe(true);
  expect(stderr).toMatch(/never printed[^]*leaves the encoding open/);
  expect(all).not.toContain('hunter2');
});

test('detect takes a machine key as the secret, and never prints it', async () => {
  const { password, hash: stored, salt, secret } = vectorOf('membership-encrypted');
  const { stdout, all } = await saltcellar(['detect', stored, '--salt', salt, '--secret', ...PATIENT], {
    input: `${password}\n${secret}\n`,
  });
  expect(JSON.parse(stdout)).toEqual({ format: 'aspnet-membership', decryptionKey: 'PUT THE SECRET HERE' });
  expect(all).not.toContain(secret);
});

test.for([['identify'], ['detect']])('%s says that no entry reads DES crypt', async ([command]) => {
  const { status, all } = await saltcellar([command, 'RvAO1GCySXqfo'], { input: 'pw' });
  expect([status, all]).toEqual([1, expect.stringMatching(/DES crypt/)]);
  expect(all).not.toMatch(/legacy|single quotes/);
});

test('calibrate and keygen print what createHasher takes', async () => {
  const current = JSON.parse((await saltcellar(['calibrate', '--target-ms', '1'])).stdout);
  const key = (await saltcellar(['keygen'])).stdout;
  expect(await createHasher({ current, pepper: { current: 'k', keys: { k: key } } }).hash('a')).toMatch(
    /^\$scp\$/,
  );
});

test('decrypt gives back the very bytes, and nothing for a wrong password', async () => {
  const content = Buffer.from([0, 255, 13, 10, 10]);
  const { stdout } = await saltcellar(['encrypt', fileWith(content)], { input: 'open sesame\n' });
  expect((await saltcellar(['decrypt'], { input: `open sesame\n${stdout}` })).bytes).toEqual(content);
  expect(await saltcellar(['decrypt', fileWith(stdout)], { input: 'barley' })).toMatchObject({
    status: 1,
    stdout: '',
  });
});

test('encrypt writes the .NET format on request', async () => {
  const format = ['--format', 'secure-password-crypt'];
  const { stdout } = await saltcellar(['encrypt', ...format], { input: 'pw\ntext' });
  expect((await saltcellar(['decrypt', '--json', ...format], { input: `pw\n${stdout}` })).json).toEqual({
    plaintext: 'text',
  });
});

test('a config module can take keys from the environment and bring a format of its own', async () => {
  const config = fileWith(
    `export default { pepper: { keys: { k1: process.env.PEPPER } },
      legacy: [{ id: 'mine', claims: ({ hash }) => hash === 'mine', verify: (password) => password === 'a' }] };`,
    'mjs',
  );
  const peppered = await hasherWith({ pepper: { current: 'k1', keys: KEYS } }).hash('a');
  for (const stored of [peppered, 'mine']) {
    expect(
      (await saltcellar(['verify', stored, '--config', config], { input: 'a', env: { PEPPER: KEYS.k1 } }))
        .status,
    ).toBe(0);
  }
});

describe('misuse exits 2 with advice, and repeats no secret', () => {
  const missing = join(folder, 'missing.db');
  const table = (url) => ['audit', '--db', url, '--table', 'users'];
  test.each([
    [[], '', /Usage/],
    [['hash', 'hunter2'], '', /too many arguments/],
    [['hash'], '', /too few passwords/],
    [['hash'], '\n', /empty/],
    [['hash'], 'hunter2\nmore\n', /more lines/],
    [['hash'], Buffer.from([0xe4]), /not UTF-8/],
    [['verify', md5('a')], 'hunter2', /legacy/],
    [['hash', '--config', fileWith('{ "pepper": hunter2 }', 'json')], 'a', /not valid JSON/],
    [['hash', '--config', fileWith('export default hunter2', 'mjs')], 'a', /could not be loaded/],
    [['hash', ...configFlag({ pepper: { keys: { k: 'hunter2' } } })], 'a', /keygen/],
    [['detect', 'value', '--secret', 'hunter2'], 'a', /too many arguments/],
    [['detect', 'value', '--secret=hunter2'], 'a', /takes no value/],
    [['detect', 'value', '--secret'], 'hunter2\n\n', /secret is empty/],
    [['calibrate', '--target-ms', 'soon'], '', /milliseconds/],
    [['audit'], '', /either/],
    [['audit', missing], '', /no such file/],
    [['audit', 'postgres://app:hunter2@127.0.0.1/app'], '', /--db/],
    [['audit', '--bd=postgres://app:hunter2@127.0.0.1/app'], '', /unknown option/],
    [table('oracle://app:hunter2@127.0.0.1/app'), '', /sqlite:PATH/],
    [table('postgres://app:hunter2/x@127.0.0.1/app'), '', /Percent-encode/],
    [table(`postgres://app:hunter2@/app?host=${folder}`), '', /database failed/],
    [table(`mysql://app:hunter2@localhost/app?socketPath=${missing}`), '', /database failed/],
    [table(`sqlite:${missing}`), '', /no SQLite file/],
    [['harden', '--db', 'sqlite:x', '--table', 't', '--shard', '0/2'], '', /from 1 to N/],
  ])('case %#', async (args, input, advice) => {
    const { status, stdout, stderr } = await saltcellar(args, { input });
    expect({ status, stdout, stderr }).toEqual({
      status: 2,
      stdout: '',
      stderr: expect.stringMatching(advice),
    });
    expect(stderr).not.toContain('hunter2');
    expect(existsSync(missing)).toBe(false);
  });
});

test('as a process of its own, it ends with its status though its input stays open', async () => {
  const statusOf = async (...args) => {
    const child = spawn(process.execPath, [MAIN, ...args], { stdio: ['pipe', 'ignore', 'ignore'] });
    return (await once(child, 'close'))[0];
  };
  const database = `postgres://app@/app?host=${folder}`;
  const runs = [
    statusOf('keygen'),
    statusOf('identify', 'x'),
    statusOf('audit', '--db', database, '--table', 't'),
  ];
  expect(await Promise.all(runs)).toEqual([0, 1, 2]);
});

test('help has examples and exits 0', async () => {
  expect(await saltcellar(['harden', '--help'])).toMatchObject({
    status: 0,
    stdout: expect.stringContaining('Examples:'),
  });
});

const hasScript = /util-linux/.test(spawnSync('script', ['--version']).stdout);
if (!hasScript) console.warn("Skipped the hidden prompt: it needs util-linux's `script`.");

describe.runIf(hasScript)('in a terminal', () => {
  /** Types each answer once its prompt has appeared. */
  function typeInto(args, answers) {
    const command = [process.execPath, '--no-warnings', MAIN, ...args].map((word) => `'${word}'`).join(' ');
    const child = spawn('script', ['-qec', command, '/dev/null']);
    let screen = '';
    child.stdout.on('data', (chunk) => {
      screen += chunk;
      if (screen.endsWith(': ')) child.stdin.write(answers.shift() ?? '');
    });
    return new Promise((resolve) => child.on('close', (status) => resolve({ status, screen })));
  }

  test('the password is asked twice, can be corrected, and never shows', async () => {
    const { screen } = await typeInto(['hash', ...configFlag()], ['hunterX\x7f2\r', 'hunter2\r']);
    expect(screen).not.toContain('hunter');
    expect(await hasherWith().verify('hunter2', /\$argon2\S+/.exec(screen)[0])).toBe(true);
  });

  test('two that differ are refused, and Ctrl-C ends the command', async () => {
    expect(await typeInto(['hash'], ['a\r', 'b\r'])).toMatchObject({
      status: 2,
      screen: expect.stringContaining('differ'),
    });
    expect((await typeInto(['hash'], ['a\x03'])).status).toBe(130);
  });

  test('encrypt asks for the text and then the password', async () => {
    const { status, screen } = await typeInto(['encrypt'], ['hidden text\r', 'hunter2\r', 'hunter2\r']);
    expect(status).toBe(0);
    expect(screen).not.toMatch(/hidden text|hunter2/);
  });
});

test('a config module that is not there is named as such', async () => {
  const run = await saltcellar(['identify', 'value', '--config', 'missing.mjs']);
  expect(run).toMatchObject({ status: 2, stderr: expect.stringContaining('there is no file missing.mjs') });
});
