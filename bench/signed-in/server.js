// One set-up under test, in a process of its own: POST /auth/login, and GET /me for a signed-in user.
import { randomBytes } from 'node:crypto';
import { once } from 'node:events';
import { pathToFileURL } from 'node:url';
import express from 'express';
import session from 'express-session';
import { jwtVerify, SignJWT } from 'jose';
import pg from 'pg';

const { library, database, keptIn, hasDevices, url, prismaClient, costs } = JSON.parse(process.argv[2]);
const SHOWN = ['id', 'username', 'email'];

// Every set-up reaches the database through this class, so the count covers transactions and Prisma too.
let queries = 0;
class CountingClient extends pg.Client {
  query(...given) {
    queries++;
    return super.query(...given);
  }
}
// Idle connections are kept, or each round would begin by opening them again.
const pool = new pg.Pool({ connectionString: url, Client: CountingClient, max: 8, idleTimeoutMillis: 0 });

const key = await crypto.subtle.generateKey({ name: 'HMAC', hash: 'SHA-256' }, false, ['sign', 'verify']);
const bearer = {
  sign: (claims) =>
    new SignJWT(claims).setProtectedHeader({ alg: 'HS256' }).setExpirationTime('1h').sign(key),
  verify: async (token) => (await jwtVerify(token, key, { algorithms: ['HS256'] })).payload,
};

async function prismaUsers() {
  const { PrismaPg } = await import('@prisma/adapter-pg');
  const { PrismaClient } = await import(pathToFileURL(prismaClient));
  return new PrismaClient({ adapter: new PrismaPg(pool) }).user;
}

/** The one query that an app would write by hand. */
async function handWrittenLookUp() {
  if (database === 'SQL') {
    const text = `select ${SHOWN.join(', ')} from users where id = $1`;
    return async (id) => (await pool.query(text, [id])).rows[0];
  }
  const users = await prismaUsers();
  const select = Object.fromEntries(SHOWN.map((field) => [field, true]));
  return (id) => users.findUnique({ where: { id }, select });
}

/** Mounts Passport, and returns the middleware that guards a route. */
async function usePassport(app) {
  const [{ default: passport }, { Strategy }, { verify }, findUser] = await Promise.all([
    import('passport'),
    import('passport-local'),
    import('@node-rs/argon2'),
    handWrittenLookUp(),
  ]);
  async function checkPassword(username, password) {
    const { rows } = await pool.query('select id, password from users where username = $1', [username]);
    return (await verify(rows[0].password, password)) && findUser(rows[0].id);
  }
  passport.use(
    new Strategy(
      (name, password, done) => void checkPassword(name, password).then((user) => done(null, user), done),
    ),
  );
  const logIn = [express.json(), passport.authenticate('local', { session: keptIn === 'session' })];

  if (keptIn === 'session') {
    passport.serializeUser((user, done) => done(null, user.id));
    passport.deserializeUser((id, done) => void findUser(id).then((user) => done(null, user), done));
    app.use(passport.session());
    app.post('/auth/login', logIn, (req, res) => res.json({ user: req.user }));
    return (req, res, next) => (req.user ? next() : res.sendStatus(401));
  }

  // This does what passport-jwt does, but with the same token library as the other set-ups.
  passport.use('bearer', {
    authenticate(req) {
      bearer
        .verify(req.headers.authorization.slice('Bearer '.length))
        .then(({ sub }) => findUser(Number(sub)))
        .then((user) => (user ? this.success(user) : this.fail()))
        .catch(() => this.fail());
    },
  });
  app.post('/auth/login', logIn, async (req, res) =>
    res.json({ accessToken: await bearer.sign({ sub: String(req.user.id) }) }),
  );
  return passport.authenticate('bearer', { session: false });
}

async function createStore() {
  const columns = { username: 'username', email: 'email', hash: 'password', stamp: 'stamp' };
  if (hasDevices) columns.devices = 'devices';
  if (database === 'SQL') {
    const { createSqlStore } = await import('saltcellar/sql');
    return createSqlStore({ db: pool, table: 'users', columns, user: SHOWN });
  }
  const { createPrismaStore } = await import('saltcellar/orm');
  return createPrismaStore(await prismaUsers(), { fields: columns, user: SHOWN });
}

/** Mounts Saltcellar, and returns the middleware that guards a route. */
async function useSaltcellar(app) {
  const { createHasher } = await import('saltcellar');
  const { passwordAuth, requireUser } = await import('saltcellar/express');
  app.use(
    passwordAuth({
      store: await createStore(),
      hasher: createHasher({ current: { format: 'argon2', ...costs } }),
      ...(keptIn === 'bearer' && { bearer }),
      ...(hasDevices && { devices: true, tokenSecret: randomBytes(32).toString('base64') }),
    }),
  );
  return requireUser();
}

const app = express();
if (keptIn === 'session')
  app.use(session({ secret: randomBytes(32).toString('hex'), resave: false, saveUninitialized: false }));
const guard = await (library === 'Passport' ? usePassport : useSaltcellar)(app);
app.get('/me', guard, (req, res) => res.json(req.user));

const server = app.listen(0, '127.0.0.1');
server.keepAliveTimeout = 600_000;
await once(server, 'listening');
process.send(server.address().port);
process.on('message', () => {
  const { user, system } = process.cpuUsage();
  process.send({ cpuMicroseconds: user + system, queries });
});
process.on('disconnect', () => process.exit());
