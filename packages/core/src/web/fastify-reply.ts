// Both the Fastify adapter and Nest on Fastify need this.

/** The part of Fastify's reply that is used here. Awaiting a reply waits until its response has ended. */
export interface FastifyReplyLike {
  sent: boolean;
  raw: { destroyed: boolean; once(event: 'close', listener: () => void): unknown };
  hijack(): unknown;
  then(onEnded: () => void, onFailed: (error: Error) => void): void;
}

/**
 * Waits for an answer that has been begun, and makes sure that Fastify does nothing more with the request.
 *
 * The wait also ends when the client disconnects. If an `onSend` hook is still at work then, the reply does not
 * count as sent, and Fastify would go on to run the route's handler, or to send a second answer. Hijacking the
 * reply prevents both.
 */
export async function finishFastifyReply(reply: FastifyReplyLike): Promise<void> {
  await new Promise<unknown>((resolve) => reply.then(() => resolve(undefined), resolve));
  if (!reply.sent) reply.hijack();
}

/**
 * For a reply that Nest will send. On older versions of Fastify, a client that leaves while an `onSend` hook is at work gets
 * a second reply, which ends the process. A login is slow enough for anyone to arrange that.
 */
export function dropReplyIfClientLeaves(response: object | undefined): void {
  if (!response || !('hijack' in response)) return;
  const reply = response as FastifyReplyLike;
  function drop(): void {
    if (!reply.sent) reply.hijack();
  }
  if (reply.raw.destroyed) drop();
  else reply.raw.once('close', drop);
}
