import { hash } from 'node:crypto';
import { fileURLToPath } from 'node:url';
import { gzipSync } from 'node:zlib';
import { describe, expect, test } from 'vitest';
import { notRead, vectorOf } from '../../hasher/test/vectors.js';
import { bcrypt, configFlag, fileWith, hasherWith, KEYS, md5, MD5, saltcellar } from './run.js';

const config = configFlag({ legacy: [MD5] });
const audit = (content, ...flags) => saltcellar(['audit', fileWith(content), ...config, ...flags]);

const hashes = [
  await hasherWith().hash('a'),
  await bcrypt('b'),
  md5('c'),
  md5('c'),
  null,
  (await bcrypt('d')).slice(0, 40),
  hash('sha1', 'e'),
];
const users = hashes.map((password, index) => ({ id: index + 1, name: `zoë${index}`, password }));
const COUNTS = {
  total: 7,
  grades: { current: 1, outdated: 0, wrapped: 0, weak: 3, unusable: 1, malformed: 1, unknown: 1 },
  formats: { argon2: 1, bcrypt: 2, digest: 2 },
  shared: { rows: 2, hashes: 1 },
};

const lines = (format) => `${users.map(format).join('\n')}\n`;
const body = lines(({ id, name, password }) => `${id},${name},${password ? `"${password}"` : ''}`);
const csv = `id,name,password\n${body}`;
const separated = (mark) =>
  `${['id', 'name', 'password'].join(mark)}\n${lines((user) => [user.id, user.name, user.password ?? 'NULL'].join(mark))}`;
const expectNoHash = (text) => hashes.forEach((each) => each && expect(text).not.toContain(each.slice(-20)));

describe('every way of saving one table gives the same counts', () => {
  test.each(
    Object.entries({
      CSV: csv,
      'a byte-order mark and CRLF': `\ufeff${csv.replaceAll('\n', '\r\n')}`,
      'UTF-16 with no mark': Buffer.from(separated('\t'), 'utf16le'),
      'big-endian UTF-16': Buffer.from(`\ufeff${csv}`, 'utf16le').swap16(),
      'a legacy code page': Buffer.from(csv, 'latin1'),
      semicolons: `sep=;\n${separated(';')}`,
      'no quotes around commas': separated(','),
      'a title, blank rows and a footer': `Passwords, as of May\n\n${csv.replace('\n2', '\n,,\n\n2')}\n(7 rows affected)\n`,
      'no header': body,
      'a header in another language': `Nr,Benutzer,Kennwort\n${body}`,
      "psql's table": separated(' | ').replace('\n', '\n---+---+---\n'),
      'aligned columns': `id  password\n--- --------\n${lines(({ id, password }) => `${id}   ${password ?? 'NULL'}`)}`,
      'a bytea column': `id,password\n${lines(({ id, password }) => `${id},${password ? `\\x${Buffer.from(password).toString('hex')}` : '\\N'}`)}`,
      JSON: JSON.stringify(users, null, 2),
      'JSON in a wrapper': JSON.stringify({ roles: [{ id: 1 }], users }),
      "Django's dumpdata": JSON.stringify(
        users.map(({ id, password }) => ({ pk: id, fields: { password } })),
      ),
      'JSON Lines': lines((user) => JSON.stringify({ ...user, roles: [{ id: 1 }] })),
      'one hash a line': lines(({ password }) => password ?? '*'),
      htpasswd: `# site users\n${lines(({ name, password }) => `${name}:${password ?? '!'}`)}`,
    }),
  )('%s', async (_title, content) => {
    const { json, all } = await audit(content, '--json');
    expect(json, all).toMatchObject(COUNTS);
    expectNoHash(all);
  });
});

test.each(['utf16.tsv', 'title.csv', 'cp1252.csv'])('the saved export %s is read whole', async (name) => {
  const file = fileURLToPath(new URL(`fixtures/${name}`, import.meta.url));
  const { json } = await saltcellar(['audit', file, '--json', ...config]);
  expect(json).toMatchObject({
    total: 9,
    formats: { argon2: 2, bcrypt: 2, digest: 2, 'aspnet-identity': 1 },
  });
});

test('the report names rows by id, and shows no hash', async () => {
  const { stdout, status } = await saltcellar(['audit', '-', ...config], { input: csv });
  expect(status).toBe(0);
  expect(stdout).toMatch(/weak +█+·+ 3 +42\.9%/);
  expect(stdout).toMatch(/malformed\..*\n +6\n/);
  expect(stdout).toMatch(/40 hex digits\.\n +7\n/);
  expect(stdout).toContain('2 rows: 3, 4');
  expect(stdout).toMatch(/failureTimeMs: [1-9]\d*\n[^]*saltcellar detect/);
  expectNoHash(stdout);
});

test('an id that is a hash is withheld, and a long number is not rounded', async () => {
  const { json } = await audit(
    `name,password\n${hashes[1]},x\n`,
    '--json',
    '--id-column',
    'name',
    '--hash-column',
    'password',
  );
  expect(json.problems[0].ids).toEqual(['row 1']);
  expect((await audit('[{"id":9007199254740993,"password":"x"}]', '--json')).json.problems[0].ids).toEqual([
    '9007199254740993',
  ]);
});

