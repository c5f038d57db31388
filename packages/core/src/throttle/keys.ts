import { isIPv4 } from 'node:net';
import { digestOf } from '@saltcellar/hasher/internal';
import type { Emit } from '../events.js';
import { ipaddr, unhomoglyph } from './libraries.cjs';

export interface Caller {
  scope: string | undefined;
  ip: string | undefined;
  tokenKey?: Uint8Array | undefined;
  emit: Emit;
}

const INVALID_IP = 'invalid';

const withoutMarks = (text: string): string =>
  text.normalize('NFKD').replace(/[\p{M}\p{Z}\p{Cc}\p{Cf}\p{Default_Ignorable_Code_Point}]/gu, '');

const foldCase = (text: string): string => text.toLowerCase().toUpperCase().toLowerCase();

/** Gives one key to all spellings that a database or a reader would take for the same username (UTS #39). */
export function foldName(username: string): string {
  // For a plain ASCII name this equals the result below, and saves loading the table of look-alikes.
  if (/^[\w.@+-]*$/.test(username))
    return username.toLowerCase().replaceAll('0', 'o').replaceAll('1', 'l').replaceAll('m', 'rn');
  const plain = withoutMarks(foldCase(withoutMarks(username)));
  // A capital and its small letter may have different look-alikes, so the result is folded a second time.
  return unhomoglyph(foldCase(withoutMarks(unhomoglyph(plain)))).toLowerCase();
}

/** One key for what one client controls: an IPv4 address, or an IPv6 /64. */
export function foldAddress(ip: string): string {
  // A server that listens on both families sees IPv4 clients behind this prefix.
  const bare = ip.replace(/^::ffff:/, '');
  if (isIPv4(bare)) return bare;
  // Some proxies, Azure's among them, forward the port too.
  const host = /^\[(.+)\](?::\d+)?$|^([\d.]+):\d+$/.exec(ip.trim())?.slice(1).join('') ?? ip.trim();
  // All text that is not an IP address shares one key, or each new text would get a fresh count.
  if (!ipaddr().isValid(host)) return INVALID_IP;
  const address = ipaddr().process(host);
  return address.toByteArray().slice(0, 8).join('.');
}

/** A login needs the key a dozen times, and parsing IPv6 is slow. */
const folded = new WeakMap<Caller, string>();

export function ipKeyOf(caller: Caller): string | undefined {
  if (caller.ip !== undefined && !folded.has(caller)) folded.set(caller, foldAddress(caller.ip));
  return folded.get(caller);
}

/** Whether the key names one client. Anyone can arrive with no IP address, so that never earns trust. */
export const isKnownIp = (address: string | undefined): address is string =>
  address !== undefined && address !== INVALID_IP;

export function limiterKeyOf({ scope }: Caller, parts: unknown[]): string {
  // The limits of an IP address span all tenants, or each invented tenant would bring fresh attempts.
  const tenant = parts[0] === 'address' ? undefined : scope?.toLowerCase();
  const text = JSON.stringify([tenant ?? null, ...parts]);
  // Hashed, so that keys have one length and the limiter's store learns no names.
  return digestOf('sha256', Buffer.from(text)).toString('base64url', 0, 18);
}
