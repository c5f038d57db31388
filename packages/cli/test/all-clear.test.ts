// Exports and tables whose weak hashes are easy to overlook. The layouts are the vendors', and the users invented.
import { hash } from 'node:crypto';
import { join } from 'node:path';
import Database from 'libsql';
import { describe, expect, test } from 'vitest';
import { vectorOf } from '../../hasher/test/vectors.js';
import { bcrypt, configFlag, fileWith, folder, md5, MD5, saltcellar } from './run.js';

const BCRYPT = await bcrypt('a');
const SALTED = { format: 'digest', algorithm: 'sha256', saltPosition: 'prefix' };
const config = configFlag({ legacy: [SALTED, MD5] });
const audit = (content, ...flags) => saltcellar(['audit', fileWith(content), '--json', ...config, ...flags]);

describe('a hash outside the main column', () => {
  const plain = (_, id) => ({ user_id: id, password_hash: BCRYPT });
  const custom = [
    { user_id: 'md5', custom_password_hash: { algorithm: 'md5', hash: { value: md5('a') } } },
    {
      user_id: 'salted',
      custom_password_hash: {
        hash: { value: hash('sha256', 'k3a') },
        salt: { value: 'k3', position: 'prefix' },
      },
    },
  ];

  test.for([0, 2, 400])(
    "is found in Auth0's import format, with its salt, after %i other users",
    async (count) => {
      const users = [...Array.from({ length: count }, plain), ...custom, { user_id: 'sso' }];
      const { json, status } = await audit(JSON.stringify(users), '--fail-on', 'weak');
      expect(json).toMatchObject({ formats: { digest: 2 }, grades: { unusable: 1, unknown: 0 } });
      expect(json.legacy.map(({ rows }) => rows)).toEqual([1, 1]);
      expect(status).toBe(1);
    },
  );

  test.for([
    ['a CSV column', `id,password,legacy\n1,${BCRYPT},\n2,NULL,${md5('a')}\n`, 'legacy'],
    ['a column beside a locked password', `id,password,old\n1,${BCRYPT},\n2,!,${md5('a')}\n`, 'old'],
    [
      'a list',
      JSON.stringify([{ password: BCRYPT }, { logins: [{ secret: md5('a') }] }]),
      'logins[0].secret',
    ],
    [
      'an LDIF attribute',
      `dn: uid=a\nuserPassword: ${BCRYPT}\n\ndn: uid=b\nuid: b\nsambaNTPassword: ${md5('a')}\n`,
      'sambantpassword',
    ],
  ])('is found in %s, which a note names', async ([, content, field]) => {
    const { json, all } = await audit(content);
    expect(json).toMatchObject({ formats: { bcrypt: 1, digest: 1 }, grades: { unusable: 0 } });
    expect(json.source.notes).toEqual([expect.stringContaining(`Graded by ${field},`)]);
    expect(all).not.toContain(md5('a'));
  });

  test('is not a token, an id or a link', async () => {
    const link = `https://example.com/a.${md5('c')}.png`;
    const { json } = await audit(
      `id,password,reset_token,tenant_id,photo\n1,${BCRYPT},,,\n2,,${md5('a')},${md5('b')},${link}\n`,
    );
    expect([json.grades.unusable, json.source.notes]).toEqual([1, []]);
  });

  test('is ruled out by --hash-column only if neither its name nor its format gives it away', async () => {
    const content = `id,password,avatar,old_password\n1,,${md5('a')},\n2,,,${md5('b')}\n3,,${BCRYPT},\n`;
    const { json } = await audit(content, '--hash-column', 'password');
    expect(json).toMatchObject({ formats: { bcrypt: 1, digest: 1 }, grades: { unusable: 1 } });
    expect(json.source.notes.at(-1)).toMatch(/unusable although avatar looks like a hash.*1 row/);
  });

  test('is found in a table, beyond the rows that are sampled', async () => {
    const path = join(folder, 'two-columns.db');
    const db = new Database(path);
    db.exec('create table users (id integer primary key, password text, legacy_password text)');
    const insert = db.prepare('insert into users (password, legacy_password) values (?, ?)');
    db.exec(`insert into users (password) values ${Array(250).fill(`('${BCRYPT}')`).join()}`);
    for (const row of [
      [null, md5('a')],
      ['', null],
      [BCRYPT, md5('b')],
    ])
      insert.run(row);
    db.close();
    const { json } = await saltcellar([
      'audit',
      '--db',
      `sqlite:${path}`,
      '--table',
      'users',
      '--json',
      ...config,
    ]);
    expect(json).toMatchObject({ formats: { bcrypt: 251, digest: 1 }, grades: { unusable: 1 } });
    expect(json.source.notes).toEqual([expect.stringContaining('Graded by legacy_password,')]);
  });
});

