import { promisify } from 'node:util';
import { SaltcellarError, type Login } from '@saltcellar/core';
import {
  causeOf,
  checkLogin,
  RequestReader,
  invalidArgument,
  invalidOption,
  is,
  isRecord,
  NO_STORE,
  protectPassportLogin,
  renewSessionId,
  replyTo,
  type AdapterOptions,
  type LoadUserOption,
  type Refusal,
  type SessionRecord,
} from '@saltcellar/core/internal';
import { LocalStrategy, type Actions, type Done, type PassportRequest } from './passport.js';
import { loginFor, rememberLogin } from './request-login.js';
import { replaceSessionDevice, sessionDeviceOf, setSessionDevice } from './session-device.js';

const SAME_ID =
  "req.user itself, because a user with the same id is signed in to a realm and this object may be from another table. Log out first, or call the strategy's signIn";

/** The options of `PasswordStrategy`: those of `createAuth` or a ready `auth`, and those of passport-local. */
export type PasswordStrategyOptions<User, Request = PassportRequest, Loaded = User> = AdapterOptions<
  User,
  Request
> &
  LoadUserOption<Loaded> & {
    /** Gives the callback the request as its first argument. */
    passReqToCallback?: boolean;
    /** The message for missing credentials. `authenticate()` may give one too. */
    badRequestMessage?: string;
    /** Ignored, as passport-local ignores it. It belongs to `authenticate()`. */
    session?: boolean;
  };

/** Runs once the password has been accepted, and may refuse or replace the user. */
type Validate<User> = (user: User, done: Done) => unknown;
type ValidateWithRequest<User, Request> = (req: Request, user: User, done: Done) => unknown;

const SCHEMA = { passReqToCallback: is.boolean, badRequestMessage: is.text, session: is.boolean };

function setHeaders({ res }: PassportRequest, headers: Record<string, string>): void {
  for (const [name, value] of Object.entries(headers)) res?.setHeader(name, value);
}

/** Replaces passport-local's `Strategy` under the name `local`. It reads the body, never the query string. */
export class PasswordStrategy<
  User = unknown,
  Request extends object = PassportRequest,
  Loaded = User,
