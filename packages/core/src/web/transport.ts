// Decides, for all adapters, whether a request came over HTTPS, through a proxy, or from another site.
import { because } from '../results.js';
import { foldAddress } from '../throttle/keys.js';
import type { Refusal } from './replies.js';

/** What Express's and Fastify's requests have in common. */
export interface WebRequest {
  body?: unknown;
  headers?: Record<string, string | string[] | undefined>;
  ip?: string | undefined;
  ips?: string[] | undefined;
  protocol?: string;
  /** On Fetch hosts, this fires when the client disconnects. Other hosts have a socket that closes. */
  abortSignal?: AbortSignal;
  /** Marks a socket.io handshake, which may be a plain HTTP request with no Upgrade header. */
  isHandshake?: boolean;
  app?: { get?(setting: string): unknown };
  socket?: {
    remoteAddress?: string | undefined;
    encrypted?: boolean;
    destroyed?: boolean;
    once?(event: 'close', listener: () => void): unknown;
    off?(event: 'close', listener: () => void): unknown;
  };
}

const PROXY_HEADERS = ['x-forwarded-for', 'x-forwarded-proto', 'forwarded', 'x-real-ip'];

export function header(request: WebRequest, name: string): string | undefined {
  return request.headers?.[name]?.toString();
}

export const isJson = (request: WebRequest): boolean =>
  /^application\/json\s*(;|$)/i.test(header(request, 'content-type') ?? '');

const isProxied = (request: WebRequest): boolean =>
  PROXY_HEADERS.some((name) => header(request, name) !== undefined);

/** Fastify has `ips` only when it trusts a proxy. */
const trustsProxy = ({ app, ips }: WebRequest): boolean => Boolean(app?.get ? app.get('trust proxy') : ips);

export const isFromUntrustedProxy = (request: WebRequest): boolean =>
  isProxied(request) && !trustsProxy(request);

export const ipAddressOf = ({ ip, socket }: WebRequest): string | undefined => ip ?? socket?.remoteAddress;

export function isLoopback(address: string | undefined): boolean {
  return address === '::1' || (address !== undefined && /^127(\.\d+){3}$/.test(foldAddress(address)));
}

/** Whether the request came over HTTPS or from this machine. One that a local proxy passed on is not local. */
export function isSecureConnection(request: WebRequest): boolean {
  if (request.protocol === 'https' || request.socket?.encrypted) return true;
  return !isProxied(request) && isLoopback(request.socket?.remoteAddress) && isLoopback(ipAddressOf(request));
}

/** Whether a page of another origin made this request. Only browsers send `Origin` and `Sec-Fetch-Site`. */
export function isCrossSite(
  request: WebRequest,
  allowedOrigins: readonly string[],
  usesCookie: boolean,
): boolean {
  // Without a login cookie there is nothing to forge, and the app's CORS policy already governs a JSON post.
  if (!usesCookie && isJson(request)) return false;
  const origin = header(request, 'origin');
  if (origin !== undefined && allowedOrigins.includes(origin)) return false;
  const site = header(request, 'sec-fetch-site');
  if (site !== undefined) return site !== 'same-origin' && site !== 'none';
  if (origin === undefined) return false;

  const forwardedHost = trustsProxy(request)
    ? header(request, 'x-forwarded-host')?.split(',')[0]?.trim()
    : undefined;
  const host = forwardedHost ?? header(request, 'host');
  return !URL.canParse(origin) || new URL(origin).host !== host?.toLowerCase();
}

const NULL_ORIGIN =
  'This request has "Origin: null". A site\'s own form sends that over plain HTTP under Referrer-Policy: ' +
  "no-referrer, which is helmet's default. Set that policy to same-origin, or use HTTPS.";

/** The refusal for a cross-site request, or undefined if the request may go on. */
export function refuseCrossSite(
  request: WebRequest,
  allowedOrigins: readonly string[],
  usesCookie: boolean,
): Refusal | undefined {
  if (!isCrossSite(request, allowedOrigins, usesCookie)) return undefined;
  const refusal: Refusal = { ok: false, reason: 'cross-site-request' };
  const mayBeOwnForm =
    header(request, 'origin') === 'null' && header(request, 'sec-fetch-site') === undefined;
  return mayBeOwnForm ? because(refusal, { fault: NULL_ORIGIN }) : refusal;
}

export const hasClientLeft = ({ socket, abortSignal }: WebRequest): boolean =>
  socket?.destroyed === true || abortSignal?.aborted === true;
