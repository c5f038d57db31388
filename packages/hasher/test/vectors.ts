import { existsSync, readFileSync } from 'node:fs';
import { createHasher } from '@saltcellar/hasher';

const readLines = (url) =>
  readFileSync(url, 'utf8')
    .trim()
    .split('\n')
    .map((line, index) => {
      const vector = JSON.parse(line);
      return {
        ...vector,
        name: `${vector.kind} (line ${index + 1})`,
        stored: { hash: vector.hash, salt: vector.salt },
      };
    });

/** Made for this project by running each vector's `producer`. */
export const produced = readLines(new URL('fixtures/produced.jsonl', import.meta.url));

/** Other projects' own test values are not ours to ship. They are read from beside the checkout, if there. */
const publishedFile = new URL('../../../../shared/vectors/published.jsonl', import.meta.url);
export const published = existsSync(publishedFile) ? readLines(publishedFile) : [];

export const CHEAP = { format: 'argon2', memoryCost: 64, timeCost: 1 };
export const KEYS = {
  k1: Buffer.alloc(32, 1).toString('base64'),
  k2: Buffer.alloc(32, 2).toString('base64'),
};

export const cheapHasher = (options = {}) => createHasher({ current: CHEAP, ...options });
export const hasherFor = (vector, options = {}) =>
  cheapHasher({ legacy: vector.legacy ? [vector.legacy] : [], ...options });

/** Changed at the start, since some formats ignore the end. */
export const wrong = (password) => `x${password}`;

export const vectorOf = (kind, test = () => true) =>
  produced.find((vector) => vector.kind === kind && test(vector));
export const oneOfEachKind = [
  ...new Map(produced.toReversed().map((vector) => [vector.kind, vector])).values(),
];
