import { createCipheriv, hash } from 'node:crypto';
import { on } from 'node:events';
import { rmSync } from 'node:fs';
import { expect, test } from 'vitest';
import { vectorOf } from '../../hasher/test/vectors.js';
import { onDatabases } from '../../sql/test/databases.js';
import { bcrypt, CHEAP, configFlag, fileWith, hasherWith, KEYS, md5, MD5, saltcellar, start } from './run.js';

const passwordOf = (id) => `password ${id}`;
const md5Rows = (length) =>
  Array.from({ length }, (_, index) => ({ id: index + 1, hash: md5(passwordOf(index + 1)) }));

async function seed({ db, table, url }, rows, layout = 'id bigint primary key, password_hash varchar(255)') {
  const name = await table(`${layout}, salt varchar(40)`);
  // SQL Server takes 2,100 parameters at a time.
  const values = rows.map(({ id, hash, salt = null }) => ({ id, password_hash: hash, salt }));
  while (values.length > 0) await db.insertInto(name).values(values.splice(0, 600)).execute();
  const read = () =>
    db.selectFrom(name).select(['id', 'password_hash as hash', 'salt']).orderBy('id').execute();
  const args = (command, options, flags) => [
    command,
    '--db',
    url,
    '--table',
    name,
    '--json',
    ...configFlag(options),
    ...flags,
  ];
  return {
    name,
    read,
    args,
    audit: (options) => saltcellar(args('audit', options, [])),
    harden: (options, flags = [], input = '') => saltcellar(args('harden', options, flags), { input }),
    /** The grades in the table, once every row has been seen to verify. */
    async grades(options) {
      const hasher = hasherWith(options);
      const all = await read();
      expect(await Promise.all(all.map((row) => hasher.verify(passwordOf(row.id), row)))).not.toContain(
        false,
      );
      return all.map((row) => hasher.inspect(row).grade);
    },
  };
}

const legacy = [MD5];
const UNPROVED = ['--apply', '--unproved'];

/** A config that runs `statement` in the command, between two rows, once so many hashes are done. */
function interrupted(options, hashes, statement) {
  const source = `
    import fs from 'node:fs';
    import { configurePool, poolStats } from '${new URL('../../hasher/dist/esm/index.js', import.meta.url).href}';
    configurePool({ threads: 2 });
    const idle = new Int32Array(new SharedArrayBuffer(4));
    const options = ${JSON.stringify({ current: CHEAP, ...options })};
    const claims = () => { if (poolStats().completed >= ${hashes}) { ${statement} } return false; };
    export default { ...options, legacy: [...options.legacy, { id: 'hook', claims, verify: () => false }] };`;
  return ['--config', fileWith(source, 'mjs')];
}

