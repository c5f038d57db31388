// What particular programs export. The layouts are theirs, and the users are invented.
import { hash, pbkdf2Sync } from 'node:crypto';
import { describe, expect, test } from 'vitest';
import { bcrypt, configFlag, fileWith, md5, MD5, saltcellar } from './run.js';

const config = configFlag({ legacy: [MD5, { format: 'keycloak' }] });
const audit = (content, ...flags) => saltcellar(['audit', fileWith(content), '--json', ...config, ...flags]);
const jsonLines = (records) => records.map((record) => JSON.stringify(record)).join('\n');
const base64 = (value) => Buffer.from(value).toString('base64');
const idsOf = ({ problems }) => problems.flatMap(({ ids }) => ids);
const BCRYPT = await bcrypt('a');

describe.concurrent('binary values', () => {
  const rawMd5 = hash('md5', 'a', 'buffer');
  const binary = (value, subType = '00') => ({ $binary: { base64: base64(value), subType } });

  test("are read in each of mongoexport's forms, and an object is never taken for no password", async () => {
    const { json } = await audit(
      jsonLines([
        { _id: { $oid: 'a'.repeat(24) }, password: BCRYPT },
        { _id: { $oid: 'b'.repeat(24) }, password: binary(BCRYPT) },
        { _id: { $oid: 'c'.repeat(24) }, password: binary(rawMd5) },
        { _id: { $oid: 'd'.repeat(24) }, password: { $binary: base64(rawMd5), $type: '00' } },
        { _id: { $oid: 'e'.repeat(24) }, password: Buffer.from(BCRYPT) },
        { _id: { $oid: 'f'.repeat(24) }, password: binary('') },
        { _id: { $numberLong: '7' }, password: { digest: md5('a') } },
        { _id: binary(Buffer.alloc(16, 0xab), '04'), password: [md5('a')] },
      ]),
    );
    expect(json).toMatchObject({ formats: { bcrypt: 3, digest: 2 }, grades: { unusable: 1, unknown: 2 } });
    expect(idsOf(json)).toEqual([7, 'ab'.repeat(16)]);
  });

  test('can still be named by the keys inside them', async () => {
    const content = jsonLines([{ _id: { $oid: 'a'.repeat(24) }, secret: binary(rawMd5) }]);
    const { json } = await audit(
      content,
      '--id-column',
      '_id.$oid',
      '--hash-column',
      'secret.$binary.base64',
    );
    expect(json.formats).toEqual({ digest: 1 });
  });

  test("are read from Management Studio's hex, Identity's raw bytes among them", async () => {
    const salt = Buffer.alloc(16, 0xfe);
    const values = [
      `01000000010000000a00000010${salt.toString('hex')}${pbkdf2Sync('a', salt, 10, 32, 'sha256').toString('hex')}`,
      `00${salt.toString('hex')}${pbkdf2Sync('a', salt, 1000, 32, 'sha1').toString('hex')}`,
      md5('a'),
      '',
    ];
    const { json } = await audit(values.map((hex, id) => `${id},u,0x${hex.toUpperCase()}\r\n`).join(''));
    expect(json).toMatchObject({ formats: { 'aspnet-identity': 2, digest: 1 }, grades: { unusable: 1 } });
    expect(json.source.notes).toEqual([]);
  });
});

describe.concurrent('Keycloak', () => {
  const credential = (type, password) => ({
    type,
    secretData: JSON.stringify({
      value: hash('sha256', password, 'base64'),
      salt: base64('sixteen bytes ok'),
    }),
    credentialData: JSON.stringify({ hashIterations: 10, algorithm: 'pbkdf2-sha256' }),
  });
  const otp = { type: 'otp', secretData: '{"value":"abc"}', credentialData: '{"subType":"totp"}' };
  const users = [
    { id: 'k1', username: 'sso', credentials: [] },
    { id: 'k2', username: 'ada', credentials: [otp, { id: 'c1', ...credential('password', 'a') }] },
    {
      id: 'k3',
      username: 'bob',
      credentials: [credential('password-history', 'b'), { id: 'c2', ...credential('password', 'a') }],
    },
  ];
  const roles = { realm: Array.from({ length: 3000 }, (_, id) => ({ id, name: 'role'.repeat(12) })) };
  const realm = { realm: 'shop', notBefore: 0, smtpServer: { password: 'x' }, roles, clients: [{ id: 'c' }] };

  test.each(
    Object.entries({
      'a file of users': { realm: 'shop', users },
      'a whole realm': { ...realm, users: users.slice(0, 2), federatedUsers: users.slice(2) },
      'several realms': [
        { ...realm, users: users.slice(0, 1) },
        { ...realm, users: users.slice(1) },
      ],
      'a bare list': users,
    }),
  )('%s gives each user once, by the password credential', async (_title, content) => {
    const { json } = await audit(JSON.stringify(content));
    expect(json).toMatchObject({ total: 3, formats: { keycloak: 2 }, grades: { unusable: 1 } });
    expect(json.shared.groups).toEqual([{ rows: 2, ids: ['k2', 'k3'] }]);
  });

  test('the missing entry is named', async () => {
    const { stdout } = await saltcellar(['audit', fileWith(JSON.stringify({ users })), ...configFlag()]);
    expect(stdout).toContain("{ format: 'keycloak' }");
    expect(stdout).not.toContain('wrong one');
  });

  test('a realm without its users is refused', async () => {
    expect((await audit(JSON.stringify(realm))).stderr).toMatch(/Keycloak.*no users/);
  });

  test('a user with a field called realm is no realm', async () => {
    const { json } = await audit(JSON.stringify([{ id: 1, realm: 'shop', password: BCRYPT }]));
    expect(json.formats).toEqual({ bcrypt: 1 });
  });
});

