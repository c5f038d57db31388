// Reads the body of a request to one of the routes.
import { BODY_ERRORS, declaresLargeBody, hasParsedType, MAX_BODY_BYTES } from '@saltcellar/core/internal';
import express, { type Request, type Response } from 'express';

const parseJson = express.json();
const parseForm = express.urlencoded({ extended: false });

/** Resolves to an error message if the body cannot be read. The parser's own error would quote the password. */
export async function readBody(req: Request, res: Response): Promise<string | undefined> {
  if (req.readableEnded || !hasParsedType(req)) return undefined;
  // Express's parsers report a body that is too large only after all of it has arrived, so we measure it too.
  if (declaresLargeBody(req)) return BODY_ERRORS.tooLarge;

  return new Promise((resolve) => {
    const parse = req.is('json') ? parseJson : parseForm;
    parse(req, res, (error?: { status?: number }) => {
      if (!error) resolve(undefined);
      else resolve(error.status === 413 ? BODY_ERRORS.tooLarge : BODY_ERRORS.unreadable);
    });

    let receivedBytes = 0;
    req.on('data', (chunk: Buffer) => {
      receivedBytes += chunk.length;
      if (receivedBytes > MAX_BODY_BYTES) resolve(BODY_ERRORS.tooLarge);
    });
  });
}
