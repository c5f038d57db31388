// What one known password cannot settle.
import type { LegacyEntry } from '../formats/entries.js';

/** `matches` is empty for a value that verified with no entry. */
export function caveatsOn(text: string, _password: string, matches: LegacyEntry[]): { caveats?: string[] } {
  const has = (format: string): boolean => matches.some((entry) => entry.format === format);
  const isPlain = matches.length === 0;
  // PHP marks its bcrypt 2y.
  const products = [
    ...(has('wordpress') || (isPlain && text.startsWith('$2y$')) ? ['wordpress'] : []),
    ...(has('phpbb') || (isPlain && /^\$(2y\$|argon2)/.test(text)) ? ['phpbb'] : []),
  ];
  if (products.length === 0 || matches.length === 1) return {};
  const entries = products.map((format) => JSON.stringify({ format })).join(' or ');
  return {
    caveats: [
      `This password does not tell the products apart. If the table is from one, list ${entries}: ` +
        'without it, passwords that hold a quote or begin or end with a space are refused.',
    ],
  };
}
