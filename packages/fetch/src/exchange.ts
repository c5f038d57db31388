// A Fetch `Request` in the shape that core reads.
import {
  BODY_FAULTS,
  invalidArgument,
  isLoopback,
  MAX_BODY_BYTES,
  type WebRequest,
} from '@saltcellar/core/internal';

export interface Exchange extends WebRequest {
  request: Request;
}

export function exchangeOf(request: Request, ip?: string): Exchange {
  const url = new URL(request.url);
  const headers: Record<string, string> = { host: url.host, ...Object.fromEntries(request.headers) };
  // There is no proxy setting to ask, and a client that lies about HTTPS exposes only its own password.
  const isHttps = url.protocol === 'https:' || /^https\s*(,|$)/i.test(headers['x-forwarded-proto'] ?? '');
  // Next adds proxy headers to every request, so a local one is known by its host and address.
  const isLocal = /^(localhost|127\.0\.0\.1|\[::1\])(:\d+)?$/.test(headers.host ?? '') && isLoopback(ip);
  return {
    request,
    headers,
    ip,
    // The app chose the address, so it has decided which proxy to trust.
    ips: [],
    protocol: isHttps || isLocal ? 'https' : 'http',
    hangUp: request.signal,
  };
}

/** Stops reading at the limit, whatever Content-Length claims. Resolves to the body's fault, if it has one. */
export async function readBody(exchange: Exchange): Promise<string | undefined> {
  const { body, bodyUsed } = exchange.request;
  if (bodyUsed)
    throw invalidArgument(
      'request',
      'one whose body has not been read. Call handle() first, or pass a clone',
    );
  const chunks: Uint8Array[] = [];
  let size = 0;
  try {
    for await (const chunk of (body ?? []) as AsyncIterable<Uint8Array>) {
      size += chunk.length;
      if (size > MAX_BODY_BYTES) return BODY_FAULTS.tooLarge;
      chunks.push(chunk);
    }
  } catch {
    return BODY_FAULTS.unreadable;
  }
  exchange.body = Buffer.concat(chunks);
  return undefined;
}
