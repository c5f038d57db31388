// The pieces from which tests make rows as an old app would, without the formula machinery.
import { createHash } from 'node:crypto';
import { createHasher } from '@saltcellar/hasher';

export const bytes = (...parts) => Buffer.concat(parts.map((part) => Buffer.from(part)));
export const raw = (name, ...parts) =>
  createHash(name)
    .update(bytes(...parts))
    .digest();
export const hex = (name, ...parts) => raw(name, ...parts).toString('hex');
export const base64 = (...parts) => bytes(...parts).toString('base64');
export const times = (count, start, step) => Array.from({ length: count }).reduce(step, start);
export const bcrypt = (text) => createHasher({ current: { format: 'bcrypt', cost: 4 } }).hash(text);
