// With the `cookie` option, the tokens travel in cookies that a page's scripts cannot read.
import { checkOptions, invalidOption, is, type Schema } from '@saltcellar/hasher/internal';
import { parseCookie, stringifySetCookie } from 'cookie';
import { deviceLimitsOf, type DeviceOptions } from '../devices/options.js';
import type { Tokens } from './bearer.js';
import { header, type WebRequest } from './transport.js';

/** The settings of the `cookie` option. */
export interface CookieOptions {
  /**
   * The name of the access token's cookie. Default: `saltcellar`, or `saltcellar-admin` for the realm `admin`.
   * With a `domain`, a dot and the domain follow. The refresh token's cookie has this name followed by `.refresh`.
   */
  name?: string;
  /** How long the browser keeps the access token. Default: until it closes. The token's own expiry still holds. */
  maxAgeSeconds?: number;
  /** Sends the cookies to this domain and all its subdomains. Default: only to the host that set them. */
  domain?: string;
}

interface Setup {
  cookie: true | CookieOptions;
  realm: string | undefined;
  devices: boolean | DeviceOptions | undefined;
  requireHttps: boolean | undefined;
}

const DAY_SECONDS = 86_400;
/** Browsers keep no cookie for longer than 400 days. */
const MAX_AGE_SECONDS = 400 * DAY_SECONDS;

const matches = (pattern: RegExp) => (value: unknown) => typeof value === 'string' && pattern.test(value);

const SCHEMA: Schema<CookieOptions> = {
  name: is.rule('a name of letters, digits, dots, hyphens and underscores', matches(/^[\w.-]+$/)),
  maxAgeSeconds: is.integer(1, MAX_AGE_SECONDS),
  domain: is.rule(
    'a domain such as "example.com", with no scheme or port',
    matches(/^(?!.*-(\.|$))\.?[a-z\d][a-z\d-]{0,62}(\.[a-z\d][a-z\d-]{0,62})*$/i),
  ),
};

/** A logout cannot delete a cookie that was set under another `domain`, so that cookie must not be read either. */
function defaultName(realm: string | undefined, domain: string | undefined): string {
  const name = realm === undefined ? 'saltcellar' : `saltcellar-${realm}`;
  return domain === undefined ? name : `${name}.${domain.replace(/^\./, '')}`;
}

export class TokenCookies {
  readonly #options: CookieOptions;
  readonly #name: string;
  readonly #refreshName: string;
  /** Undefined without the `devices` option, which is what makes refresh tokens. */
  readonly #refreshSeconds: number | undefined;
  readonly #isAlwaysSecure: boolean;

  constructor({ cookie, realm, devices, requireHttps }: Setup) {
    this.#options = cookie === true ? {} : cookie;
    checkOptions('cookie', this.#options, SCHEMA);
    this.#name = this.#options.name ?? defaultName(realm, this.#options.domain);
    this.#refreshName = `${this.#name}.refresh`;
    if (/^__Host-/i.test(this.#name) && this.#options.domain)
      throw invalidOption(
        'cookie: browsers refuse a "__Host-" cookie that has a domain. Leave one of them out.',
      );

    const idleSeconds = devices ? Math.ceil(deviceLimitsOf(devices).idleDays * DAY_SECONDS) : undefined;
    this.#refreshSeconds = idleSeconds && Math.min(idleSeconds, MAX_AGE_SECONDS);
    // Browsers refuse a cookie with one of these prefixes unless it is Secure.
    this.#isAlwaysSecure = requireHttps === true || /^__(Host|Secure)-/i.test(this.#name);
  }

  read(request: WebRequest): Tokens {
    // Of two cookies with one name, a browser sends the older first, and the parser keeps the first that it meets.
    const newestFirst = (header(request, 'cookie') ?? '').split(';').reverse().join(';');
    const cookies = parseCookie(newestFirst);
    return {
      accessToken: cookies[this.#name] || undefined,
      refreshToken: cookies[this.#refreshName] || undefined,
    };
  }

  /** The values of the Set-Cookie headers that store these tokens. The cookie of an absent token is deleted. */
  write({ accessToken, refreshToken }: Tokens): string[] {
    const cookies = [this.#setCookie(this.#name, accessToken, this.#options.maxAgeSeconds)];
    if (this.#refreshSeconds)
      cookies.push(this.#setCookie(this.#refreshName, refreshToken, this.#refreshSeconds));
    return cookies;
  }

  #setCookie(name: string, token: string | undefined, maxAge: number | undefined): string {
    return stringifySetCookie({
      name,
      value: token ?? '',
      maxAge: token === undefined ? 0 : maxAge,
      domain: this.#options.domain,
      path: '/',
      httpOnly: true,
      secure: this.#isAlwaysSecure || process.env.NODE_ENV === 'production',
      sameSite: 'lax',
    });
  }
}

/** What Express's response and Fastify's reply have in common. */
interface HeaderMethods {
  getHeader(name: string): unknown;
  removeHeader(name: string): unknown;
  header(name: string, value: unknown[]): unknown;
}

/** Adds Set-Cookie headers to a response of Express or Fastify, and keeps those that the app has set. */
export function appendCookies(response: object, cookies: readonly string[]): void {
  if (cookies.length === 0) return;
  const host = response as HeaderMethods;
  const existing = [host.getHeader('set-cookie') ?? []].flat();
  // Express's `header` replaces the values. Fastify's adds to them, but overlooks those on Node's own response.
  host.removeHeader('set-cookie');
  host.header('set-cookie', [...existing, ...cookies]);
}
