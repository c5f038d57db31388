// Judgements about how a request arrived, made once for all adapters.
import { foldAddress } from '../throttle/keys.js';

/** What Express's and Fastify's requests have in common. */
export interface WebRequest {
  body?: unknown;
  headers?: Record<string, string | string[] | undefined>;
  ip?: string | undefined;
  ips?: string[] | undefined;
  protocol?: string;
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

function header(request: WebRequest, name: string): string | undefined {
  return request.headers?.[name]?.toString();
}

const isProxied = (request: WebRequest): boolean =>
  PROXY_HEADERS.some((name) => header(request, name) !== undefined);

/** Fastify has `ips` only when it trusts a proxy. */
const trustsProxy = ({ app, ips }: WebRequest): boolean => Boolean(app?.get ? app.get('trust proxy') : ips);

export const isFromUntrustedProxy = (request: WebRequest): boolean =>
  isProxied(request) && !trustsProxy(request);

export const addressOf = ({ ip, socket }: WebRequest): string | undefined => ip ?? socket?.remoteAddress;

function isLoopback(address: string | undefined): boolean {
  return address === '::1' || (address !== undefined && /^127(\.\d+){3}$/.test(foldAddress(address)));
}

/** HTTPS, or a client on this machine. A proxy on this machine is not such a client. */
export function isPrivateChannel(request: WebRequest): boolean {
  if (request.protocol === 'https' || request.socket?.encrypted) return true;
  return !isProxied(request) && isLoopback(request.socket?.remoteAddress) && isLoopback(addressOf(request));
}

/** Whether to refuse this as sent by a browser for another origin. Other clients send neither header. */
export function isCrossSite(
  request: WebRequest,
  allowedOrigins: readonly string[],
  hasSession: boolean,
): boolean {
  // With no session there is no cookie to ride on, and a cross-site JSON post is for CORS to allow.
  if (!hasSession && /^application\/json\s*(;|$)/i.test(header(request, 'content-type') ?? '')) return false;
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