describe.concurrent("Django's dumpdata", () => {
  const permission = (_, pk) => ({ model: 'auth.permission', pk, fields: { name: 'Can add'.repeat(9) } });
  const records = [
    ...Array.from({ length: 2000 }, permission),
    { model: 'mail.server', pk: 1, fields: { password: 'hunter2' } },
    ...[BCRYPT, '!unusable', 'damaged'].map((password, pk) => ({
      model: 'shop.customer',
      pk,
      fields: { password, last_login: null, groups: [] },
    })),
    { model: 'shop.upload', pk: 1, fields: { hash: md5('a file') } },
  ];

  test.each([
    ['JSON', JSON.stringify(records), []],
    ['JSON Lines', jsonLines(records), []],
    ['JSON with the column named', JSON.stringify(records), ['--hash-column', 'fields.password']],
  ])('as %s gives the users alone', async (_title, content, flags) => {
    const { json } = await audit(content, ...flags);
    expect(json).toMatchObject({ total: 3, formats: { bcrypt: 1 }, grades: { unusable: 1, unknown: 1 } });
    expect(json.source.notes).toEqual([expect.stringMatching(/other models.*2,002/)]);
  });

  test("reads a model of the app's own, whatever its field is called", async () => {
    const member = (kennwort, pk) => ({ model: 'shop.member', pk, fields: { kennwort } });
    const { json } = await audit(JSON.stringify([permission(0, 1), member(null, 1), member(BCRYPT, 2)]));
    expect(json).toMatchObject({ total: 2, formats: { bcrypt: 1 } });
  });

  test('is refused when it has no users', async () => {
    expect((await audit(JSON.stringify(records.slice(0, 5)))).stderr).toMatch(/No model.*password/);
  });
});

test.concurrent('LDIF gives a row for each password, and for each account without one', async () => {
  const folded = base64(BCRYPT).replace(/.{30}/g, '$&\n ');
  const { json } = await audit(
    [
      '# extended LDIF\n#  a comment that is\n folded\nversion: 1',
      'dn: ou=people,dc=example\nobjectClass: organizationalUnit',
      `dn: uid=ada,ou=people,dc=example\nuid: ada\nuserPassword:: ${folded}`,
      `dn:: ${base64('cn=zoë,dc=example')}\nuserpassword: {SHA}${hash('sha1', 'b', 'base64')}\nuserPassword: damaged`,
      'dn: uid=sso,ou=people,dc=example\nuid: sso',
      '# search result\nsearch: 2\nresult: 0 Success',
    ].join('\n\n'),
  );
  expect(json).toMatchObject({ total: 4, formats: { bcrypt: 1, ldap: 1 }, grades: { unusable: 1 } });
  expect(idsOf(json)).toEqual(['cn=zoë,dc=example']);
});

test.concurrent.each([
  ["psql's \\x", `-[ RECORD 1 ]---\nid       | 1\npassword | ${BCRYPT}\n`, /expanded display/],
  ["mysql's \\G", `*********** 1. row ***********\n       id: 1\n password: ${BCRYPT}\n`, /vertical display/],
  ["sqlite3's line mode", `      id = 1\npassword = ${BCRYPT}\n\n`.repeat(2), /one field a line/],
  ['YAML', `- pk: 1\n  fields:\n    password: ${BCRYPT}\n`.repeat(2), /YAML/],
  ['XML', `<?xml version="1.0"?>\n<row>\n<password>${BCRYPT}</password>\n</row>`, /XML/],
  ['LDIF that changes entries', 'dn: uid=ada\nchangetype: modify\ndelete: userPassword\n', /changes/],
  // The second byte of this Shift JIS character is a backslash.
  ['JSON in Shift JIS', Buffer.from(`[{"name":"\x95\\","password":"${BCRYPT}"}]`, 'latin1'), /not in UTF-8/],
])('%s is refused by name', async (_title, content, cause) => {
  const { status, all } = await audit(content);
  expect({ status, all }).toEqual({ status: 2, all: expect.stringMatching(cause) });
  expect(all).not.toContain(BCRYPT);
});

