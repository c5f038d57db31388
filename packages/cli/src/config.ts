import { existsSync } from 'node:fs';
import { resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { isDeepStrictEqual } from 'node:util';
import {
  createHasher,
  type CustomFormat,
  type Hasher,
  type HasherOptions,
  type LegacyEntry,
} from '@saltcellar/hasher';
import { internalsOf, invalidOption, isRecord, type HasherInternals } from '@saltcellar/hasher/internal';
import { codeOf } from './errors.js';
import { readText } from './exports/text.js';

/** The parts of a `legacy` entry that are safe to print. Its other options can be secrets. */
export interface ListedEntry {
  index: number;
  format: string;
  isCustom: boolean;
  hasDecryptionKey: boolean;
}

/**
 * What a worker thread needs to build the same config. A module is passed by its path, because it may hold
 * functions, which cannot be sent to a thread.
 */
export type ConfigOrigin = { module: string } | { json: unknown };

export interface Config extends Pick<HasherInternals, 'settings' | 'read' | 'login' | 'slowestFailure'> {
  hasher: Hasher;
  origin: ConfigOrigin;
  /** The `legacy` entries in the file's order. Each key is the object that the hasher uses for that entry. */
  entries: Map<LegacyEntry | CustomFormat, ListedEntry>;
}

export const entryLabel = ({ index, format }: Pick<ListedEntry, 'index' | 'format'>): string =>
  `legacy[${index}] (${format})`;

// The next two functions hide the original error, because it may quote the file, and the file holds keys.

async function importOptions(file: string): Promise<unknown> {
  if (!existsSync(file)) throw invalidOption(`--config: there is no file ${file}.`);
  const loaded: { default?: unknown } = await import(pathToFileURL(resolve(file)).href).catch(
    (error: Error) => {
      throw invalidOption(
        `${file} could not be loaded (${codeOf(error) ?? error.name}). To see why, run: node ${file}`,
      );
    },
  );
  return loaded.default;
}

async function parseOptions(file: string): Promise<unknown> {
  let text = '';
  for await (const chunk of readText(file)) text += chunk;
  try {
    return JSON.parse(text);
  } catch (error) {
    const position = /at position (\d+)/.exec((error as Error).message)?.[1];
    const place = position ? ` at line ${text.slice(0, Number(position)).split('\n').length}` : '';
    throw invalidOption(`${file} is not valid JSON${place}. For comments or code, use a .js or .mjs file.`);
  }
}

async function optionsFrom(origin: ConfigOrigin): Promise<HasherOptions> {
  const options = 'module' in origin ? await importOptions(origin.module) : origin.json;
  if (isRecord(options)) return options;
  throw invalidOption(
    "--config must hold the options of createHasher: a JSON object, or a module's default export.",
  );
}

export async function loadConfig(file: string | undefined): Promise<Config> {
  if (file === undefined) return createConfig({ json: {} });
  return createConfig(/\.[cm]?js$/.test(file) ? { module: file } : { json: await parseOptions(file) });
}

export async function createConfig(origin: ConfigOrigin): Promise<Config> {
  const options = await optionsFrom(origin);
  const hasher = createHasher(options);
  const internals = internalsOf(hasher);
  const hasherEntries = [
    ...internals.settings.parsers.map(({ entry }) => entry),
    ...internals.settings.customFormats,
  ];

  // The hasher copies the entries that it is given, so each one is matched to its copy by value.
  const entries: Config['entries'] = new Map();
  options.legacy?.forEach((given, index) => {
    const entry = hasherEntries.find(
      (each) => each && !entries.has(each) && (each === given || isDeepStrictEqual(each, { ...given })),
    );
    const isCustom = 'claims' in given;
    const hasDecryptionKey = 'decryptionKey' in given && given.decryptionKey !== undefined;
    const format = isCustom ? given.id : given.format;
    entries.set(entry ?? given, { index, format, isCustom, hasDecryptionKey });
  });
  return { ...internals, hasher, origin, entries };
}
