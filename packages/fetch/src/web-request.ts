// Gives a Fetch `Request` the shape of Express's and Fastify's requests, which is what core reads.
import {
  BODY_ERRORS,
  declaresLargeBody,
  invalidArgument,
  isLoopback,
  MAX_BODY_BYTES,
  type WebRequest,
} from '@saltcellar/core/internal';

export interface FetchWebRequest extends WebRequest {
  request: Request;
}

export function toWebRequest(request: Request, ip?: string): FetchWebRequest {
  const url = new URL(request.url);
  const headers: Record<string, string> = { host: url.host, ...Object.fromEntries(request.headers) };
  // Fetch has no setting for trusted proxies. A client that forges this header exposes only its own password.
  const isHttps = url.protocol === 'https:' || /^https\s*(,|$)/i.test(headers['x-forwarded-proto'] ?? '');
  // Next adds proxy headers to every request, so a local request is recognised by its host and IP address.
  const isLocal = /^(localhost|127\.0\.0\.1|\[::1\])(:\d+)?$/.test(headers.host ?? '') && isLoopback(ip);
  return {
    request,
    headers,
    ip,
    // Having `ips` tells core that a proxy is trusted. The app decided that when it chose the IP address.
    ips: [],
    protocol: isHttps || isLocal ? 'https' : 'http',
    abortSignal: request.signal,
  };
}

/** Stops at the size limit, even if Content-Length says less. Resolves to an error message if it cannot read. */
export async function readBody(webRequest: FetchWebRequest): Promise<string | undefined> {
  const { body, bodyUsed } = webRequest.request;
  if (bodyUsed)
    throw invalidArgument(
      'request',
      'a Request whose body has not been read. Call handle() before you read the body, or read it from request.clone()',
    );
  if (declaresLargeBody(webRequest)) return BODY_ERRORS.tooLarge;
  const chunks: Uint8Array[] = [];
  let size = 0;
  try {
    for await (const chunk of (body ?? []) as AsyncIterable<Uint8Array>) {
      size += chunk.length;
      if (size > MAX_BODY_BYTES) return BODY_ERRORS.tooLarge;
      chunks.push(chunk);
    }
  } catch {
    return BODY_ERRORS.unreadable;
  }
  webRequest.body = Buffer.concat(chunks);
  return undefined;
}
