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

const NO_ADDRESS = 'invalid';

const withoutMarks = (text: string): string =>
  text.normalize('NFKD').replace(/[\p{M}\p{Z}\p{Cc}\p{Cf}\p{Default_Ignorable_Code_Point}]/gu, '');

const foldCase = (text: string): string => text.toLowerCase().toUpperCase().toLowerCase();

/** One key for the spellings that a database or an eye takes for the same name (UTS #39). */
export function foldName(username: string): string {
  // What the table of look-alikes gives for most names, without loading it.
  if (/^[\w.@+-]*$/.test(username))
    return username.toLowerCase().replaceAll('0', 'o').replaceAll('1', 'l').replaceAll('m', 'rn');
  const plain = withoutMarks(foldCase(withoutMarks(username)));
  // The skeleton of a capital may differ from that of its small letter, so ASCII is folded once more.
  return unhomoglyph(foldCase(withoutMarks(unhomoglyph(plain)))).toLowerCase();
}

/** One key for what one client controls: an IPv4 address, or an IPv6 /64. */
export function foldAddress(ip: string): string {
  // A server that listens on both families sees IPv4 clients behind this prefix.
  const bare = ip.replace(/^::ffff:/, '');
  if (isIPv4(bare)) return bare;
  // Some proxies, Azure's among them, forward the port too.
  const host = /^\[(.+)\](?::\d+)?$|^([\d.]+):\d+$/.exec(ip.trim())?.slice(1).join('') ?? ip.trim();
  // Text that is no address at all must not be a way to get a fresh count.
  if (!ipaddr().isValid(host)) return NO_ADDRESS;
  const address = ipaddr().process(host);
  return address.toByteArray().slice(0, 8).join('.');
}

/** A login asks a dozen times, and parsing IPv6 is slow. */
const folded = new WeakMap<Caller, string>();

export function addressOf(caller: Caller): string | undefined {
  if (caller.ip !== undefined && !folded.has(caller)) folded.set(caller, foldAddress(caller.ip));
  return folded.get(caller);
}

/** Whether it is one client's. Anyone can come with no address, so that must never earn trust. */
export const isAddress = (address: string | undefined): address is string =>
  address !== undefined && address !== NO_ADDRESS;

export function keyOf({ scope }: Caller, parts: unknown[]): string {
  // An address's own limits span the tenants, or inventing one would buy fresh tries.
  const tenant = parts[0] === 'address' ? undefined : scope?.toLowerCase();
  const text = JSON.stringify([tenant ?? null, ...parts]);
  // Hashed, so that keys have one length and the limiter's store learns no names.
  return digestOf('sha256', Buffer.from(text)).toString('base64url', 0, 18);
}
