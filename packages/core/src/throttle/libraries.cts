// Loaded at first use, since most logins need none of them. CommonJS in both builds, for its `require`.
import type { RateLimiterMemory } from 'rate-limiter-flexible';

export const ipaddr = (): typeof import('ipaddr.js') => require('ipaddr.js');
export const unhomoglyph = (text: string): string => require('unhomoglyph')(text);
/** The package's index would load every other limiter too. */
export const memoryLimiter = (): typeof RateLimiterMemory =>
  require('rate-limiter-flexible/lib/RateLimiterMemory.js');
