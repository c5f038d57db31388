// The user's phone, played by a library that the product does not use.
import { createGuardrails, generateSync } from 'otplib';

export const KEYS = {
  k1: Buffer.alloc(32, 1).toString('base64'),
  k2: Buffer.alloc(32, 2).toString('base64'),
};
export const secondFactor = { issuer: 'Acme', current: 'k1', keys: { k1: KEYS.k1 } };

const guardrails = createGuardrails({ MIN_SECRET_BYTES: 10 });

/** The code that it shows now, or so many steps from now. A step is 30 seconds, unless `parameters` says otherwise. */
export function codeOf(secret: string, steps = 0, { period = 30, ...parameters } = {}): string {
  const epoch = Math.floor(Date.now() / 1000) + steps * period;
  return generateSync({ secret, epoch, period, guardrails, ...parameters });
}
