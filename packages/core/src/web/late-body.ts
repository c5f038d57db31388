// Express and Fastify look the user up before the body has been read. A client can hold its body back for as long
// as it likes, so that the route runs after its login has ended. The guards therefore check such a request again.

const SECOND_CHECK = Symbol.for('saltcellar.request.secondCheck');

interface Request {
  /** Node sets this once the whole body has arrived. Fastify has Node's request in `raw`. */
  complete?: boolean;
  raw?: { complete?: boolean };
  [SECOND_CHECK]?: (() => Promise<boolean>) | undefined;
}

/** Called when a login has been accepted. `isStillSignedIn` is kept only if the body is still on its way. */
export function noteIfBodyIsPending(request: Request, isStillSignedIn: () => Promise<boolean>): void {
  if ((request.raw ?? request).complete === false) request[SECOND_CHECK] = isStillSignedIn;
}

/** Undefined if the first check still stands. Otherwise it resolves to whether the user is still signed in. */
export function checkAgain(request: Request): Promise<boolean> | undefined {
  return request[SECOND_CHECK]?.();
}