test.concurrent('with no header, the id is not a column that every row shares', async () => {
  const guid = (digit) => '00000000-0000-0000-0000-000000000000'.replaceAll('0', digit);
  const { json } = await audit(`${guid('A')},${guid('1')},${BCRYPT}\n${guid('A')},${guid('2')},damaged\n`);
  expect(idsOf(json)).toEqual([guid('2')]);
});

test.concurrent.each([
  ['totals', `id,password,balance\n1,${BCRYPT},5\n2,,5\nTotal,,"1,000.5"\n`, 2, 1],
  ['totals in any language', `id,password,balance\n1,${BCRYPT},5\n2,,5\nYhteensä,2,10\n`, 2, 1],
  ['totals under names', `name,password,balance\nada,${BCRYPT},5\nsso,,5\nGrand total:,,10\n`, 2, 1],
  ['units', `id,password,balance\nnumber,text,EUR\n1,${BCRYPT},5\n2,,5\n`, 2, 1],
  ['units in brackets', `name,password,balance\n,-,(EUR)\nada,${BCRYPT},5\nsso,,5\n`, 2, 1],
  ['users who look like either', `name,password\nsso,\ntotal,${BCRYPT}\nsum,hunter\n`, 3, 0],
  ['users with no id', `id,password\n,${md5('a')}\n1,${BCRYPT}\nNULL,hunter\nNULL,123456\n`, 4, 0],
  ['a user with no id and no password', `id,password\n1,${BCRYPT}\n2,${BCRYPT}\n3,${BCRYPT}\nNULL,0\n`, 4, 0],
])('only users are counted, given %s', async (_title, content, total, noteCount) => {
  const { json } = await audit(content);
  expect([json.total, json.source.notes.length]).toEqual([total, noteCount]);
});

test.concurrent('the column is doubted when most rows are unknown, and only then', async () => {
  const content = `id,name,password\n1,ada,${BCRYPT}\n2,bob,${BCRYPT}\n3,cy,damaged\n`;
  expect((await audit(content, '--hash-column', 'name')).json.nextStep).toMatch(/probably the wrong one/);
  expect((await audit(content)).json.nextStep).toMatch(/^Run `saltcellar detect`/);
});

describe.concurrent('on a terminal', () => {
  const content = `id,password\n1,${BCRYPT}\n2,damaged\n`;
  // Each look at the clock finds a second gone, so that any audit is a long one.
  const clock = 'let now=0;performance.now=()=>now+=1000;';
  const terminal = 'for(const s of [process.stdout,process.stderr])Object.assign(s,{isTTY:true,columns:44});';
  const run = (preload, text, ...flags) =>
    saltcellar(['audit', fileWith(text), ...config, ...flags], {
      env: { NODE_OPTIONS: `--import=data:text/javascript,${encodeURIComponent(preload)}` },
    });

  test('text wraps between words, under its own indent', async () => {
    const [wrapped, piped] = await Promise.all([run(terminal, content), run('', content)]);
    const words = (text) => text.replace(/[█·]+|Ms:\s+\d+/g, '').split(/\s+/);
    expect(wrapped.stdout.split('\n').filter(({ length }) => length > 44)).toEqual([]);
    expect(words(wrapped.stdout)).toEqual(words(piped.stdout));
    expect(wrapped.stdout).toMatch(/Next step\n( {2}\S.*\n){3,}$/);
    expect(wrapped.stdout).toMatch(/unknown +█+·+ 1 +50\.0%/);
  });

  test('JSON is never wrapped', async () => {
    expect((await run(terminal, content, '--json')).json.total).toBe(2);
    expect(JSON.parse((await run(terminal, 'id,name\n1,ada\n', '--json')).stderr).message).toContain(
      'column',
    );
  });

  test('progress is shown and then erased, and a pipe gets none', async () => {
    const { stderr } = await run(terminal + clock, content);
    expect(stderr).toMatch(/^\r█+ 2 rows/);
    expect(stderr.endsWith('\r\x1b[K')).toBe(true);
    expect((await run(clock, content)).stderr).toBe('');
  });
});
