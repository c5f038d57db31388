// How tokens get to a client and back: in the JSON and the Authorization header, or in cookies.
import { defined } from '@saltcellar/hasher/internal';
import { issueAccessToken, recordInToken, tokenIn, type Bearer, type Tokens } from './bearer.js';
import type { RouteOptions } from './options.js';
import { RealmTokens } from './realm-tokens.js';
import type { RequestReader } from './request-reader.js';
import type { SessionRecord } from './sessions.js';
import { TokenCookies } from './token-cookies.js';
import { header, isCrossSite, type WebRequest } from './transport.js';

/** What a reply gains when a login starts or ends. */
export interface Delivery {
  /** Fields of its JSON. */
  tokens: Tokens;
  /** The values of its Set-Cookie headers. */
  cookies: string[];
}

export type TransportOptions = Pick<
  RouteOptions<unknown, unknown, unknown>,
  'bearer' | 'cookie' | 'allowedOrigins'
> & {
  requireHttps?: boolean;
};

export class TokenTransport<Request extends object> {
  /** Present only with the `cookie` option. */
  readonly cookies: TokenCookies | undefined;
  /** Present only with the `devices` option. */
  readonly refreshTokens: RealmTokens | undefined;
  readonly #reader: RequestReader<unknown, Request>;
  readonly #bearer: Bearer;
  readonly #allowedOrigins: readonly string[];

  constructor(reader: RequestReader<unknown, Request>, bearer: Bearer, options: TransportOptions) {
    const { cookie, allowedOrigins = [], requireHttps } = options;
    const { devices, tokenSecret } = reader.authOptions ?? {};
    this.#reader = reader;
    this.#bearer = bearer;
    this.#allowedOrigins = allowedOrigins;
    if (cookie) this.cookies = new TokenCookies({ cookie, realm: reader.realm, devices, requireHttps });
    if (devices && tokenSecret) this.refreshTokens = new RealmTokens(tokenSecret, reader.realm);
  }

  /** A page of any site may open a WebSocket and read its answers, so such a request's cookie is ignored. */
  #cookieTokenIn(request: WebRequest): string | undefined {
    if (!this.cookies) return undefined;
    const isHandshake = request.isHandshake === true || /websocket/i.test(header(request, 'upgrade') ?? '');
    if (isHandshake && isCrossSite(request, this.#allowedOrigins, true)) return undefined;
    return this.cookies.read(request).accessToken;
  }

  hasAccessToken(request: Request): boolean {
    return (tokenIn(request) ?? this.#cookieTokenIn(request)) !== undefined;
  }

  /** The login in an access token, if the token is valid and is for this kind of user. */
  async recordOf(token: string | undefined): Promise<SessionRecord | undefined> {
    const record = await recordInToken(this.#bearer, token);
    return record && this.#reader.isOwnRecord(record) ? record : undefined;
  }

  /** The login in the Authorization header, or else the one in the cookie. */
  async recordIn(request: Request): Promise<SessionRecord | undefined> {
    const record = await this.recordOf(tokenIn(request));
    return record || !this.cookies ? record : this.recordOf(this.#cookieTokenIn(request));
  }

  /** The refresh token as the client sent it: in its cookie with that option, and in the body without. */
  refreshTokenIn(request: Request): unknown {
    if (this.cookies) return this.cookies.read(request).refreshToken;
    // A form sends an empty field for one that was left out.
    return this.#reader.field(request, 'refreshToken') || undefined;
  }

  /** The request's refresh token, as the `refresh` flow takes it. */
  refreshTokenForFlow(request: Request, scope: string | undefined): unknown {
    return this.refreshTokens?.forFlow(this.refreshTokenIn(request), scope);
  }

  /** The login that the request's refresh token names. It may have ended. */
  refreshRecordIn(request: Request): SessionRecord | undefined {
    const tenant = this.#reader.tenantOf(request);
    const login = tenant && this.refreshTokens?.loginIn(this.refreshTokenIn(request), tenant.scope);
    return login && { id: login.id, tag: login.tag, ...tenant };
  }

  /** The logins that the request's cookies hold. The access token may have expired before the refresh token. */
  async recordsInCookies(request: Request): Promise<SessionRecord[]> {
    if (!this.cookies) return [];
    const records = [await this.recordOf(this.#cookieTokenIn(request)), this.refreshRecordIn(request)];
    return records.filter((record) => record !== undefined);
  }

  async issue(record: SessionRecord, refreshTokenOfFlow: string | undefined): Promise<Delivery> {
    const accessToken = await issueAccessToken(this.#bearer, record);
    const refreshToken = this.refreshTokens?.forClient(refreshTokenOfFlow, record.scope);
    const tokens = { accessToken, ...defined({ refreshToken }) };
    return this.cookies ? { tokens: {}, cookies: this.cookies.write(tokens) } : { tokens, cookies: [] };
  }
}
