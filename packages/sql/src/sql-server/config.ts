// From the settings of a connection string to node-mssql's configuration.
import { settingsOf, type Refuse } from './connection-string.js';

/** The part of node-mssql's configuration that a connection string can set. */
export interface ServerConfig {
  server: string;
  port: number | undefined;
  user: string;
  password: string;
  database: string | undefined;
  connectionTimeout: number;
  pool: { max: number };
  options: Record<string, string | boolean | undefined>;
}

/** The settings that are read, each with the other keywords that ADO.NET has for it. */
const SYNONYMS = {
  Server: ['datasource', 'address', 'addr', 'networkaddress'],
  Database: ['initialcatalog'],
  'User Id': ['uid', 'user'],
  Password: ['pwd'],
  Encrypt: [],
  TrustServerCertificate: [],
  HostNameInCertificate: [],
  'Connect Timeout': ['connectiontimeout', 'timeout'],
  'Max Pool Size': [],
  'Application Name': ['app'],
  ApplicationIntent: [],
  MultiSubnetFailover: [],
  'Integrated Security': ['trusted_connection'],
  Authentication: [],
  AttachDbFilename: ['extendedproperties', 'initialfilename'],
  'User Instance': [],
  'Column Encryption Setting': [],
  ServerCertificate: [],
};

/** These tune .NET's own driver. None of them decides who connects, or how safely. */
const IGNORED = new Set([
  'async',
  'asynchronousprocessing',
  'commandtimeout',
  'connectionlifetime',
  'connectionreset',
  'connectretrycount',
  'connectretryinterval',
  'currentlanguage',
  'enlist',
  'failoverpartner',
  'ipaddresspreference',
  'language',
  'loadbalancetimeout',
  'minpoolsize',
  'multipleactiveresultsets',
  'net',
  'network',
  'networklibrary',
  'packetsize',
  'persistsecurityinfo',
  'poolblockingperiod',
  'pooling',
  'replication',
  'transactionbinding',
  'transparentnetworkipresolution',
  'typesystemversion',
  'workstationid',
  'wsid',
]);

/** Npgsql and MySqlConnector write the same kind of string, with these keywords in it. */
const OF_OTHER_DATABASES = new Set(['host', 'port', 'username', 'sslmode']);

const YES_OR_NO = { true: true, yes: true, false: false, no: false };
const ENCRYPT = { ...YES_OR_NO, mandatory: true, optional: false, strict: 'strict' };
const DEFAULT_CONNECT_SECONDS = 15;
const LONGEST_CONNECT_SECONDS = 600;
const DEFAULT_POOL_SIZE = 10;
const LAST_PORT = 65_535;
const USE_A_POOL = 'In code, you can give a node-mssql pool that is set up for it instead.';

type Name = keyof typeof SYNONYMS;

/** The values of a connection string, by the usual name of each setting. */
class Values {
  readonly #byName = new Map<Name, string>();
  readonly #refuse: Refuse;

