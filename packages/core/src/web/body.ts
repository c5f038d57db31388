// Turns a body that arrived as bytes into fields, and says why one could not be.
import { parse as parseForm } from 'node:querystring';
import { isRecord } from '@saltcellar/hasher/internal';
import { header, isJson, type WebRequest } from './transport.js';

/** As Express's own parsers have it. */
export const MAX_BODY_BYTES = 102_400;

/** None quotes the body, which holds a password. */
export const BODY_FAULTS = {
  tooLarge: 'The body is larger than 100 kB.',
  unreadable: 'The body is not valid JSON or form data.',
  multipart: 'A multipart body is not read. Send JSON or a URL-encoded form.',
  otherType: 'Send the body as application/json or application/x-www-form-urlencoded.',
};

const isForm = (request: WebRequest): boolean =>
  /^application\/x-www-form-urlencoded\s*(;|$)/i.test(header(request, 'content-type') ?? '');

/** Serverless hosts and `express.raw()` leave bytes or text in `body`. Gives the fault, if it cannot be read. */
export function parseRawBody(request: WebRequest): string | undefined {
  const { body } = request;
  if (typeof body !== 'string' && !ArrayBuffer.isView(body)) return undefined;
  if (Buffer.byteLength(body as Uint8Array) > MAX_BODY_BYTES) return BODY_FAULTS.tooLarge;
  const text = typeof body === 'string' ? body : new TextDecoder().decode(body as Uint8Array);
  try {
    if (isForm(request) || text === '') request.body = { ...parseForm(text) };
    else if (isJson(request)) request.body = JSON.parse(text);
    return undefined;
  } catch {
    return BODY_FAULTS.unreadable;
  }
}

/** Why a request has no fields at all, if its type is the reason. */
export function faultOfType(request: WebRequest): string | undefined {
  const { body } = request;
  const type = header(request, 'content-type');
  const hasFields = isRecord(body) && !ArrayBuffer.isView(body) && Object.keys(body).length > 0;
  if (type === undefined || hasFields || isJson(request) || isForm(request)) return undefined;
  return /^multipart\//i.test(type) ? BODY_FAULTS.multipart : BODY_FAULTS.otherType;
}
