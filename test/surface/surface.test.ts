// What users can depend on. After an addition that you mean: npx vitest run test/surface -u
import { readdirSync, readFileSync } from 'node:fs';
import { join, relative } from 'node:path';
import ts from 'typescript5';
import { expect, test } from 'vitest';
import { ROOT, run } from '../support/shell.js';

const { exports } = JSON.parse(readFileSync(join(ROOT, 'package.json'), 'utf8'));
const entries = Object.entries(exports)
  .filter(([subpath]) => subpath !== './package.json')
  .map(([subpath, { import: file }]) => ({
    name: `saltcellar${subpath.slice(1)}`,
    file: join(ROOT, file.replace(/js$/, 'd.ts')),
  }));

const program = ts.createProgram(
  entries.map(({ file }) => file),
  { module: ts.ModuleKind.NodeNext, strict: true, types: [] },
);
const checker = program.getTypeChecker();
const printer = ts.createPrinter({ removeComments: true });

const resolved = (symbol) =>
  symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;
const exportsOf = (file) =>
  checker.getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(file)));
const isOurs = (node) => relative(ROOT, node.getSourceFile().fileName).startsWith('dist');
const statementOf = (node) => (ts.isVariableDeclaration(node) ? node.parent.parent : node);

/** The declarations of a symbol, and of every type of ours that they mention. */
function collect(symbol, found: Set<ts.Node>) {
  for (const statement of (resolved(symbol).declarations ?? []).map(statementOf)) {
    if (!isOurs(statement) || !statement.parent || !ts.isSourceFile(statement.parent) || found.has(statement))
      continue;
    found.add(statement);
    const visit = (node) => {
      const mentioned = ts.isIdentifier(node) && checker.getSymbolAtLocation(node);
      if (mentioned) collect(mentioned, found);
      ts.forEachChild(node, visit);
    };
    visit(statement);
  }
}

function textOf(statement) {
  const text = printer.printNode(ts.EmitHint.Unspecified, statement, statement.getSourceFile());
  return text.replace(/^(export )?(declare )?/, '').replaceAll(/^ +(private .*|#private;)\n/gm, '');
}

async function commandLine() {
  const help = (...command) => run(ROOT, process.execPath, 'dist/esm/cli/main.js', ...command, '--help');
  const commands = [
    ...(await help())
      .split('Commands:')[1]
      .split('\n\n')[0]
      .matchAll(/^ {2}(?!help)(\w+)/gm),
  ].map(([, name]) => name);
  const lines = [];
  for (const command of commands) {
    const text = await help(command);
    lines.push(/^Usage: (.*)/m.exec(text)[1], ...text.match(/^ {2}(-\w, )?--[\w-]+( [<[]\S+)?/gm));
  }
  return lines;
}

test('the exports, routes, flags and error codes are those of surface.txt', async () => {
  const found = new Set<ts.Node>();
  const lists = entries.map(({ name, file }) => {
    const symbols = exportsOf(file);
    for (const symbol of symbols) collect(symbol, found);
    const names = symbols.map(
      (symbol) => (resolved(symbol).flags & ts.SymbolFlags.Value ? '' : 'type ') + symbol.name,
    );
    return [`# ${name}`, ...names.sort()].join('\n');
  });
  const types = [...found].map(textOf).sort();
  const sections = [
    ...lists,
    '# Types (the routes are RouteName, and the error codes ErrorCode)',
    ...types,
    ['# Command line', ...(await commandLine())].join('\n'),
  ];
  await expect(`${sections.join('\n\n')}\n`).toMatchFileSnapshot('surface.txt');
});

test('every export has a doc comment', () => {
  const bare = entries
    .flatMap(({ file }) => exportsOf(file))
    .filter((symbol) => resolved(symbol).getDocumentationComment(checker).length === 0);
  expect(bare.map(({ name }) => name)).toEqual([]);
});

test("the root package lists every package's dependencies, and each is imported", () => {
  const manifest = (folder) => JSON.parse(readFileSync(join(ROOT, folder, 'package.json'), 'utf8'));
  const all = {};
  for (const folder of readdirSync(join(ROOT, 'packages')).map((name) => `packages/${name}`)) {
    const { dependencies = {} } = manifest(folder);
    Object.assign(all, dependencies);
    const files = readdirSync(join(ROOT, folder, 'src'), { recursive: true, encoding: 'utf8' }).filter(
      (file) => /\.c?ts$/.test(file),
    );
    const source = files.map((file) => readFileSync(join(ROOT, folder, 'src', file), 'utf8')).join('');
    expect(Object.keys(dependencies).filter((name) => !source.includes(`'${name}`))).toEqual([]);
  }
  expect(manifest('.').dependencies).toEqual(all);
});