onDatabases('harden', (database) => {
  test('--apply warns of a format that nobody proved, and names the text NULL for what it is', async () => {
    const sha = `{SHA}${hash('sha1', 'a', 'base64')}`;
    const table = await seed(database, [
      { id: 1, hash: sha },
      { id: 2, hash: 'NULL' },
    ]);
    const run = await table.harden({}, ['--apply']);
    expect(run.stderr).toContain('Values of ldap do not show');
    expect(run.json.left).toMatchObject([
      { ids: [2], reason: expect.stringContaining('Set it to SQL NULL') },
    ]);
  });

  test('a dry run changes nothing, and --apply wraps all that it can read', async () => {
    const others = [
      { id: 4, hash: await hasherWith().hash('a') },
      { id: 5, hash: '$2y$10$cut' },
      { id: 6, hash: null },
    ];
    const table = await seed(database, [...md5Rows(3), ...others]);
    const before = await table.read();
    const dry = await table.harden({ legacy });
    expect(dry.json).toMatchObject({
      applied: false,
      total: 6,
      actions: { wrap: 3 },
      expectedSeconds: expect.any(Number),
    });
    expect(await table.read()).toEqual(before);

    const run = await table.harden({ legacy }, ['--apply', '--prove', '2'], `${passwordOf(2)}\n`);
    expect(run).toMatchObject({
      status: 0,
      json: { actions: { wrap: 3 }, left: [{ cause: 'unreadable', ids: [5] }] },
    });
    const after = await table.read();
    expect(after.slice(3)).toEqual(before.slice(3));
    expect(await hasherWith({ legacy }).verify(passwordOf(1), after[0])).toBe(true);
    expect((await table.audit({ legacy })).json).toMatchObject({
      total: 6,
      grades: { wrapped: 3, weak: 0 },
      column: { fits: true },
    });
  });

  test('killed in the middle, it locks nobody out, and a rerun finishes', async () => {
    const table = await seed(database, md5Rows(24));
    const config = interrupted({ legacy }, 10, "process.kill(process.pid, 'SIGKILL')");
    expect((await start(table.args('harden', {}, [...UNPROVED, ...config])).ended).signal).toBe('SIGKILL');
    expect(new Set(await table.grades({ legacy }))).toEqual(new Set(['weak', 'wrapped']));
    expect((await table.harden({ legacy }, UNPROVED)).status).toBe(0);
    expect(new Set(await table.grades({ legacy }))).toEqual(new Set(['wrapped']));
  });

  test('a password that is changed during the run stays changed', async () => {
    const options = { legacy, pepper: { current: 'k1', keys: KEYS } };
    const table = await seed(database, md5Rows(12));
    const changed = await hasherWith().hash('changed');
    // The command has read its page of rows by then. It says so, and stands still until the file is gone.
    const gate = fileWith('');
    const wait = `fs.writeSync(2, 'waiting'); while (fs.existsSync(${JSON.stringify(gate)})) Atomics.wait(idle, 0, 0, 5)`;
    const { child, ended } = start(table.args('harden', {}, [...UNPROVED, ...interrupted(options, 1, wait)]));
    for await (const [chunk] of on(child.stderr, 'data')) if (chunk.includes('waiting')) break;
    await database.run(`update ${table.name} set password_hash = '${changed}' where id = 12`);
    rmSync(gate);
    expect((await ended).status).toBe(0);
    expect(await hasherWith(options).verify('changed', (await table.read()).at(-1))).toBe(true);
  });

  test('shards that run together cover each row once, over pages and ids above 2^53', async () => {
    const ids = Array.from({ length: 520 }, (_, index) => String(2n ** 53n + BigInt(index)));
    // Writes are slow, so only rows at both ends and across the pages' border need one.
    const isWeak = (index) => index < 20 || index >= 480;
    const table = await seed(
      database,
      ids.map((id, index) => ({ id, hash: isWeak(index) ? md5(id) : null })),
    );
    const runs = await Promise.all(
      ['1/2', '2/2'].map(
        (shard) => start(table.args('harden', { legacy }, [...UNPROVED, '--shard', shard])).ended,
      ),
    );
    const [first, second] = runs.map(({ json }) => json);
    expect([first.total + second.total, Math.min(first.total, second.total) > 150]).toEqual([520, true]);
    expect(first.actions.wrap + second.actions.wrap).toBe(60);
    const hasher = hasherWith({ legacy });
    const opens = async (row, index) =>
      hasher.inspect(row).grade === 'wrapped' && hasher.verify(ids[index], row);
    expect(await Promise.all((await table.read()).map(opens))).toEqual(ids.map((_, index) => isWeak(index)));
  });

  test('audit counts rows whose key is text, repeated or null', async () => {
    const rows = Array.from({ length: 4100 }, (_, index) => ({
      id: index === 0 ? null : `k${index % 3}`,
      hash: md5('a'),
    }));
    const table = await seed(database, rows, 'id varchar(9), password_hash char(200)');
    expect((await table.audit({ legacy })).json.grades.weak).toBe(4100);
  });
});

