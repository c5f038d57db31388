// A bundle leaves the worker file behind. Hashing must go on, in process and behind the same queue.
import { mkdirSync, mkdtempSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { build } from 'esbuild';
import { afterAll, expect, test } from 'vitest';
import webpack from 'webpack';
import { oneOfEachKind } from '../../packages/hasher/test/vectors.js';
import { ADA, OLD_HASH } from '../adapters/fixtures.js';
import { ENTRIES, exportedNames, fromUmbrella, OPTIONAL_PEERS } from '../support/entries.js';
import { ROOT, run, writeFiles } from '../support/shell.js';

/** No bundler can take these in: they load a binary for the platform. */
const NATIVE = ['@node-rs/argon2', '@node-rs/bcrypt', 'argon2'];
const EXTERNAL = [...NATIVE, ...OPTIONAL_PEERS];

mkdirSync(join(import.meta.dirname, '../tmp'), { recursive: true });
const folder = mkdtempSync(join(import.meta.dirname, '../tmp/bundle-'));
const entry = join(folder, 'entry.mjs');
afterAll(() => rmSync(folder, { recursive: true }));

const vectors = oneOfEachKind.filter(({ kind }) =>
  /^(php-bcrypt|phpass|sha512-crypt|adonis-scrypt|argon2-data|hope-pbkdf2)$/.test(kind),
);

writeFiles(folder, {
  'entry.mjs': `
    import { createAuth, createHasher, createMemoryStore } from 'saltcellar';
    import { configurePool, poolStats } from 'saltcellar/hasher';
    ${ENTRIES.map((name, index) => `import * as entry${index} from '${fromUmbrella(name)}';`).join('\n')}
    const names = { ${ENTRIES.map((name, index) => `'${name}': Object.keys(entry${index}).sort()`).join()} };
    async function main() {
      configurePool({ threads: 1 });
      const checks = ${JSON.stringify(vectors)}.map((vector) =>
        createHasher({ legacy: vector.legacy ? [vector.legacy] : [] }).verify(vector.password, vector.hash));
      const verified = await Promise.all(checks);
      const store = createMemoryStore([{ id: 1, username: 'ada', hash: '${OLD_HASH}' }]);
      const { ok } = await createAuth({ store }).login(${JSON.stringify(ADA)});
      const { problems } = await createAuth({ store }).register({ username: 'bob', password: 'Correct horse battery staple' });
      const { workerThreads, completed } = poolStats();
      console.log(JSON.stringify({ names, problems, verified, ok, hash: (await store.findById(1)).hash, workerThreads, completed }));
    }
    main();`,
});

const withEsbuild =
  (format, options = {}) =>
  (outfile) =>
    build({
      entryPoints: [entry],
      outfile,
      bundle: true,
      platform: 'node',
      format,
      external: EXTERNAL,
      ...options,
    });

async function withWebpack(outfile) {
  const externals = Object.fromEntries(EXTERNAL.map((name) => [name, `commonjs ${name}`]));
  const output = {
    path: folder,
    filename: outfile.slice(folder.length + 1),
    chunkFilename: '[id].chunk.cjs',
  };
  const stats = await promisify(webpack)({
    entry,
    output,
    externals,
    target: 'node',
    mode: 'production',
    optimization: { minimize: false },
  });
  expect(stats.toJson().errors).toEqual([]);
}

// CommonJS dependencies need a `require` in any ESM bundle.
const banner = {
  js: "import { createRequire } from 'node:module'; const require = createRequire(import.meta.url);",
};

test.for([
  ['esbuild.cjs', withEsbuild('cjs')],
  ['esbuild.mjs', withEsbuild('esm', { banner })],
  ['webpack.cjs', withWebpack],
] as const)('%s holds every entry, and hashes without the worker file', async ([name, bundle]) => {
  await bundle(join(folder, name));
  expect(JSON.parse(await run(ROOT, process.execPath, join(folder, name)))).toEqual({
    names: await exportedNames(ENTRIES),
    problems: [expect.objectContaining({ code: 'common' })],
    verified: Array(6).fill(true),
    ok: true,
    hash: expect.stringMatching(/^\$argon2id\$/),
    workerThreads: false,
    completed: 7,
  });
});

test('the list of long passwords is imported only on demand, when a password is set', async () => {
  const { metafile } = await withEsbuild('esm', { metafile: true, write: false })(
    join(folder, 'unwritten.mjs'),
  );
  const importsOfList = Object.values(metafile.inputs)
    .flatMap(({ imports }) => imports)
    .filter(({ path }) => path.endsWith('long-common-digests.js'));
  expect(importsOfList.map(({ kind }) => kind)).toEqual(['dynamic-import']);
});