  constructor(text: string, refuse: Refuse) {
    this.#refuse = refuse;
    for (const [keyword, value] of settingsOf(text, refuse)) {
      const name = (Object.keys(SYNONYMS) as Name[]).find((each) =>
        [each.toLowerCase().replaceAll(' ', ''), ...SYNONYMS[each]].includes(keyword),
      );
      // As in ADO.NET, the last of two values wins.
      if (name) this.#byName.set(name, value);
      else if (!IGNORED.has(keyword)) throw refuse(this.#unknown(keyword));
    }
  }

  /** The keyword is not quoted, since it may be the rest of a password that has a semicolon. */
  #unknown(keyword: string): string {
    if (OF_OTHER_DATABASES.has(keyword)) {
      return (
        'has Host, Port, Username or SslMode, which SQL Server does not know. Write Server=HOST,PORT and User Id, ' +
        'or for another database postgres://USER@HOST/DATABASE or mysql://USER@HOST/DATABASE.'
      );
    }
    const previous = [...this.#byName.keys()].at(-1);
    return (
      `has a setting that SQL Server does not know${previous ? `, somewhere after ${previous}` : ''}. ` +
      'Check its spelling, and put a value in double quotes if it has a semicolon.'
    );
  }

  text(name: Name): string | undefined {
    return this.#byName.get(name) || undefined;
  }

  oneOf<Value>(name: Name, choices: Record<string, Value>): Value | undefined {
    const word = this.text(name)?.toLowerCase();
    if (word === undefined) return undefined;
    if (Object.hasOwn(choices, word)) return choices[word];
    throw this.#refuse(`must have one of these as ${name}: ${Object.keys(choices).join(', ')}.`);
  }

  /** Zero, which would mean "no limit", gives undefined too. */
  limit(name: Name): number | undefined {
    const digits = this.text(name) ?? '0';
    if (!/^\d+$/.test(digits)) throw this.#refuse(`must have a whole number as ${name}.`);
    return Number(digits) || undefined;
  }
}

/** node-mssql would drop these settings without a word, and then fail to log in or connect less safely. */
function refuseUnsupported(values: Values, refuse: Refuse): void {
  const isLocalDb = /^\(localdb\)|localdb#/i.test(values.text('Server') ?? '');
  if (isLocalDb || values.text('AttachDbFilename') || values.oneOf('User Instance', YES_OR_NO)) {
    throw refuse(
      'names LocalDB or an attached database file, which cannot be reached over TCP. ' +
        'Attach the database to SQL Server Express or a container, and give that server with a User Id and Password.',
    );
  }
  const isIntegrated = values.oneOf('Integrated Security', { ...YES_OR_NO, sspi: true });
  if (isIntegrated || values.text('User Id')?.includes('\\')) {
    throw refuse(
      'asks for a Windows login (Trusted_Connection, Integrated Security or DOMAIN\\user), which is not supported. ' +
        'Create a SQL Server login, and give its User Id and Password instead.',
    );
  }
  if (!/^sql ?password$/i.test(values.text('Authentication') ?? 'SqlPassword'))
    throw refuse(`asks for a Microsoft Entra login (Authentication), which is not supported. ${USE_A_POOL}`);
  if (values.text('ServerCertificate'))
    throw refuse(
      'has ServerCertificate, which is not supported. Name the file in NODE_EXTRA_CA_CERTS instead.',
    );
  if (values.oneOf('Column Encryption Setting', { enabled: true, disabled: false }))
    throw refuse('asks for Always Encrypted (Column Encryption Setting), which is not supported.');
}

interface Address {
  host: string;
  instance: string | undefined;
  port: number | undefined;
}

/** A value that was copied from a JSON file has its backslash doubled. */
const ADDRESS = /^(?:tcp:)?\s*([^\s\\,]+)(?:\\+([^\s\\,]+))?\s*(?:,\s*(\d+))?$/i;

function addressOf(server: string, refuse: Refuse): Address {
  if (/^(np|lpc|admin):|^\\\\/i.test(server))
    throw refuse('names a pipe or another protocol than TCP. Write Server=HOST,PORT.');
  const [, name, instance, digits] = ADDRESS.exec(server) ?? [];
  const port = digits === undefined ? undefined : Number(digits);
  const hasPortAfterColon = /^[^:]*:\d+$/.test(name ?? '');
  if (!name || hasPortAfterColon || port === 0 || (port ?? 0) > LAST_PORT)
    throw refuse('must name its server as HOST, HOST\\INSTANCE or, with a comma before the port, HOST,PORT.');
  const host = /^(\.|\(local\))$/i.test(name) ? 'localhost' : name.replace(/^\[(.*)\]$/, '$1');
  // As in ADO.NET, a port makes it needless to look the instance up.
  return { host, port, instance: port === undefined ? instance : undefined };
}

/** Checks a URL or a connection string. Nothing is connected yet. */
export function configOf(text: string, refuse: Refuse): ServerConfig {
  const values = new Values(text, refuse);
  refuseUnsupported(values, refuse);
  const { host, instance, port } = addressOf(values.text('Server') ?? '', refuse);
  const user = values.text('User Id');
  if (!user)
    throw refuse('needs the User Id and Password of a SQL Server login. For SQLite, write sqlite:PATH.');

  const connectSeconds = values.limit('Connect Timeout') ?? DEFAULT_CONNECT_SECONDS;
  const encrypt = values.oneOf<boolean | string>('Encrypt', ENCRYPT) ?? true;
  const isTrusted = values.oneOf('TrustServerCertificate', YES_OR_NO) ?? false;
  return {
    server: host,
    port,
    user,
    password: values.text('Password') ?? '',
    database: values.text('Database'),
    connectionTimeout: Math.min(connectSeconds, LONGEST_CONNECT_SECONDS) * 1000,
    pool: { max: values.limit('Max Pool Size') ?? DEFAULT_POOL_SIZE },
    options: {
      instanceName: instance,
      encrypt,
      // As in ADO.NET, strict encryption always checks the certificate.
      trustServerCertificate: isTrusted && encrypt !== 'strict',
      serverName: values.text('HostNameInCertificate'),
      appName: values.text('Application Name') ?? 'saltcellar',
      readOnlyIntent: values.oneOf('ApplicationIntent', { readonly: true, readwrite: false }),
      multiSubnetFailover: values.oneOf('MultiSubnetFailover', YES_OR_NO),
    },
  };
}
