// The self-describing strings that many stacks share, and that `current` writes.
import { isDigestAlgorithm } from '../recipes/algorithms/digests.js';
import type { Argon2 } from '../recipes/recipe.js';
import { bcrypt64ToBase64, fromBase64 } from '../support/encoding.js';
import { is } from '../support/options.js';
import {
  withFields,
  AS_TYPED,
  decodeBase64,
  DAMAGED,
  withTrailingDigest,
  pbkdf2,
  scrypt,
  splitDigest,
  type ParseResult,
  type Formats,
} from './format.js';

/**
 * Reads `a=1,b=2` by name, since libraries differ in the order. A repeated or unknown name makes the result
 * empty.
 */
function parseParameters(text: string, names: string[]): Partial<Record<string, string>> {
  const found: Record<string, string> = {};
  for (const pair of text.split(',')) {
    const [name = '', value, extra] = pair.split('=');
    if (!names.includes(name) || name in found || value === undefined || extra !== undefined) return {};
    found[name] = value;
  }
  return found;
}

const parseCount = (text: string = ''): number => (/^\d{1,10}$/.test(text) ? Number(text) : NaN);

export function parseArgon2(text: string): ParseResult {
  if (!text.startsWith('$argon2')) return undefined;
  const [head, digest] = splitDigest(text);
  // With no version field the version is 16.
  const [, variant, version = '16', costs = '', saltText = ''] =
    /^\$(argon2(?:id|i|d))\$(?:v=(16|19)\$)?([^$]+)\$([^$]+)\$$/.exec(head) ?? [];
  const { m, t, p, data: dataText = '' } = parseParameters(costs, ['m', 't', 'p', 'data']);
  const [salt, data] = [fromBase64(saltText), fromBase64(dataText)];
  if (!variant || !salt || !data) return DAMAGED;
  return (
    withTrailingDigest(head, decodeBase64(digest), (length) => ({
      algorithm: 'argon2',
      variant: variant as Argon2['variant'],
      version: version === '19' ? 19 : 16,
      memoryCost: parseCount(m),
      timeCost: parseCount(t),
      parallelism: parseCount(p),
      salt,
      length,
      ...(data.length > 0 && { data }),
    })) ?? DAMAGED
  );
}

/** Reads bcrypt's 22 characters of salt and 31 of digest. `head` is everything before the digest. */
export function bcryptParts(head: string, cost: string, saltText: string, digestText: string): ParseResult {
  // Old libraries leave stray bits in the salt's last character, so only the digest is decoded strictly.
  const salt = Buffer.from(bcrypt64ToBase64(saltText), 'base64');
  const digest = fromBase64(bcrypt64ToBase64(digestText));
  if (!digest) return DAMAGED;
  const derivation = { algorithm: 'bcrypt', cost: Number(cost), salt } as const;
  return { transforms: AS_TYPED, derivation, digest, blanked: head + '.'.repeat(31) };
}

/**
 * The revisions 2a, 2b, 2x and 2y are all computed in the same way, as BCrypt.Net and the `2b` libraries do.
 */
export function parseBcrypt(text: string): ParseResult {
  if (!/^\$2[abxy]?\$/.test(text)) return undefined;
  const [, cost, salt = '', digest = ''] =
    /^\$2[abxy]\$(\d\d)\$([./A-Za-z0-9]{22})([./A-Za-z0-9]{31})$/.exec(text) ?? [];
  return cost ? bcryptParts(text.slice(0, -31), cost, salt, digest) : DAMAGED;
}

/**
 * passlib, @phc/scrypt and Nest write log2(N) as `ln=`, and AdonisJS writes N as `n=`. Ory writes N as `ln=`.
 */
export function parseScrypt(text: string): ParseResult {
  if (!text.startsWith('$scrypt$')) return undefined;
  const [head, digest] = splitDigest(text);
  const [, costs = '', saltText = ''] = /^\$scrypt\$([^$]+)\$([^$]*)\$$/.exec(head) ?? [];
  const { ln, n, r, p } = parseParameters(costs, ['ln', 'n', 'r', 'p']);
  const salt = fromBase64(saltText);
  const cost = parseCount(ln) < 64 ? 2 ** parseCount(ln) : parseCount(ln ?? n);
  const parsed = withTrailingDigest(
    head,
    decodeBase64(digest),
    (length) => salt && scrypt([cost, parseCount(r), parseCount(p)], salt, length),
  );
  // These are the costs of @nestjs/authentication, which hashes the password in NFKC.
  const transforms = costs === 'ln=17,r=8,p=1' ? [{}, { normalize: 'NFKC' } as const] : AS_TYPED;
  return withFields(parsed ?? DAMAGED, { transforms });
}

/** @phc/pbkdf2 writes `i=` before the count. passlib does not, and its base64 has `.` in place of `+`. */
export function parsePbkdf2(text: string): ParseResult {
  if (!/^\$pbkdf2[-$]/.test(text)) return undefined;
  const [head, digest] = splitDigest(text);
  const [, name = 'sha1', iterations, saltText = ''] =
    /^\$pbkdf2(?:-([a-z0-9-]+))?\$(?:i=)?(\d+)(?:,l=\d+)?\$([^$]*)\$$/.exec(head) ?? [];
  const salt = fromBase64(saltText.replaceAll('.', '+'));
  if (!iterations || !salt || !isDigestAlgorithm(name)) return DAMAGED;
  const blob = decodeBase64(digest.replaceAll('.', '+'));
  return (
    withTrailingDigest(head, blob, (length) => pbkdf2(name, parseCount(iterations), salt, length)) ?? DAMAGED
  );
}

export const standardFormats: Formats<'argon2' | 'bcrypt'> = {
  argon2: {
    options: { secret: is.text },
    parse: parseArgon2,
    parseListed(text, { secret }) {
      const claim = parseArgon2(text);
      if (typeof claim !== 'object' || secret === undefined) return claim;
      return { ...claim, derivation: { ...(claim.derivation as Argon2), secret: Buffer.from(secret) } };
    },
  },
  bcrypt: { options: {}, parse: parseBcrypt },
};