onDatabases(
  'harden in a narrow column',
  (database) => {
    // Babelfish cannot alter a column to NOT NULL.
    const notNull = database.pick({ mssql: '', other: 'not null' });
    const length = database.pick({ mssql: 'len', other: 'length' });

    test('rows that would not fit are listed and left, until the statement has run', async () => {
      const table = await seed(database, md5Rows(2), `id int primary key, password_hash char(32) ${notNull}`);
      expect((await table.audit({ legacy })).json.column).toMatchObject({ width: 32, fits: false });
      const { status, json } = await table.harden({ legacy }, UNPROVED);
      expect([status, json.left]).toMatchObject([1, [{ cause: 'too-long', ids: [1, 2] }]]);
      expect(await table.grades({ legacy })).toEqual(['weak', 'weak']);
      await database.run(json.howToWiden);
      expect((await table.harden({ legacy }, UNPROVED)).status).toBe(0);
      expect(await table.grades({ legacy })).toEqual(['wrapped', 'wrapped']);
    });

    test('a write that the database refuses ends the run, and shows no hash', async () => {
      const table = await seed(
        database,
        md5Rows(20),
        `id int primary key, password_hash text check (${length}(password_hash) < 40)`,
      );
      const { status, all } = await table.harden({ legacy }, UNPROVED);
      expect([status, all]).toEqual([2, expect.stringContaining('The database failed')]);
      expect(all).not.toContain('argon2');
    });
  },
  ['postgres', 'mysql', 'mssql'],
);