> extends LocalStrategy {
  // These cannot be #private, because Passport calls `authenticate` on an Object.create() of the strategy.
  private readonly reader: RequestReader<User, object>;
  private readonly settings: { passReqToCallback?: boolean; badRequestMessage?: string };
  private readonly afterPassword: ((...parameters: never[]) => unknown) | undefined;

  constructor(
    options: PasswordStrategyOptions<User, Request, Loaded> & { passReqToCallback: true },
    validate?: ValidateWithRequest<Loaded, Request>,
  );
  constructor(options: PasswordStrategyOptions<User, Request, Loaded>, validate?: Validate<Loaded>);
  constructor(
    options: PasswordStrategyOptions<User, Request, Loaded>,
    validate?: (...parameters: never[]) => unknown,
  ) {
    const reader = new RequestReader<User, Request>('PasswordStrategy', options, SCHEMA);
    if (
      validate !== undefined &&
      (typeof validate !== 'function' || validate.length > (options.passReqToCallback ? 3 : 2))
    ) {
      throw invalidOption(
        'PasswordStrategy checks the password itself. Its optional callback takes (user, done).',
      );
    }
    // passport-local insists on a callback. Only its own `authenticate` would call it, and that is replaced.
    super({ usernameField: options.usernameField, passwordField: options.passwordField }, () => undefined);
    this.reader = reader;
    this.settings = {
      passReqToCallback: options.passReqToCallback,
      badRequestMessage: options.badRequestMessage,
    };
    this.afterPassword = validate;
  }

  /** Called by Passport. */
  authenticate(request: object, options: { badRequestMessage?: string } = {}): void {
    const req = request as PassportRequest;
    const actions = this as unknown as Actions;
    setHeaders(req, NO_STORE);
    this.reader
      .login(req)
      .then((result) => this.reader.withLoadedUser(req, result))
      .then((result) =>
        result.ok
          ? this.accept(req, result.login, result.user)
          : this.refuse(req, result, options.badRequestMessage),
      )
      .catch((error: unknown) => actions.error(error));
  }

  private async accept(req: PassportRequest, login: Login<User>, user: unknown): Promise<void> {
    const actions = this as unknown as Actions;
    const { devices } = this.reader;
    const record = this.reader.recordOf(req, login);
    const done: Done = (error, accepted, info) => {
      if (!error && accepted) {
        rememberLogin(req, { record, user: accepted, reader: this.reader });
        return actions.success(accepted, info);
      }
      const refuse = (): void => (error ? actions.error(error) : actions.fail(info));
      // The callback never sees the login's tag, so the app cannot complete a login that it has refused.
      if (!devices) return refuse();
      devices
        .discard(record)
        .then(refuse)
        .catch((thrown: unknown) => actions.error(thrown));
    };
    if (!this.afterPassword) return done(null, user);
    try {
      await this.afterPassword(
        ...([...(this.settings.passReqToCallback ? [req] : []), user, done] as never[]),
      );
    } catch (error) {
      await devices?.discard(record);
      throw error;
    }
  }

  private refuse(req: PassportRequest, refusal: Refusal, badRequestMessage: string | undefined): void {
    const actions = this as unknown as Actions;
    const { status, headers, body } = replyTo(refusal);
    setHeaders(req, headers);
    // A missing field gets passport-local's message, which apps may test for.
    const defaultMessage = causeOf(refusal)?.fault === 'is missing' ? 'Missing credentials' : body.message;
    if (status === 400) body.message = badRequestMessage ?? this.settings.badRequestMessage ?? defaultMessage;
    // Nest's AuthGuard turns every failure into 401, but lets an HTTP error through.
    const isUnderNest = 'validate' in this;
    if (!isUnderNest || status === 401) return actions.fail(body, status);
    const error = Object.assign(new Error(body.message), {
      status,
      statusCode: status,
      expose: true,
      code: body.error,
    });
    // The guard's `handleRequest` can read the token. It is not enumerable, so logging the error does not print it.
    actions.error(Object.defineProperty(error, 'token', { value: body.token }));
  }

  /** For `passport.serializeUser`. A user that another strategy signed in is passed to the next serializer. */
  readonly serializeUser = (
    req: object,
    user: unknown,
    done: (error: unknown, record?: SessionRecord) => void,
  ): void => {
    const login = loginFor(req, user);
    // Another table may have a user with the same id, who must not be given this realm's login.
    if (login?.record.realm !== undefined && login.user !== user)
      return done(invalidArgument('user', SAME_ID));
    const finish = (): void => (login ? done(null, login.record) : done('pass'));
    if (!login?.reader.devices && !sessionDeviceOf(req)) return finish();
    replaceSessionDevice(req, login?.reader.devices && login)
      .then(finish)
      .catch(done);
  };

  /** For `passport.deserializeUser`. The session ends once the account is disabled or its password changes. */
  readonly deserializeUser = (
    req: object,
    record: unknown,
    done: (error: unknown, user?: Loaded | false) => void,
  ): void => {
    const login = record as SessionRecord;
    if (!isRecord(record) || typeof record.tag !== 'string' || !this.reader.isOwnRecord(login))
      return done('pass');
    if (this.reader.devices) setSessionDevice(req, { record: login, reader: this.reader });
    this.resume(req, login).then((user) => done(null, user), done);
  };

  private async resume(req: object, record: SessionRecord): Promise<Loaded | false> {
    const result = await this.reader.resume(req, record);
    // A login to another tenant is still valid for that tenant.
    const isForOtherTenant = record.scope != null && record.scope !== this.reader.tenantOf(req)?.scope;
    if (!result.ok && ('retryAfter' in result || isForOtherTenant)) protectPassportLogin(req, record);
    const user = result.ok && (await this.reader.loadUser(req, { id: record.id, user: result.user }));
    if (!user) return false;
    rememberLogin(req, { record, user, reader: this.reader });
    return user as Loaded;
  }

  /** `req.login` for the result of a flow, such as `auth.loginById`, `auth.register` or `auth.changePassword`. */
  async signIn(
    req: { login(user: Loaded, done: (error: unknown) => void): void },
    login: Login<User>,
  ): Promise<void> {
    checkLogin(login);
    const user = await this.reader.loadUser(req, login);
    if (!user) throw invalidArgument('login', 'a login whose user `loadUser` finds');
    rememberLogin(req, { record: this.reader.recordOf(req, login), user, reader: this.reader });
    // Before version 0.6, Passport keeps the session's id, so a copy of the old cookie would share this login.
    await renewSessionId(req);
    await promisify((done: (error: unknown) => void) => req.login(user as Loaded, done))();
  }

  /**
   * Use it in place of `req.logout`. With the `devices` option, it first revokes the session's device, so that a
   * copy of the cookie stops working too. If that cannot be stored, it throws and the user stays signed in.
   */
  async signOut(req: { logout(done: (error: unknown) => void): void }): Promise<void> {
    const device = sessionDeviceOf(req);
    const result = await device?.reader.revoke(req, device.record);
    if (result?.ok === false)
      throw new SaltcellarError(
        'SALTCELLAR_STORE_FAILED',
        `The logout could not be stored (${result.reason}), so the user is still signed in. Call signOut again.`,
      );
    setSessionDevice(req, undefined);
    // Before version 0.6, `logout` takes no callback and is done when it returns.
    if (req.logout.length === 0) return req.logout(() => undefined);
    await promisify((done: (error: unknown) => void) => req.logout(done))();
  }
}
