// What a connection string means, and which ones are refused. None of these tests needs a server.
import { createSqlStore } from '@saltcellar/sql';
import { expect, test } from 'vitest';
import { configOf } from '../../dist/esm/sql-server/config.js';

const read = (text) => configOf(text, (problem) => new Error(problem));
const LOGIN = 'User Id=app;Password=hunter2';

test("Azure's string is read as it stands", () => {
  const text =
    'Server=tcp:acme.example,1433;Initial Catalog=shop;Persist Security Info=False;User ID=app;Password=hunter2;' +
    'MultipleActiveResultSets=False;Encrypt=True;TrustServerCertificate=False;Connection Timeout=30;';
  expect(read(text)).toMatchObject({
    server: 'acme.example',
    port: 1433,
    database: 'shop',
    user: 'app',
    password: 'hunter2',
    connectionTimeout: 30_000,
    options: { encrypt: true, trustServerCertificate: false },
  });
});

test.each([
  ['Password="p;w"', 'p;w'],
  ["Password='p\"w' ", 'p"w'],
  ['Password="p""w"', 'p"w'],
  ["Password=' p''w '", " p'w "],
  ['Password={pw}', '{pw}'],
  ['Password=a=b==', 'a=b=='],
  ['Password=p"w', 'p"w'],
  [' PWD = p w ;;\r\n', 'p w'],
  ['Pwd=old;Password=older;Pwd=new', 'new'],
  ['Password=', ''],
])('%s gives the password %j', (setting, password) => {
  expect(read(`Server=db;User Id=app;${setting}`).password).toBe(password);
});

test.each([
  ['db', 'db', undefined, undefined],
  ['tcp:db, 1444', 'db', 1444, undefined],
  ['.', 'localhost', undefined, undefined],
  ['(local)\\SQLEXPRESS', 'localhost', undefined, 'SQLEXPRESS'],
  ['.\\\\SQLEXPRESS', 'localhost', undefined, 'SQLEXPRESS'],
  ['db\\SQLEXPRESS,1444', 'db', 1444, undefined],
  ['::1,1444', '::1', 1444, undefined],
])('the server %s is found', (written, server, port, instanceName) => {
  expect(read(`Data Source=${written};${LOGIN}`)).toMatchObject({ server, port, options: { instanceName } });
});

test.each([
  ['', true, false],
  ['Encrypt=False', false, false],
  ['Encrypt=Optional', false, false],
  ['Encrypt=Mandatory;Trust Server Certificate=yes', true, true],
  ['Encrypt=Strict;TrustServerCertificate=True', 'strict', false],
  ['Integrated Security=False;Authentication=Sql Password', true, false],
])(
  'with %j, encrypt is %s and the certificate is trusted: %s',
  (settings, encrypt, trustServerCertificate) => {
    expect(read(`Server=db;${LOGIN};${settings}`).options).toMatchObject({ encrypt, trustServerCertificate });
  },
);

test('a URL is decoded, and takes the same settings as options', () => {
  expect(read('mssql://app:p%40%2Fw@[::1]:1444/my%20shop?encrypt=false&Max+Pool+Size=3')).toMatchObject({
    server: '::1',
    port: 1444,
    user: 'app',
    password: 'p@/w',
    database: 'my shop',
    pool: { max: 3 },
    options: { encrypt: false },
  });
});

test.each([
  ['Server=(localdb)\\mssqllocaldb;Database=app;Trusted_Connection=True', /LocalDB/],
  [`Data Source=(LocalDb)\\\\MSSQLLocalDB;${LOGIN}`, /LocalDB/],
  [`Server=.;AttachDbFilename=|DataDirectory|\\app.mdf;${LOGIN}`, /attached database file/],
  ['Server=db;Trusted_Connection=True', /Windows login/],
  [`Server=db;Integrated Security=SSPI;${LOGIN}`, /Windows login/],
  ['Server=db;User Id=ACME\\app;Password=hunter2', /Windows login/],
  ['mssql://app:hunter2@db/app?trusted_connection=yes', /Windows login/],
  ['Server=db;Authentication=Active Directory Default', /Entra login.*node-mssql pool/],
  [`Server=db;${LOGIN};Column Encryption Setting=Enabled`, /Always Encrypted/],
  [`Server=db;${LOGIN};Server Certificate=db.pem`, /NODE_EXTRA_CA_CERTS/],
  [`Server=np:db;${LOGIN}`, /another protocol than TCP/],
  [`Server=db:1433;${LOGIN}`, /comma before the port/],
  [`Server=db,99999;${LOGIN}`, /HOST,PORT/],
  [LOGIN, /must name its server/],
  ['Data Source=app.db', /User Id and Password.*sqlite:PATH/],
  ['Host=db;Database=app;Username=app;Password=hunter2', /postgres:\/\//],
  [`Server=db;${LOGIN};Encrypt=maybe`, /one of these as Encrypt/],
  [`Server=db;${LOGIN};Encrypt=constructor`, /one of these as Encrypt/],
  [`Server=db;${LOGIN};Timeout=soon`, /whole number as Connect Timeout/],
  [`Server=db;${LOGIN};Encrpyt=Strict`, /does not know, somewhere after Password/],
  ['Server=db;User Id=app;Password=a;hunter2=b', /double quotes/],
  ['Server=db;User Id=app;Password=a;hunter2', /from setting 4 on/],
  ['Server=db;User Id=app;Password="hunter2', /from setting 3 on/],
  ['mssql://app:hunter2/a@db/app', /Percent-encode/],
  ['mssql://app:hunter2%@db/app', /Percent-encode/],
  ['mssql://app:hunter2@db:port/app', /not a valid URL/],
  ['mssql://db/app', /User Id and Password/],
])('%s is refused at start-up, without being quoted', (db, message) => {
  const create = () => createSqlStore({ db, table: 'users' });
  expect(create).toThrow(message);
  expect(create).toThrow(expect.objectContaining({ code: 'SALTCELLAR_INVALID_OPTION' }));
  expect(create).not.toThrow(/hunter2/);
});
