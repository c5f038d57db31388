import { createHasher, type Hasher } from '@saltcellar/hasher';
import {
  defined,
  internalsOf,
  invalidArgument,
  isTestMode,
  type HasherInternals,
} from '@saltcellar/hasher/internal';
import { FailureFloor } from './deadline.js';
import { announce, type Emit } from './events.js';
import type { AuthOptions } from './options.js';
import { Vault } from './second-factor/vault.js';
import { ColumnGuard } from './store/column-guard.js';
import { ScopedStore } from './store/scoped-store.js';
import { Throttle } from './throttle/throttle.js';

/** What every flow may be told about its caller. */
export interface Caller {
  /** The tenant's name. It goes to the store, and is bound into throttle keys, tokens and tags. */
  scope?: string | undefined;
  /** The client's address, for the throttle. */
  ip?: string | undefined;
  /** Aborting it takes the request out of the hashing queue; the flow then resolves to `busy`. */
  signal?: AbortSignal | undefined;
}

/** Marks a call by one of our routes that starts the session with no `onLogin`, so the app cannot step in. */
export const STARTS_SESSION: unique symbol = Symbol.for('saltcellar.caller.startsSession');

/** What must outlive a request. */
export interface Memory {
  hasher: Hasher & HasherInternals;
  throttle: Throttle;
  floor: FailureFloor;
  column: ColumnGuard;
  vault: Vault | undefined;
  /** The sign-ups that are being written, by name. */
  signUps: Map<string, Promise<unknown>>;
  warned: Set<string>;
}

/** Everything that one call of a flow works with. */
export interface Context<User> extends Memory {
  options: Omit<AuthOptions<User>, 'store' | 'sendToken'>;
  store: ScopedStore<User>;
  scope: string | undefined;
  ip: string | undefined;
  signal: AbortSignal | undefined;
  /** Whether the app's own code sees a login before its session starts. */
  appSeesLogin: boolean;
  tokenKey: Uint8Array | undefined;
  emit: Emit;
  sendToken?(message: Parameters<NonNullable<AuthOptions<User>['sendToken']>>[0]): unknown;
}

export function createMemory<User>({
  hasher = createHasher(),
  throttle = {},
  secondFactor,
}: AuthOptions<User>): Memory {
  return {
    hasher: { ...hasher, ...internalsOf(hasher) },
    throttle: new Throttle(throttle),
    floor: new FailureFloor(),
    column: new ColumnGuard(),
    vault: secondFactor && new Vault(secondFactor),
    signUps: new Map(),
    warned: new Set(),
  };
}

export function createContext<User>(
  options: AuthOptions<User>,
  memory: Memory,
  caller: Caller,
): Context<User> {
  const { signal } = caller;
  // Some session stores turn an absent field into null.
  const scope = caller.scope ?? undefined;
  if (scope !== undefined && typeof scope !== 'string') throw invalidArgument('scope', 'a string');
  const ip = typeof caller.ip === 'string' && caller.ip !== '' ? caller.ip : undefined;
  const emit: Emit = (event) => announce(defined({ scope, ip, ...event }), options.onEvent, memory.warned);
  return {
    ...memory,
    ...(isTestMode() && { throttle: new Throttle(false) }),
    options,
    store: new ScopedStore(options.store, scope, emit),
    scope,
    ip,
    signal,
    appSeesLogin: !(STARTS_SESSION in caller),
    tokenKey: options.tokenSecret === undefined ? undefined : Buffer.from(options.tokenSecret),
    emit,
    sendToken: options.sendToken,
  };
}
