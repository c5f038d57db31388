// Splits an ADO.NET connection string, or an mssql:// URL, into its settings.

/** A keyword, in lower case and without spaces, and its value. */
export type Setting = [keyword: string, value: string];

/** Makes the error for a connection string that cannot be used. The message must not quote any part of it. */
export type Refuse = (problem: string) => Error;

/**
 * One `keyword=value`. A value may be in double or single quotes, inside which that quote is doubled.
 * node-mssql's parser is not used, because it strips braces from a password and ADO.NET does not.
 */
const SETTING =
  /[\s;]*([^=;]+)=\s*(?:"((?:[^"]|"")*)"\s*|'((?:[^']|'')*)'\s*|([^;"'\s][^;]*|))(?:;[\s;]*|$)/gy;

const keywordOf = (written: string): string => written.toLowerCase().replace(/\s/g, '');

/** Whether the text is meant for SQL Server. It may still be invalid. */
export const isSqlServer = (text: string): boolean => /^(mssql:\/\/|[\s;]*[a-z][\w ]*=)/i.test(text);

function fromConnectionString(text: string, refuse: Refuse): Setting[] {
  const settings: Setting[] = [];
  let parsedLength = 0;
  for (const [whole, keyword = '', inDouble, inSingle, bare = ''] of text.matchAll(SETTING)) {
    const value = inDouble?.replaceAll('""', '"') ?? inSingle?.replaceAll("''", "'") ?? bare.trim();
    settings.push([keywordOf(keyword), value]);
    parsedLength += whole.length;
  }
  if (parsedLength === text.length) return settings;
  throw refuse(
    `is not a valid connection string from setting ${settings.length + 1} on. ` +
      'Put a value in double quotes if it has a semicolon or begins with a quote.',
  );
}

function fromUrl(text: string, refuse: Refuse): Setting[] {
  const invalid = 'is not a valid URL. Percent-encode any @, /, ?, # or % in its password or its options.';
  // With a raw "/", "?" or "#" in it, part of a password would be taken for a host and named in an error.
  if (!/^\w+:\/\/[^/?#]*([/?][^@#]*)?$/.test(text)) throw refuse(invalid);
  try {
    const { hostname, port, username, password, pathname, searchParams } = new URL(text);
    const host = decodeURIComponent(hostname);
    return [
      ['server', port ? `${host},${port}` : host],
      ['userid', decodeURIComponent(username)],
      ['password', decodeURIComponent(password)],
      ['database', decodeURIComponent(pathname.slice(1))],
      ...[...searchParams].map(([keyword, value]): Setting => [keywordOf(keyword), value]),
    ];
  } catch {
    // The error of `new URL` holds the whole text, password included.
    throw refuse(invalid);
  }
}

/** The settings in the order in which they are written. The options of a URL are ADO.NET's keywords too. */
export function settingsOf(text: string, refuse: Refuse): Setting[] {
  return /^mssql:/i.test(text) ? fromUrl(text, refuse) : fromConnectionString(text, refuse);
}
