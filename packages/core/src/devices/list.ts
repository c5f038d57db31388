// Reads and writes the text in an account's `devices` column. docs/stored-texts.md specifies it.
import { randomBytes } from 'node:crypto';
import { stripPadding } from '@saltcellar/hasher/internal';
import { MAX_LABEL_LENGTH } from './label.js';

export interface StoredDevice {
  id: string;
  /** How often it has refreshed. Only the refresh token with this number is current. */
  counter: number;
  /** In milliseconds since 1970. */
  createdAt: number;
  /** The time of its login or its last refresh. */
  lastUsedAt: number;
  label: string;
}

export interface DeviceList {
  /** It rises with each write, so the text never repeats and a stale write always loses. */
  revision: number;
  /** Sessions that name no device are bound to this, so a new one ends them. It starts empty. */
  generation: string;
  /** A digest of the credentials that these devices logged in with. If it is out of date, they have all ended. */
  credentials: string;
  /** The one that was used least recently comes first. */
  devices: StoredDevice[];
}

type Entry = [id: string, counter: number, createdAt: number, lastUsedAt: number, label: string];

const TEXT = /^\$scd\$v=1\$(\d{1,15})\$([\w-]{0,12})\$([\w-]{0,12})\$(\[.*\])$/;
const EMPTY: DeviceList = { revision: 0, generation: '', credentials: '', devices: [] };

/** 72 bits, for a device's id or a generation. */
export const randomId = (): string => randomBytes(9).toString('base64url');

function isEntry(value: unknown): value is Entry {
  if (!Array.isArray(value) || value.length !== 5) return false;
  const [id, counter, createdAt, lastUsedAt, label] = value as unknown[];
  return (
    typeof id === 'string' &&
    typeof label === 'string' &&
    [counter, createdAt, lastUsedAt].every((number) => Number.isSafeInteger(number))
  );
}

function parseEntries(json: string): Entry[] | undefined {
  try {
    const entries = JSON.parse(json) as unknown[];
    return entries.every(isEntry) ? entries : undefined;
  } catch {
    return undefined;
  }
}

/** Null or a blank is an empty list. Undefined means that the text is damaged, or that the store gave none. */
export function parseDeviceList(stored: unknown): DeviceList | undefined {
  if (stored === null) return EMPTY;
  if (typeof stored !== 'string') return undefined;
  const text = stripPadding(stored);
  if (text === '') return EMPTY;

  const [, revision, generation = '', credentials = '', json = ''] = TEXT.exec(text) ?? [];
  const entries = revision === undefined ? undefined : parseEntries(json);
  if (!entries) return undefined;
  const devices = entries.map(([id, counter, createdAt, lastUsedAt, label]) => ({
    id,
    counter,
    createdAt,
    lastUsedAt,
    label,
  }));
  return { revision: Number(revision), generation, credentials, devices };
}

export function deviceListText({ revision, generation, credentials, devices }: DeviceList): string {
  const entries = devices.map((each): Entry => [
    each.id,
    each.counter,
    each.createdAt,
    each.lastUsedAt,
    each.label,
  ]);
  return `$scd$v=1$${revision}$${generation}$${credentials}$${JSON.stringify(entries)}`;
}

/** The width of a column that holds so many devices, whatever their labels and counters. */
export function widthFor(maxDevices: number): number {
  const id = 'x'.repeat(12);
  const time = 9_999_999_999_999;
  const device = {
    id,
    counter: 99_999_999,
    createdAt: time,
    lastUsedAt: time,
    label: 'x'.repeat(MAX_LABEL_LENGTH),
  };
  const devices = Array.from({ length: maxDevices }, () => device);
  return deviceListText({ revision: 9_999_999_999, generation: id, credentials: id, devices }).length;
}