test('--fail-on fails for that grade and worse ones', async () => {
  const statuses = [hashes[0], hashes[2], hashes[6]].map(
    async (each) => (await audit(each, '--fail-on', 'weak')).status,
  );
  expect(await Promise.all(statuses)).toEqual([0, 1, 1]);
});

test('entries are counted through wrapping and pepper, and their options are not shown', async () => {
  const salted = { ...MD5, algorithm: 'sha1', saltPosition: 'suffix', appendedPepper: 'hunter2' };
  const options = { legacy: [MD5, salted, { format: 'bcrypt' }], pepper: { current: 'k1', keys: KEYS } };
  const content = `id,password,salt\n1,${await hasherWith(options).harden(md5('a'))},\n2,${hashes[6]},s\n3,${hashes[1]},\n`;
  const { json, all } = await saltcellar(['audit', fileWith(content), '--json', ...configFlag(options)]);
  expect(json.legacy.map(({ rows, wrapped }) => [rows, wrapped])).toEqual([
    [1, 1],
    [1, 0],
    [0, 0],
  ]);
  expect(json.pepperKeys).toEqual({ k1: 1 });
  expect(all).not.toMatch(/hunter2|AQEBAQ/);
  const unlisted = await saltcellar(['audit', fileWith(content), ...configFlag({ pepper: options.pepper })]);
  expect(unlisted.stdout).toContain('Put the entry back');
});

test('ordinary rows beside a salt that nothing reads are warned of', async () => {
  const { hash: sorcery, salt } = vectorOf('sorcery-bcrypt');
  const own = hashes[1].slice(0, 29);
  const rows = [
    `${sorcery},${salt}`,
    `${hashes[1]},`,
    `${hashes[1]},${own}`,
    `"${hashes[0]}",stale`,
    `${md5('a')},x1`,
  ];
  const content = `password,salt\n${rows.join('\n')}\n`;
  const { stdout } = await audit(content);
  expect(stdout).toMatch(
    /\n {2}1 row of bcrypt with a value in the salt column.*\n\n[^]*detect` with --salt/,
  );
  const listed = await audit(
    content,
    '--json',
    ...configFlag({ legacy: [MD5, { format: 'sorcery-bcrypt' }] }),
  );
  expect(listed.json.besideSalt).toEqual({});
});

test('rows that no entry can read are named, and not sent to detect', async () => {
  const { stdout } = await audit(
    `id,password\n${notRead
      .filter(({ salt }) => !salt)
      .map((row, id) => `${id},${row.hash}`)
      .join('\n')}`,
  );
  expect(stdout).toMatch(/3 rows, unknown\..*DES crypt[^]*Write a format of your own/);
  expect(stdout).toMatch(/3 rows, unknown\. This is yescrypt/);
  expect(stdout).not.toContain('detect');
});

test('a file large enough for a second thread is counted exactly, in order', async () => {
  const row = (_, index) =>
    `${index + 1},${index % 20_000 === 7 ? 'broken' : md5(String(index % 119_990))}\n`;
  const { json } = await audit(`id,password\n${Array.from({ length: 120_000 }, row).join('')}`, '--json');
  expect(json).toMatchObject({
    total: 120_000,
    grades: { weak: 119_994, unknown: 6 },
    shared: { rows: 24, hashes: 10 },
  });
  expect(json.problems[0].ids).toEqual([8, 20_008, 40_008, 60_008, 80_008, 100_008]);
  expect(json.shared.groups).toContainEqual({ rows: 2, ids: [1, 119_991] });
});

describe('a file that cannot be trusted is refused with its cause', () => {
  const huge = 'x'.repeat(3 * 2 ** 20);
  test.each([
    ['two hash columns', `id,one,two\n1,${hashes[1]},${hashes[2]}\n`, /one or two.*--hash-column/],
    ['two, and no header', `1,${hashes[2]},${hashes[1]}\n`, /column 2 or column 3/],
    ['no hash column', 'id,name\n1,ada\n', /--hash-column/],
    ['shifted columns', `${csv}8,Lovelace, Ada,${hashes[1]}\n`, /Record 9 has 4 columns/],
    ['an open quote', `${csv}8,ada,"${hashes[1]}\n9,bob,x\n`, /Record 9 has a quote/],
    ['JSON cut short', JSON.stringify(users).slice(0, -10), /not valid JSON after record 6/],
    ['a huge line', huge, /1 MiB/],
    ['a huge field', `${csv}8,"${huge}`, /1 MiB/],
    ['a huge JSON value', `[{"password":"${huge}"}]`, /1 MiB/],
    ['a comment above JSON', `// users\n${JSON.stringify(users)}`, /comment/],
    ['gzip', gzipSync(csv), /gzip/],
    ['a SQL dump', `INSERT INTO users VALUES (1, '${hashes[1]}');`, /SQL dump/],
    ['nothing', '\n', /empty/],
  ])('%s', async (_title, content, cause) => {
    const { status, all } = await audit(content);
    expect({ status, all }).toEqual({ status: 2, all: expect.stringMatching(cause) });
    expectNoHash(all);
  });

  test('and is read once the column is named', async () => {
    const { json } = await audit(`1,${hashes[2]},${hashes[1]}\n`, '--hash-column', '3', '--json');
    expect(json.formats).toEqual({ bcrypt: 1 });
  });
});
