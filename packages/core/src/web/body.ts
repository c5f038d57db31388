// Parses a request body that arrived as bytes or text, and explains why a body cannot be read.
import { parse as parseForm } from 'node:querystring';
import { isRecord } from '@saltcellar/hasher/internal';
import { header, isJson, type WebRequest } from './transport.js';

/** The same limit as Express's own body parsers have. */
export const MAX_BODY_BYTES = 102_400;

/** These messages never quote the body, because it holds a password. */
export const BODY_ERRORS = {
  tooLarge: 'The body is larger than 100 kB.',
  unreadable: 'The body is not valid JSON or form data.',
  multipart: 'A multipart body is not read. Send JSON or a URL-encoded form.',
  otherType: 'Send the body as application/json or application/x-www-form-urlencoded.',
};

const isForm = (request: WebRequest): boolean =>
  /^application\/x-www-form-urlencoded\s*(;|$)/i.test(header(request, 'content-type') ?? '');

/** Whether the body is of a type that the routes parse: JSON or a URL-encoded form. */
export const hasParsedType = (request: WebRequest): boolean => isJson(request) || isForm(request);

/** Such a body can be refused before any of it is read. */
export const declaresLargeBody = (request: WebRequest): boolean =>
  Number(header(request, 'content-length')) > MAX_BODY_BYTES;

/**
 * Serverless hosts and `express.raw()` leave bytes or text in `request.body`. This replaces them with the parsed
 * fields. It returns an error message if they cannot be parsed.
 */
export function parseRawBody(request: WebRequest): string | undefined {
  const { body } = request;
  if (typeof body !== 'string' && !ArrayBuffer.isView(body)) return undefined;
  if (Buffer.byteLength(body as Uint8Array) > MAX_BODY_BYTES) return BODY_ERRORS.tooLarge;
  const text = typeof body === 'string' ? body : new TextDecoder().decode(body as Uint8Array);
  try {
    if (isForm(request) || text === '') request.body = { ...parseForm(text) };
    else if (isJson(request)) request.body = JSON.parse(text);
    return undefined;
  } catch {
    return BODY_ERRORS.unreadable;
  }
}

/** The error message for a request that has no fields because we do not read its Content-Type. */
export function contentTypeError(request: WebRequest): string | undefined {
  const { body } = request;
  const type = header(request, 'content-type');
  const hasFields = isRecord(body) && !ArrayBuffer.isView(body) && Object.keys(body).length > 0;
  if (type === undefined || hasFields || hasParsedType(request)) return undefined;
  return /^multipart\//i.test(type) ? BODY_ERRORS.multipart : BODY_ERRORS.otherType;
}
