import { isIPv4 } from 'node:net';
import ipaddr from 'ipaddr.js';
import unhomoglyph from 'unhomoglyph';

const withoutMarks = (text: string): string =>
  text.normalize('NFKD').replace(/[\p{M}\p{Z}\p{Cc}\p{Cf}\p{Default_Ignorable_Code_Point}]/gu, '');

const foldCase = (text: string): string => text.toLowerCase().toUpperCase().toLowerCase();

/** One key for the spellings that a database or an eye takes for the same name (UTS #39). */
export function foldName(username: string): string {
  const plain = withoutMarks(foldCase(withoutMarks(username)));
  // The skeleton of a capital may differ from that of its small letter, so ASCII is folded once more.
  return unhomoglyph(foldCase(withoutMarks(unhomoglyph(plain)))).toLowerCase();
}

/** One key for what one client controls: an IPv4 address, or an IPv6 /64. */
export function foldAddress(ip: string): string {
  if (isIPv4(ip)) return ip;
  // Some proxies, Azure's among them, forward the port too.
  const host = /^\[(.+)\](?::\d+)?$|^([\d.]+):\d+$/.exec(ip.trim())?.slice(1).join('') ?? ip.trim();
  // Text that is no address at all must not be a way to get a fresh count.
  if (!ipaddr.isValid(host)) return 'invalid';
  const address = ipaddr.process(host);
  return address.toByteArray().slice(0, 8).join('.');
}
