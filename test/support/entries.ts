// What is published, read from the manifests, so that a new entry or package is tested without being listed.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT } from './shell.js';

export const manifestOf = (folder) => JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));

export const UMBRELLA = manifestOf(ROOT);
export const PACKAGES = readdirSync(join(ROOT, 'packages'));
export const OPTIONAL_PEERS = Object.keys(UMBRELLA.peerDependencies);

/** Each by the folder of its package. */
export const ENTRIES = Object.keys(UMBRELLA.exports)
  .filter((path) => path !== './package.json')
  .map((path) => (path === '.' ? 'core' : path.slice(2)));

/** These two are built from their framework's own parts. Every other entry must load with no peer installed. */
export const STANDALONE_ENTRIES = ENTRIES.filter((name) => !['express', 'nestjs'].includes(name));

export const fromUmbrella = (name) => (name === 'core' ? 'saltcellar' : `saltcellar/${name}`);

/** The names that the entries export in this checkout. */
export async function exportedNames(entries) {
  const namesOf = async (name) => [name, Object.keys(await import(fromUmbrella(name))).sort()];
  return Object.fromEntries(await Promise.all(entries.map(namesOf)));
}
