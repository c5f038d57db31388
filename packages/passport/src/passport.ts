// The parts of Passport that the strategy meets, typed here so that users need no type packages of ours.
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

/** Passport deletes the record of a session that has no user. This lets it delete from a stand-in, once. */
export function shieldRecord({ session = {} }: { session?: Record<string, unknown> }, record: unknown): void {
  for (const [key, entry] of Object.entries(session)) {
    if ((entry as { user?: unknown } | null)?.user !== record) continue;
    session[key] = new Proxy(entry as object, { deleteProperty: () => Reflect.set(session, key, entry) });
  }
}
