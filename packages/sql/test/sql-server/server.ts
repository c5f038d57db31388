// SQL Server for the tests: ways to reach it, and the tests' plain SQL in its spelling.
import { MssqlDialect } from 'kysely';

/** The parts of a URL as node-mssql takes them. A test server has a certificate that it signed itself. */
export function poolConfigOf(url) {
  const { hostname, port, username, password, pathname } = new URL(url);
  return {
    server: hostname,
    port: Number(port || 1433),
    user: decodeURIComponent(username),
    password: decodeURIComponent(password),
    database: pathname.slice(1),
    options: { encrypt: true, trustServerCertificate: true },
  };
}

export function connectionStringOf(url) {
  const { server, port, user, password, database } = poolConfigOf(url);
  return (
    `Server=tcp:${server},${port};Initial Catalog=${database};Persist Security Info=False;User ID=${user};` +
    `Password="${password}";MultipleActiveResultSets=true;Encrypt=True;Trust Server Certificate=True;Connection Timeout=30;`
  );
}

// These take long to load, so that is done only where there is a server.
const [tedious, tarn] = process.env.TEST_MSSQL_URL ? [await import('tedious'), await import('tarn')] : [];

/** Kysely's own dialect, as an app would set it up. */
export function kyselyDialectOf(url) {
  const { server, port, user, password, database, options } = poolConfigOf(url);
  const connectionFactory = () =>
    new tedious.Connection({
      server,
      authentication: { type: 'default', options: { userName: user, password } },
      options: { ...options, port, database, requestTimeout: 0 },
    });
  return new MssqlDialect({
    tarn: { ...tarn, options: { min: 0, max: 10, propagateCreateError: true } },
    tedious: { ...tedious, connectionFactory },
    validateConnections: false,
  });
}

const SPELLINGS: [RegExp, string][] = [
  [/\bbool(ean)?\b/gi, 'bit'],
  [/\bplan\b/g, '"plan"'],
  [/\btrue\b/g, '1'],
  [/\bfalse\b/g, '0'],
  [/\bvarchar\(/g, 'nvarchar('],
  [/\btext\b/g, 'nvarchar(max)'],
  [/\btimestamp\b/g, 'datetime2'],
  [/\buuid\b/gi, 'uniqueidentifier'],
  [/\badd column\b/g, 'add'],
];

/** Names and strings are left as they are. So are types in capitals, such as VARCHAR(9) and TEXT. */
export function inTransactSql(statement) {
  return statement
    .split(/("[^"]*"|N?'(?:[^']|'')*')/)
    .map((part, index) => {
      if (index % 2 === 1) return part.startsWith("'") ? `N${part}` : part;
      return SPELLINGS.reduce((text, [pattern, spelling]) => text.replace(pattern, spelling), part);
    })
    .join('');
}

/** SQL Server takes a value for an identity column only when told to, and only with a list of the columns. */
export async function withGivenIds(statement, run) {
  const [start, table] = /^insert into (\S+) (?=values)/.exec(statement) ?? [];
  if (!table) return statement;
  const columns = await run(`select name, is_identity from sys.columns
    where object_id = object_id('${table}') order by column_id`);
  if (!columns.some((column) => column.is_identity)) return statement;
  const names = columns.map(({ name }) => `"${name}"`).join();
  return `set identity_insert ${table} on; ${start} (${names}) ${statement.slice(start.length)};
    set identity_insert ${table} off`;
}

/**
 * A UNIQUE constraint of SQL Server allows only one null. So, as Entity Framework does, this makes a filtered
 * index of each.
 */
export function createTableStatement(name, layout) {
  const keys = [];
  const parts = layout.split(/,(?![^(]*\))/).flatMap((part) => {
    const [, listed] = /^\s*unique \((.*)\)\s*$/.exec(part) ?? [];
    if (listed) keys.push(listed.split(','));
    else if (/ unique\b/.test(part)) keys.push([/"[^"]+"|\w+/.exec(part)[0]]);
    return listed ? [] : [part.replace(/ unique\b/, '')];
  });
  const indexes = keys.map((columns) => {
    const filter = columns.map((column) => `${column} is not null`).join(' and ');
    return `create unique index IX_${columns.join('_').replaceAll(/\W/g, '')}_key on ${name} (${columns.join()}) where ${filter}`;
  });
  return [`create table ${name} (${parts.join()})`, ...indexes].join('; ');
}
