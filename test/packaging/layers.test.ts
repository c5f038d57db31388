// Within a package, imports run one way between folders. Type imports count too.
import { readdirSync, readFileSync } from 'node:fs';
import { join, posix, sep } from 'node:path';
import { describe, expect, test } from 'vitest';
import { ROOT } from '../support/shell.js';

/**
 * The folders and loose files of each package's `src`, lowest first. Each may import itself and the layers
 * before its own. Names that share a layer may not import each other.
 */
const LAYERS = {
  hasher: [
    'support',
    'recipes',
    'formats pool',
    'envelopes',
    'settings',
    'read',
    'verify',
    'tools hasher',
    'index internal',
  ],
  core: [
    'account-id',
    'events results',
    'input failure-time keyed-queue',
    'store',
    'throttle policy second-factor devices',
    'options',
    'context',
    'validity',
    'flows',
    'auth',
    'web',
    'index internal',
  ],
  sql: [
    'mapping',
    'tables',
    'old-apps',
    'node-sqlite prepared-statements scan select-cache shared timeouts',
    'kysely-table',
    'row-security sql-server',
    'connect layout',
    'store',
    'presets',
    'index internal',
  ],
};

const RELATIVE_IMPORT = /\b(?:from|import|require)\s*\(?\s*'(\.[^']*)'/g;
const partOf = (path) => path.split('/')[0].replace(/\.c?[jt]s$/, '');

describe.each(Object.entries(LAYERS))('%s', (name, layers) => {
  const source = join(ROOT, 'packages', name, 'src');
  const files = readdirSync(source, { recursive: true })
    .filter((path) => /\.c?ts$/.test(path))
    .map((path) => path.replaceAll(sep, '/'));
  const layerOf = (path) => layers.findIndex((layer) => layer.split(' ').includes(partOf(path)));

  test('the table names every folder and loose file, and nothing else', () => {
    expect(new Set(files.map(partOf))).toEqual(new Set(layers.join(' ').split(' ')));
  });

  test('no import runs upwards or sideways', () => {
    const crossings = files
      .flatMap((file) =>
        [...readFileSync(join(source, file), 'utf8').matchAll(RELATIVE_IMPORT)].map(([, path]) => [
          file,
          posix.join(posix.dirname(file), path),
        ]),
      )
      .filter(([file, target]) => partOf(file) !== partOf(target));
    expect(crossings.length).toBeGreaterThan(0);
    expect(crossings.filter(([file, target]) => layerOf(target) >= layerOf(file))).toEqual([]);
  });
});
