// Reading a request's body, and telling whether a hook has answered it.
import express, { type Request, type Response } from 'express';

const PARSERS = [express.json(), express.urlencoded({ extended: false })];
/** These begin an answer that may not have sent its headers by the time the hook returns. */
const LATE_ANSWERS = ['render', 'sendFile', 'end'] as const;

/** Resolves to whether the body could be read. A parser's error quotes the body, so it goes no further. */
export async function readBody(req: Request, res: Response): Promise<boolean> {
  for (const parse of PARSERS) {
    if (req.readableEnded) break;
    if (await new Promise((resolve) => parse(req, res, resolve))) return false;
  }
  return true;
}

/** Returns a test of whether anything has begun to answer. A miss would start a session meant to be held back. */
export function watchForAnswer(res: Response, beforeAnswer?: () => void): () => boolean {
  let hasAnswered = false;
  const note = (): void => {
    hasAnswered = true;
    beforeAnswer?.();
  };
  res.once('pipe', note);
  for (const name of LATE_ANSWERS) {
    const method = (res[name] as (...parameters: unknown[]) => unknown).bind(res);
    Object.assign(res, {
      [name]: (...parameters: unknown[]): unknown => {
        note();
        return method(...parameters);
      },
    });
  }
  return () => hasAnswered || res.headersSent;
}
