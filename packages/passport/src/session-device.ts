// With `devices`, remembers which login the request's session holds, so that a logout or a new login can revoke it.
// Passport offers no way to read it, and shows it only to `deserializeUser`.
import type { RequestReader, SessionRecord } from '@saltcellar/core/internal';

export interface SessionDevice {
  record: SessionRecord;
  /** That of the strategy which made the login. An app with two kinds of user has two. */
  reader: Pick<RequestReader<unknown, object>, 'revoke' | 'devices'>;
}

const DEVICE = Symbol.for('saltcellar.passport.device');

type Request = { [DEVICE]?: SessionDevice | undefined };

export const sessionDeviceOf = (req: object): SessionDevice | undefined => (req as Request)[DEVICE];

export function setSessionDevice(req: object, device: SessionDevice | undefined): void {
  (req as Request)[DEVICE] = device;
}

/** For `serializeUser`: the session is about to hold `next`, or the login of another strategy. */
export async function replaceSessionDevice(req: object, next: SessionDevice | undefined): Promise<void> {
  const previous = sessionDeviceOf(req);
  setSessionDevice(req, next);
  if (previous && previous.record.tag !== next?.record.tag)
    await previous.reader.devices?.discard(previous.record);
}
