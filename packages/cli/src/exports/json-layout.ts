// Works out from the start of a JSON file where its records are.
import { isOtherRandomName } from '../columns.js';
import type { Config } from '../config.js';
import { isHashShaped, isRecognised } from '../shapes.js';
import { createParser } from './json-parser.js';

export interface JsonLayout {
  /** The JSON path of the records, in the streaming parser's syntax. */
  path: string;
  /** The key under which the first hash was seen. */
  hashKey?: string;
  product?: 'Keycloak' | 'Django';
  /** Another list beside this one holds passwords too. */
  hasOtherLists?: boolean;
}

export const KEYCLOAK_USERS: unknown[] = ['users', 'federatedUsers'];

const isObject = (value: unknown): value is object => typeof value === 'object' && value !== null;

function pathOf(keys: unknown[]): string {
  const steps = keys.map((key) => (typeof key === 'string' && /^[^.]+$/.test(key) ? `.${key}` : '.*'));
  return `$${steps.join('')}`;
}

/** A place where the start of the file has a password. */
interface Sighting extends JsonLayout {
  /** How many lists it is inside. */
  lists: number;
  /** Its key says that it is a password. Otherwise only its value does. */
  isNamed: boolean;
}

/** What the start of the file shows about its structure. */
interface Survey {
  sightings: Sighting[];
  /** The keys of the top object, or of the objects in the top list. */
  topKeys: Set<unknown>;
  /** The file is one object, as opposed to a list or JSON Lines. */
  isOneObject: boolean;
  hasHashAtTop: boolean;
  firstList?: string;
}

function survey(head: string, config: Config, isWanted: (key: string) => boolean): Survey {
  const isList = head.trimStart().startsWith('[');
  const found: Survey = { sightings: [], topKeys: new Set(), isOneObject: !isList, hasHashAtTop: false };
  let hasEnded = false;
  const probe = createParser({}, ({ value, key, stack }) => {
    const keys = [...stack.slice(1).map((level) => level.key), key];
    if (hasEnded) found.isOneObject = false;
    hasEnded = stack.length === 0;
    found.topKeys.add(keys[isList ? 1 : 0]);
    if (keys.length === 2 && typeof key === 'number' && isObject(value)) found.firstList ??= pathOf(keys);
    const mayBeHash = typeof value === 'string' && !isOtherRandomName(String(key));
    if (keys.length === 1 && mayBeHash && isHashShaped(value)) found.hasHashAtTop = true;

    const isCredential = key === 'secretData' && keys.at(-3) === 'credentials';
    if (isCredential) keys.length -= 2;
    const isNamed =
      isCredential || (typeof key === 'string' && isWanted(key) && (!isObject(value) || '$binary' in value));
    if (!isNamed && !(mayBeHash && isRecognised(config, value))) return;
    // A numeric key is an index into a list.
    const lists = keys.filter((each) => typeof each === 'number').length;
    const path = pathOf(keys.slice(0, keys.findLastIndex((each) => typeof each === 'number') + 1));
    found.sightings.push({ lists, path, isNamed, hashKey: String(key) });
  });
  try {
    probe.write(head);
  } catch {
    // The full pass meets the same syntax error, and reports where it is.
  }
  return found;
}

/**
 * Finds the records by parsing the start of the file. They are in the outermost list that holds a password,
 * as in `{ "users": [...] }`.
 */
export function findJsonLayout(head: string, config: Config, isWanted: (key: string) => boolean): JsonLayout {
  const top = head.trimStart().startsWith('[') ? '$.*' : '$';
  const { sightings, topKeys, isOneObject, hasHashAtTop, firstList } = survey(head, config, isWanted);
  // A Keycloak realm is recognised by its keys. Its users may come long after its roles, beyond the sample,
  // and its mail server's settings have a password too.
  if (topKeys.has('realm') && [...KEYCLOAK_USERS, 'notBefore'].some((key) => topKeys.has(key)))
    return { path: `${top}.*.*`, product: 'Keycloak' };

  // A wrapper may have a checksum of its own, which must not make the whole file one record.
  const named = sightings.filter(({ isNamed }) => isNamed);
  const candidates = isOneObject && named.length > 0 ? named : sightings;
  const [best] = candidates.toSorted((a, b) => a.lists - b.lists);
  if (topKeys.has('model') && topKeys.has('fields')) return { ...best, path: top, product: 'Django' };
  if (!best) return { path: (isOneObject && !hasHashAtTop && firstList) || top };
  const hasOtherLists = candidates.some(({ lists, path }) => lists === best.lists && path !== best.path);
  return { ...best, hasOtherLists };
}
