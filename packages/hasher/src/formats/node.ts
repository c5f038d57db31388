import { fromBase64 } from '../support/encoding.js';
import { is } from '../support/options.js';
import {
  withFields,
  decodeBase64,
  parseAfterPrefix,
  DAMAGED,
  withTrailingDigest,
  isDigestName,
  pbkdf2,
  scrypt,
  splitDigest,
  type ParseResult,
  type Formats,
} from './format.js';
import { parseSaltAndDigest } from './hand-written.js';
import { parseArgon2, parseBcrypt } from './standard.js';

const isBase64 = is.rule('base64', (value) => typeof value === 'string' && fromBase64(value) !== undefined);

function parseLuciaScrypt(text: string, blockSize: number): ParseResult {
  if (!/^[A-Za-z0-9]{16,32}:[0-9a-fA-F]{128}$/.test(text)) return undefined;
  const claim = parseSaltAndDigest(text, { layout: 'salt:hash' }, undefined, (salt, length) =>
    scrypt([16384, blockSize, 1], salt, length),
  );
  return withFields(claim, { transforms: [{ normalize: 'NFKC' }] });
}

export const nodeFormats: Formats<
  'adonis-bcrypt' | 'better-auth' | 'firebase-scrypt' | 'lucia' | 'meteor' | 'passport-local-mongoose'
> = {
  // This is bcrypt, with its salt and digest in standard base64.
  'adonis-bcrypt': {
    options: {},
    parse(text) {
      if (!text.startsWith('$bcrypt$')) return undefined;
      const [head, digest] = splitDigest(text);
      const [, cost, saltText = ''] = /^\$bcrypt\$(?:v=9[78]\$)?r=(\d\d?)\$([^$]+)\$$/.exec(head) ?? [];
      const salt = fromBase64(saltText);
      const parsed = withTrailingDigest(head, decodeBase64(digest), (length) =>
        salt && length === 23 ? { algorithm: 'bcrypt', cost: Number(cost), salt } : undefined,
      );
      return parsed ?? DAMAGED;
    },
  },

  'better-auth': { options: {}, parseListed: (text) => parseLuciaScrypt(text, 16) },

  lucia: {
    options: {},
    parseListed: (text) =>
      parseAfterPrefix('s2:', text, (rest) => parseLuciaScrypt(rest, 16)) ??
      // The earliest releases wrote a 16-character salt and no marker, with r=8.
      parseLuciaScrypt(text, text.indexOf(':') === 16 ? 8 : 16),
  },

  meteor: {
    options: {},
    parseListed(text) {
      const prehash = { digest: 'sha256', output: 'hex' } as const;
      // Meteor's JavaScript client hashes CESU-8. Other clients hash real UTF-8, so both are tried.
      return withFields(parseBcrypt(text) ?? parseArgon2(text), {
        transforms: [{ encoding: 'cesu8', prehash }, { prehash }],
      });
    },
  },

  'passport-local-mongoose': {
    options: { algorithm: isDigestName, iterations: is.integer(1) },
    parseListed: (text, { algorithm = 'sha256', iterations = 25_000 }, saltColumn) =>
      /^[0-9a-f]{1024}$/i.test(text)
        ? parseSaltAndDigest(text, {}, saltColumn, (salt, length) =>
            pbkdf2(algorithm, iterations, salt, length),
          )
        : undefined,
  },

  'firebase-scrypt': {
    options: {
      signerKey: is.required(isBase64),
      saltSeparator: is.required(isBase64),
      rounds: is.required(is.integer(1, 255)),
      memCost: is.required(is.integer(1, 30)),
    },
    parseListed(text, { signerKey, saltSeparator, rounds, memCost }, saltColumn) {
      const encrypts = Buffer.from(signerKey, 'base64');
      const userSalt = saltColumn ? fromBase64(saltColumn) : undefined;
      if (!userSalt) return undefined;
      const salt = Buffer.concat([userSalt, Buffer.from(saltSeparator, 'base64')]);
      const parsed = withTrailingDigest('', decodeBase64(text), (length) =>
        length === encrypts.length ? { ...scrypt([2 ** memCost, rounds, 1], salt, 32), encrypts } : undefined,
      );
      return withFields(parsed, { usesSaltColumn: true });
    },
  },
};
