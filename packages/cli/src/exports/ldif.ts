// LDIF (RFC 2849), as slapcat and ldapsearch write it.
import { usageError } from '../errors.js';
import type { Fields } from './fields.js';
import { MAX_RECORD_LENGTH, readLines, recordTooLong } from './text.js';

export const isLdif = (head: string): boolean => /^(#.*\n| .*\n|\n|version: *1 *\n)*dn::? /i.test(head);

/**
 * Makes one record for each password of an entry, so that a weak hash is reported even beside a strong one.
 */
function recordsOf(entry: string, hashName: string): Fields[] {
  const fields: Fields = new Map();
  const hashes: string[] = [];
  const attributes = entry.replaceAll('\n ', '').matchAll(/^([\w-]+)(?:;[\w;-]+)?:(:?) *(.*)/gm);
  for (const [, type = '', isBase64, text = ''] of attributes) {
    const name = type.toLowerCase();
    const value = isBase64 ? Buffer.from(text, 'base64').toString() : text.trimEnd();
    if (name === hashName) hashes.push(value);
    else fields.set(name, value);
  }
  if (!/^add/i.test(fields.get('changetype') ?? 'add'))
    throw usageError('This LDIF lists changes. Export the entries themselves, with slapcat or ldapsearch.');
  // An entry with no password counts only if it has a uid. Groups and organisational units have none.
  if (hashes.length === 0 && fields.has('uid')) return [fields];
  return hashes.map((hash) => new Map(fields).set(hashName, hash));
}

export async function* readLdif(chunks: AsyncIterable<string>, hashName: string): AsyncGenerator<Fields[]> {
  let entry = '';
  for await (const lines of readLines(chunks)) {
    const records: Fields[] = [];
    for (const line of lines) {
      if (line === '' || /^dn:/i.test(line)) {
        records.push(...recordsOf(entry, hashName));
        entry = '';
      }
      entry += `${line}\n`;
    }
    if (entry.length > MAX_RECORD_LENGTH) throw recordTooLong('one entry');
    yield records;
  }
  yield recordsOf(entry, hashName);
}
