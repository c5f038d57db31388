// Reads and writes the session of whichever engine the app uses: express-session, cookie-session,
// @fastify/session or @fastify/secure-session. Nest can run on any of them, so we recognise each by its methods.
import { promisify } from 'node:util';
import { isRecord } from '@saltcellar/hasher/internal';
import type { AccountId } from '../store/contract.js';
import { header } from './transport.js';

/** What a session or an access token stores about a login. */
export interface SessionRecord {
  /** The account's id. */
  id: AccountId;
  /** The login's tag, which stops matching when the password changes. */
  tag: string;
  /** The tenant, if the app has tenants. */
  scope?: string | undefined;
  /** The kind of user, if the login was made under the `realm` option. */
  realm?: string | undefined;
}

/** Each kind of user has its own entry in the session. */
const recordKey = (realm: string | undefined): string =>
  realm === undefined ? 'saltcellar' : `saltcellar:${realm}`;
const isRecordKey = (key: string): boolean => key === 'saltcellar' || key.startsWith('saltcellar:');

export type Callback = (error?: unknown) => void;

/** Only the engines that keep sessions in a store have `destroy`. The other two keep them in the cookie. */
export interface Session {
  [key: string]: unknown;
  cookie?: { originalMaxAge?: number | null; expires?: unknown };
  reload?: (done: Callback) => void;
  regenerate?: (done: Callback) => void;
  destroy?: (done: Callback) => void;
  save?: (done: Callback) => void;
}

/** The session of @fastify/secure-session, whose entries are read and written through methods. */
interface SecureSession {
  data(): Record<string, unknown>;
  set(key: string, value: unknown): void;
  delete(): void;
}

/** Gives any host's request the type of one that may have a session. */
export const withSession = (request: object): { session?: Session | null } => request;

export const hasSession = (request: object): boolean => isRecord(withSession(request).session);

export function secureSessionOf(request: object): SecureSession | undefined {
  const { session } = withSession(request);
  const isSecureSession = typeof session?.data === 'function' && typeof session.delete === 'function';
  return isSecureSession ? (session as unknown as SecureSession) : undefined;
}

/** Tells @fastify/session from express-session. */
export const isFastifySession = (session: Session): boolean => 'encryptedSessionId' in session;

/** A copy of the session's entries. `cookie` holds only the cookie's lifetime, which "remember me" changes. */
export function sessionData(request: object): Record<string, unknown> {
  const { cookie, ...entries }: Session =
    secureSessionOf(request)?.data() ?? withSession(request).session ?? {};
  const data = Object.fromEntries(Object.entries(entries).filter(([, value]) => typeof value !== 'function'));
  return cookie?.originalMaxAge === undefined ? data : { ...data, cookie: cookie.originalMaxAge };
}

export function readRecord(request: object, realm: string | undefined): SessionRecord | undefined {
  const record = withSession(request).session?.[recordKey(realm)];
  return isRecord(record) ? (record as unknown as SessionRecord) : undefined;
}

export function deleteRecord(request: object, realm: string | undefined): void {
  const secureSession = secureSessionOf(request);
  if (secureSession) secureSession.set(recordKey(realm), undefined);
  else delete withSession(request).session?.[recordKey(realm)];
}

/** The session's entries that hold the logins of other kinds of user. */
function otherRecords(request: object, realm: string | undefined): Record<string, unknown> {
  return Object.fromEntries(
    Object.entries(sessionData(request)).filter(
      ([key, entry]) => isRecordKey(key) && key !== recordKey(realm) && isRecord(entry),
    ),
  );
}

/**
 * Replaces the session with a new one that holds the login and `data`. The new id prevents session fixation, in
 * which an attacker plants a session cookie in the victim's browser and waits for the victim to log in.
 */
export async function startSession(
  request: object,
  record: SessionRecord,
  data: Record<string, unknown>,
): Promise<void> {
  await replaceSession(request, {
    ...otherRecords(request, record.realm),
    ...data,
    [recordKey(record.realm)]: record,
  });
  await saveSession(request);
}

/**
 * Gives the session a new id and keeps its entries. Call it as soon as a password is proved, because the app may
 * then write to the session, and whoever planted the old cookie must not be able to use what it writes.
 */
export async function renewSessionId(request: object): Promise<void> {
  // A session that lives in the cookie has no id, and a planted copy of it never sees later writes.
  if (!withSession(request).session?.destroy) return;
  const data = sessionData(request);
  const isNew = header(request, 'cookie') === undefined && Object.keys(data).every((key) => key === 'cookie');
  if (!isNew) await replaceSession(request, data);
}

/** `data` has the form that `sessionData` returns. */
async function replaceSession(
  request: object,
  { cookie: maxAge, ...entries }: Record<string, unknown>,
): Promise<void> {
  const secureSession = secureSessionOf(request);
  if (secureSession) {
    // Version 7 has no `regenerate`, so the entries are cleared one by one.
    for (const key of Object.keys(secureSession.data())) secureSession.set(key, undefined);
    for (const [key, entry] of Object.entries(entries)) secureSession.set(key, entry);
    return;
  }

  const host = withSession(request);
  const regenerate = host.session?.regenerate?.bind(host.session);
  // Before version 11, the `regenerate` of @fastify/session leaves the old session in the store.
  if (host.session && isFastifySession(host.session)) await destroySession(request);
  try {
    if (regenerate) await promisify(regenerate)();
  } catch (error) {
    // express-session makes a new session even if the old one is still stored. Without an id it sets no cookie,
    // so the browser keeps the old one, and can still log out of it.
    if ('sessionID' in request) request.sessionID = undefined;
    throw error;
  }

  const { session } = host;
  if (!session?.destroy) {
    // This is cookie-session. If it has a `regenerate`, that is an empty one which the app added for Passport.
    host.session = entries;
    return;
  }
  Object.assign(session, entries);
  if (session.cookie && maxAge !== undefined && maxAge !== session.cookie.originalMaxAge) {
    // Null means "until the browser closes", but @fastify/session reads a `maxAge` of null as "expire now".
    Object.assign(session.cookie, maxAge === null ? { expires: null, originalMaxAge: null } : { maxAge });
  }
}

/** Saves before the reply is sent. Otherwise the client's next request could arrive before the store has it. */
async function saveSession(request: object): Promise<void> {
  const { session } = withSession(request);
  if (session?.destroy && session.save) await promisify(session.save.bind(session))();
}

async function destroySession(request: object): Promise<void> {
  const host = withSession(request);
  const secureSession = secureSessionOf(request);
  if (secureSession) secureSession.delete();
  else if (host.session?.destroy) await promisify(host.session.destroy.bind(host.session))();
  else if (host.session) host.session = null;
}

/** Destroys the session and clears `request.user`. */
export async function endSession(request: object): Promise<void> {
  await destroySession(request);
  Object.assign(request, { user: undefined });
}

/** Logs one kind of user out. Of the session, only the logins of other kinds of user remain. */
export async function endLogin(request: object, realm: string | undefined): Promise<void> {
  const others = otherRecords(request, realm);
  if (Object.keys(others).length === 0) return endSession(request);
  await replaceSession(request, { ...others, cookie: sessionData(request).cookie });
  await saveSession(request);
  Object.assign(request, { user: undefined });
}
