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
function readPublished(name) {
  const file = new URL(`../../../../shared/vectors/${name}.jsonl`, import.meta.url);
  return existsSync(file) ? readLines(file) : [];
}
export const published = readPublished('published');

const SELF_NAMING =
  /^(atlassian|defuse|mediawiki|mssql|mysql|nextcloud|npm|ory|ruby-scrypt|scrypt-kdf|shiro1)/;
const NOT_READ = /^(yescrypt|des-crypt|meanjs-old-node)$/;
/** The kinds that are not themselves the name of an entry. */
const ENTRIES = {
  couchdb: { format: 'pbkdf2', algorithm: 'sha1', iterations: 1000 },
  'hashbytes-0x': { format: 'hashbytes-varchar' },
  'kentico-sha2salt': { format: 'kentico' },
  'liferay-pbkdf2': { format: 'liferay' },
  membershipreboot: { format: 'membership-reboot' },
  'umbraco-hmacsha256': { format: 'umbraco' },
  'umbraco-legacy-hmacsha1': { format: 'umbraco' },
  'stytch-scrypt': { format: 'scrypt', cost: 32768 },
};
function entryOf(kind, secret) {
  if (kind === 'membership-encrypted') return { format: 'aspnet-membership', decryptionKey: secret };
  return ENTRIES[kind] ?? { format: kind, ...(secret && { secret }) };
}
const withEntries = (vectors) =>
  vectors
    .filter(({ kind }) => !NOT_READ.test(kind))
    .map(({ kind, secret, ...vector }) => ({
      ...vector,
      kind,
      secret,
      legacy: SELF_NAMING.test(kind) ? undefined : entryOf(kind, secret),
    }));

const homemadeLines = ['homemade', 'cms'].flatMap((name) =>
  readLines(new URL(`fixtures/${name}-produced.jsonl`, import.meta.url)),
);
/** What products assembled themselves, made for this project as each `producer` says. */
export const homemade = withEntries(homemadeLines);
export const homemadePublished = withEntries(readPublished('homemade-published')).map((vector) => {
  // Its source rewrote the salt in standard base64. Stytch itself exports and hashes the URL-safe text.
  if (vector.kind === 'stytch-scrypt') vector.stored.salt = vector.salt.replaceAll('+', '-');
  return vector;
});
export const notRead = homemadeLines.filter(({ kind }) => NOT_READ.test(kind));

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
  [...produced, ...homemade].find((vector) => vector.kind === kind && test(vector));
export const firstOfEachKind = (vectors) => [
  ...new Map(vectors.toReversed().map((vector) => [vector.kind, vector])).values(),
];
export const oneOfEachKind = firstOfEachKind([...produced, ...homemade]);
