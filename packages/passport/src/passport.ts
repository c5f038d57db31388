// Types for the parts of Passport that the strategy uses, so that apps need not install @types/passport-local.
import type { IncomingMessage, ServerResponse } from 'node:http';
import passportLocal from 'passport-local';

export interface PassportRequest extends IncomingMessage {
  hostname: string;
  params: Record<string, string>;
  body?: unknown;
  res?: ServerResponse;
}

export type Done = (error: unknown, user?: unknown, info?: unknown) => void;

/** Passport adds these to a copy of the strategy for each request. */
export interface Actions {
  success(user: unknown, info?: unknown): void;
  fail(info: unknown, status?: number): void;
  error(error: unknown): void;
}

export const LocalStrategy = passportLocal.Strategy as unknown as new (
  options: object,
  verify: () => void,
) => { name: string };
