// Builds the `saltcellar` package: every package's output in one tree, importing each other by path.
import fs from 'node:fs';
import path from 'node:path';

const WORKSPACE_IMPORT = /(['"])@saltcellar\/(\w+)(?:\/(\w+))?\1/g;
const COMMONJS = '{ "type": "commonjs" }\n';

fs.rmSync('dist', { recursive: true, force: true });
for (const name of fs.readdirSync('packages')) {
  for (const format of ['esm', 'cjs']) {
    const built = `packages/${name}/dist/${format}`;
    if (!fs.existsSync(built)) continue;
    if (format === 'cjs') fs.writeFileSync(`${built}/package.json`, COMMONJS);

    const out = `dist/${format}/${name}`;
    fs.cpSync(built, out, { recursive: true });
    for (const entry of fs.readdirSync(out, { recursive: true })) {
      if (!/\.(js|d\.ts)$/.test(entry)) continue;
      const file = path.join(out, entry);
      const up = path.relative(path.dirname(file), `dist/${format}`).replaceAll(path.sep, '/');
      const text = fs.readFileSync(file, 'utf8');
      fs.writeFileSync(
        file,
        text.replace(
          WORKSPACE_IMPORT,
          (_, _quote, folder, module = 'index') => `'${up}/${folder}/${module}.js'`,
        ),
      );
    }
  }
}
// `npm start` builds only some of the packages.
if (fs.existsSync('dist/esm/cli')) fs.chmodSync('dist/esm/cli/main.js', 0o755);
