// Warns about what a single known password cannot decide.
import type { LegacyEntry } from '../../formats/entries.js';

function productCaveat(text: string, matches: LegacyEntry[]): string | undefined {
  const has = (format: string): boolean => matches.some((entry) => entry.format === format);
  const isPlain = matches.length === 0;
  // The prefix $2y$ shows that PHP wrote the hash.
  const products = [
    ...(has('wordpress') || (isPlain && text.startsWith('$2y$')) ? ['wordpress'] : []),
    ...(has('phpbb') || (isPlain && /^\$(2y\$|argon2)/.test(text)) ? ['phpbb'] : []),
  ];
  if (products.length === 0 || matches.length === 1) return undefined;
  const entries = products.map((format) => JSON.stringify({ format })).join(' or ');
  return (
    `Several products store this password in the same way. If the table is from ${products.join(' or ')}, list ${entries}. ` +
    'Otherwise a password that holds a quote, or begins or ends with a space, may be refused.'
  );
}

function encodingCaveat(password: string, [entry]: LegacyEntry[]): string | undefined {
  const assumesUtf8 =
    entry?.format === 'digest'
      ? entry.encoding === 'utf8'
      : entry?.format === 'formula'
        ? !entry.formula.includes('utf16le')
        : entry?.format === 'pbkdf2' || entry?.format === 'scrypt';
  if (!assumesUtf8 || Buffer.byteLength(password) !== password.length) return undefined;
  return (
    'This password is all ASCII, which leaves the encoding open. The entry assumes UTF-8, but Latin-1 (as in ' +
    '"hashbytes-varchar") gives the same value. To be sure, detect a password with a letter such as é.'
  );
}

/** `matches` is empty for a value that verified with no entry. */
export function caveatsFor(text: string, password: string, matches: LegacyEntry[]): { caveats?: string[] } {
  const caveats = [productCaveat(text, matches), encodingCaveat(password, matches)].filter(
    (each) => each !== undefined,
  );
  return caveats.length > 0 ? { caveats } : {};
}