onDatabases(
  "harden's guards",
  (database) => {
    const salted = { format: 'digest', algorithm: 'sha256', saltPosition: 'suffix' };
    const saltedRow = { id: 2, hash: hash('sha256', `${passwordOf(2)}NaCl`), salt: 'NaCl' };
    const proofs = (...ids) => [
      ['--apply', ...ids.flatMap((id) => ['--prove', String(id)])],
      ids.map(passwordOf).join('\n'),
    ];

    test('each entry needs its own proof, with the right password', async () => {
      const options = { legacy: [MD5, salted] };
      const table = await seed(database, [...md5Rows(1), saltedRow]);
      expect((await table.harden(options, ['--apply'])).status).toBe(2);
      expect(await table.harden(options, ...proofs(1))).toMatchObject({
        status: 2,
        stderr: expect.stringContaining('legacy[1]'),
      });
      expect((await table.harden(options, [...UNPROVED, '--prove', '1'], 'wrong')).status).toBe(1);
      expect((await table.harden(options, ...proofs(9))).stderr).toContain('no row has 9');
      expect(await table.grades(options)).toEqual(['weak', 'weak']);
      expect((await table.harden(options, ...proofs(2, 1))).status).toBe(0);
      expect(await table.grades(options)).toEqual(['wrapped', 'wrapped']);
    });

    test('a hashed Membership row proves no decryptionKey, since a wrong one makes a hash of an encrypted row', async () => {
      const salt = Buffer.alloc(16, 7);
      const key = Buffer.alloc(32, 1);
      const salted = (id) => Buffer.concat([salt, Buffer.from(passwordOf(id), 'utf16le')]);
      const cipher = createCipheriv('aes-256-cbc', key, Buffer.alloc(16));
      const encrypted = Buffer.concat([cipher.update(salted(2)), cipher.final()]);
      const table = await seed(database, [
        { id: 1, hash: hash('sha384', salted(1), 'base64'), salt: salt.toString('base64') },
        { id: 2, hash: encrypted.toString('base64'), salt: salt.toString('base64') },
      ]);
      const withKey = (bytes) => ({
        legacy: [{ format: 'aspnet-membership', algorithm: 'sha384', decryptionKey: bytes.toString('hex') }],
      });
      expect(await table.harden(withKey(Buffer.alloc(32, 2)), ...proofs(1))).toMatchObject({
        status: 2,
        stderr: expect.stringContaining('whose row is encrypted'),
      });
      expect((await table.harden(withKey(key), ...proofs(2))).status).toBe(0);
      expect(await table.grades(withKey(key))).toEqual(['wrapped', 'wrapped']);
    });

    test('while the hasher writes bcrypt, a weak bcrypt row stays readable for the old app', async () => {
      const table = await seed(database, [{ id: 1, hash: await bcrypt(passwordOf(1)) }]);
      const before = await table.read();
      const run = await table.harden({ current: { format: 'bcrypt', cost: 10 } }, ['--apply']);
      expect(run.json.left).toMatchObject([
        { cause: 'unwrappable', reason: expect.stringContaining('reads bcrypt') },
      ]);
      expect(await table.read()).toEqual(before);
    });

    test('a match through a built-in reading proves no entry', async () => {
      const table = await seed(database, [
        { id: 1, hash: await bcrypt(passwordOf(1)) },
        { id: 2, hash: await bcrypt(`${passwordOf(2)}!`) },
      ]);
      const options = { legacy: [{ format: 'bcrypt', appendedPepper: '!' }, { format: 'bcrypt' }] };
      expect((await table.harden(options, ...proofs(1))).status).toBe(2);
      expect((await table.harden(options, ...proofs(2))).status).toBe(0);
    });

    test('an entry that reads no row holds wrapping back', async () => {
      const table = await seed(database, md5Rows(1));
      expect((await table.harden({ legacy: [MD5, salted] }, ...proofs(1))).stderr).toContain('reads no row');
    });

    test('a row that names its format but needs an entry is warned of, and survives wrapping', async () => {
      const table = await seed(database, [{ id: 1, hash: await bcrypt(hash('sha256', passwordOf(1))) }]);
      expect((await table.harden({})).json.notes.join()).toContain('--prove');
      expect((await table.harden({}, ...proofs(1))).status).toBe(1);
      expect((await table.harden({}, ['--apply'])).status).toBe(0);
      expect(await table.grades({ legacy: [{ format: 'meteor' }] })).toEqual(['wrapped']);
    });

    test('it names each format that it is about to wrap unproved, whatever else was proved', async () => {
      const flask = vectorOf('flask-security-pbkdf2');
      const rows = [...md5Rows(1), { id: 2, hash: await bcrypt(passwordOf(2)) }, { id: 3, hash: flask.hash }];
      const table = await seed(database, rows);
      const { stderr } = await table.harden({ legacy }, [...UNPROVED, '--prove', '2'], passwordOf(2));
      expect(stderr).toMatch(/wrapped unproved.*: 1 row of legacy\[0\] \(digest\), 1 row of pbkdf2\./);
      expect(stderr).toContain('Only Saltcellar can read a wrapped row');
      const [, , wrapped] = await table.read();
      expect(await hasherWith({ legacy: [flask.legacy] }).verify(flask.password, wrapped)).toBe(true);
    });

    test('the pepper is added, rotated, and removed only on request', async () => {
      const table = await seed(database, [{ id: 1, hash: await hasherWith().hash(passwordOf(1)) }]);
      const under = (current, keys = KEYS) => ({ legacy, pepper: { current, keys } });
      expect((await table.harden(under('k1'), ['--apply'])).json.actions.addPepper).toBe(1);
      expect((await table.harden(under('k1', { k1: KEYS.k2 }), ['--apply'])).stderr).toContain('opens none');
      expect((await table.harden(under('k2', { k2: KEYS.k2 }), ['--apply'])).status).toBe(1);
      expect((await table.harden(under('k2'), ['--apply'])).json.actions.rotatePepper).toBe(1);
      expect((await table.harden(under(undefined), UNPROVED)).stderr).toContain('--remove-pepper');
      expect(await table.grades(under('k2', { k2: KEYS.k2 }))).toEqual(['current']);
      expect(
        (await table.harden(under(undefined), ['--apply', '--remove-pepper'])).json.actions.removePepper,
      ).toBe(1);
      expect(await table.grades({})).toEqual(['current']);
    });

    test('a column known only by its contents is audited, and not written without its name', async () => {
      const name = await database.table('id integer primary key, kennwort text');
      await database.run(`insert into ${name} values (1, '${await bcrypt('a')}')`);
      const flags = ['--db', database.url, '--table', name, ...configFlag()];
      expect((await saltcellar(['audit', ...flags])).stdout).toContain('hash in kennwort');
      expect((await saltcellar(['harden', ...flags, '--apply'])).status).toBe(2);
      expect(
        (await saltcellar(['harden', ...flags, '--apply', '--hash-column', 'kennwort'])).stdout,
      ).toContain('Changed 1 row');
    });
  },
  ['sqlite'],
);