describe('a salt that was not found', () => {
  const content = `1,${hash('sha256', 'k3a')},k3\n`;

  test('is named as the cause, with the entry that needs it', async () => {
    const { json } = await audit(content);
    expect(json.problems[0].reason).toBe('No salt was found for this, and legacy[0] (digest) needs one.');
    expect(json.nextStep).toContain('--salt-column');
    expect((await audit(content, '--salt-column', '3')).json.problems).toEqual([]);
  });

  test('is mentioned even if another entry reads the rows', async () => {
    const both = configFlag({ legacy: [SALTED, { format: 'digest', algorithm: 'sha256' }] });
    const { stdout } = await saltcellar(['audit', fileWith(content), ...both]);
    expect(stdout).toContain('legacy[0] (digest): it needs a salt, and none was found.');
  });
});

describe("Firebase's CSV", () => {
  const { hash: scrypt, salt, legacy } = vectorOf('firebase-scrypt');
  const line = (index, secrets, claims = '') =>
    `Zq${index}xT4mB8YIjl22vbaE5Vk14WXNV,u${index}@example.com,true,${secrets},Ada${','.repeat(18)}1600000000000,,,false,${claims},\n`;
  const file = (claims) => line(1, ',') + line(2, `${scrypt},${salt}`, claims) + line(3, `${scrypt},${salt}`);

  test.for([
    ['as it is exported', file(), []],
    ['with unquoted claims', file('{"admin":true,"tier":2}'), []],
    ['with quoted claims', file('"{""admin"":true,""tier"":2}"'), []],
    ['saved by a spreadsheet', file().replaceAll(',', ';').replaceAll('true', 'TRUE'), []],
    ['with its columns given', file('{"a":1,"b":2}'), ['--hash-column', '4', '--salt-column', '5']],
  ])('is read %s', async ([, content, flags]) => {
    const { json } = await audit(content, ...configFlag({ legacy: [legacy] }), ...flags);
    expect(json).toMatchObject({ total: 3, formats: { 'firebase-scrypt': 2 }, grades: { unusable: 1 } });
  });
});

test('a file of users without hashes is refused, with their number', async () => {
  const user = (name) => ({
    Username: name,
    Attributes: [{ Name: 'email', Value: `${name}@example.com` }],
    Enabled: true,
  });
  const { status, stderr } = await audit(
    JSON.stringify({ Users: ['a', 'b', 'c'].map(user), PaginationToken: md5('a') }),
  );
  expect([status, stderr]).toEqual([2, expect.stringMatching(/no hash among the 3 records/)]);
});

test('a list in a wrapper is found although its hashes have an unknown name and format', async () => {
  const users = ['a', 'b'].map((each) => ({ name: each, kennwort: hash('sha1', each) }));
  expect((await audit(JSON.stringify({ users }))).json.grades.unknown).toBe(2);
});

test("a wrapper's checksum is not taken for the only hash, and a second list is mentioned", async () => {
  const users = [{ password: BCRYPT }, { password: BCRYPT }];
  const { json } = await audit(JSON.stringify({ checksum: md5('a'), users, admins: users }));
  expect(json.formats).toEqual({ bcrypt: 2 });
  expect(json.source.notes).toEqual([expect.stringMatching(/^Only the first list/)]);
});

test('weak rows in a shared table are put off until the other app is retired', async () => {
  const shared = configFlag({ current: { format: 'django', iterations: 10 }, legacy: [MD5] });
  expect((await audit(md5('a'), ...shared)).json.nextStep).toMatch(/shared with Django.*retired/);
});

test('a column with no password at all is doubted', async () => {
  expect((await audit('id,password\n1,\n2,\n')).json.nextStep).toMatch(/^No row has a password/);
});

test.for([
  ['PGDMP\x01\x0e\0\x04', /pg_dump archive.*pg_restore/],
  ['TAPE\0\0\x03\0', /SQL Server backup/],
  ['m\xe2\x99\x81', /mongoexport/],
  ['\xfd7zXZ\0', /Unpack/],
])('the archive that begins with %j is refused by name', async ([start, cause]) => {
  const { status, stderr } = await audit(Buffer.from(`${start}${BCRYPT}`, 'latin1'));
  expect([status, stderr]).toEqual([2, expect.stringMatching(cause)]);
});
