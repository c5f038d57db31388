import { createHasher, type Hasher } from '@saltcellar/hasher';
import {
  defined,
  internalsOf,
  invalidArgument,
  isTestMode,
  type HasherInternals,
} from '@saltcellar/hasher/internal';
import { MinimumFailureTime } from './failure-time.js';
import { announce, type Emit } from './events.js';
import { KeyedQueue } from './keyed-queue.js';
import type { AuthOptions } from './options.js';
import { FactorCodec } from './second-factor/codec.js';
import { ColumnGuard } from './store/column-guard.js';
import { ScopedStore } from './store/scoped-store.js';
import { Throttle } from './throttle/throttle.js';

/** What every flow may be told about its caller. */
export interface Caller {
  /** The tenant's name. It is passed to the store. Sessions, tokens and rate limits hold in one tenant only. */
  scope?: string | undefined;
  /** The client's IP address, for the rate limits. */
  ip?: string | undefined;
  /** The request's User-Agent header. With `devices`, a new device gets its label from it. */
  userAgent?: string | undefined;
  /** Aborting it takes the request out of the hashing queue; the flow then resolves to `busy`. */
  signal?: AbortSignal | undefined;
}

/** Marks a call by one of our routes that starts the session with no `onLogin`, so the app cannot step in. */
export const STARTS_SESSION: unique symbol = Symbol.for('saltcellar.caller.startsSession');

/** The tag of the session from which one of our routes calls a flow. */
export const SESSION_TAG: unique symbol = Symbol.for('saltcellar.caller.sessionTag');

/** What all requests to one `Auth` share. */
export interface SharedState {
  hasher: Hasher & HasherInternals;
  throttle: Throttle;
  minimumFailureTime: MinimumFailureTime;
  columnGuard: ColumnGuard;
  /** Present only with the `secondFactor` option. */
  factorCodec: FactorCodec | undefined;
  /** Keeps writes that would race each other in order, within this process. */
  writeQueue: KeyedQueue;
  /** The mails that have been started and have not ended, for `flush`. */
  pendingMail: Set<Promise<unknown>>;
  /** The kinds of warning that have been printed already. */
  warned: Set<string>;
}

/** Everything that one call of a flow works with. */
export interface Context<User> extends SharedState {
  options: Omit<AuthOptions<User>, 'store' | 'sendToken'>;
  store: ScopedStore<User>;
  scope: string | undefined;
  ip: string | undefined;
  userAgent: unknown;
  signal: AbortSignal | undefined;
  /** Whether the app's own code sees a login before its session starts. */
  appSeesLogin: boolean;
  sessionTag: string | undefined;
  tokenKey: Uint8Array | undefined;
  emit: Emit;
  sendToken?(message: Parameters<NonNullable<AuthOptions<User>['sendToken']>>[0]): unknown;
}

export function createSharedState<User>({
  hasher = createHasher(),
  throttle = {},
  secondFactor,
}: AuthOptions<User>): SharedState {
  return {
    hasher: { ...hasher, ...internalsOf(hasher) },
    throttle: new Throttle(throttle),
    minimumFailureTime: new MinimumFailureTime(),
    columnGuard: new ColumnGuard(),
    factorCodec: secondFactor && new FactorCodec(secondFactor),
    writeQueue: new KeyedQueue(),
    pendingMail: new Set(),
    warned: new Set(),
  };
}

export function createContext<User>(
  options: AuthOptions<User>,
  shared: SharedState,
  caller: Caller,
): Context<User> {
  const { signal } = caller;
  // Some session stores turn an absent field into null.
  const scope = caller.scope ?? undefined;
  if (scope !== undefined && typeof scope !== 'string') throw invalidArgument('scope', 'a string');
  const ip = typeof caller.ip === 'string' && caller.ip !== '' ? caller.ip : undefined;
  const emit: Emit = (event) => announce(defined({ scope, ip, ...event }), options.onEvent, shared.warned);
  // The fields are listed, because a spread here would be a quarter of core's work on a signed-in request.
  return {
    hasher: shared.hasher,
    throttle: isTestMode() ? new Throttle(false) : shared.throttle,
    minimumFailureTime: shared.minimumFailureTime,
    columnGuard: shared.columnGuard,
    factorCodec: shared.factorCodec,
    writeQueue: shared.writeQueue,
    pendingMail: shared.pendingMail,
    warned: shared.warned,
    options,
    store: new ScopedStore(options.store, scope, emit),
    scope,
    ip,
    userAgent: caller.userAgent,
    signal,
    appSeesLogin: !(STARTS_SESSION in caller),
    sessionTag: (caller as { [SESSION_TAG]?: string })[SESSION_TAG],
    tokenKey: options.tokenSecret === undefined ? undefined : Buffer.from(options.tokenSecret),
    emit,
    sendToken: options.sendToken,
  };
}
