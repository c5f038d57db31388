// The flows know nothing of realms, and two kinds of user may share a `tokenSecret` and even a table. So the
// routes of a realm sign its refresh tokens again, with a key of that realm, and undo this when one comes back.
import { hmacOf } from '@saltcellar/hasher/internal';
import { isToken } from '../input.js';
import { claimsOfRefreshToken, refreshTokenOf, type RefreshClaims } from '../validity/refresh-tokens.js';

type Scope = string | undefined;

function claimsOf(token: unknown, tokenKey: Uint8Array, scope: Scope): RefreshClaims | undefined {
  return isToken(token) ? claimsOfRefreshToken({ tokenKey, scope }, token) : undefined;
}

export class RealmTokens {
  readonly #flowKey: Uint8Array;
  readonly #realmKey: Uint8Array;

  constructor(tokenSecret: string | Uint8Array, realm: string | undefined) {
    this.#flowKey = Buffer.from(tokenSecret);
    const message = Buffer.from(JSON.stringify(['realm', realm]));
    this.#realmKey = realm === undefined ? this.#flowKey : hmacOf('sha256', this.#flowKey, message);
  }

  /** What to give the client in place of a flow's refresh token. */
  forClient(token: unknown, scope: Scope): string | undefined {
    const claims = claimsOf(token, this.#flowKey, scope);
    return claims && refreshTokenOf({ tokenKey: this.#realmKey, scope }, claims);
  }

  /** The login that a client's refresh token names, or undefined if the token is not of this realm and tenant. */
  loginIn(token: unknown, scope: Scope): RefreshClaims | undefined {
    return claimsOf(token, this.#realmKey, scope);
  }

  /** What to give a flow in place of a client's refresh token. The flow counts and refuses one that is not ours. */
  forFlow(token: unknown, scope: Scope): unknown {
    const claims = this.loginIn(token, scope);
    if (claims) return refreshTokenOf({ tokenKey: this.#flowKey, scope }, claims);
    return isToken(token) ? 'foreign' : token;
  }
}
