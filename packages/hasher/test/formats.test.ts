// Every producer's values: verified, hardened, beside wrong entries, and detected.
import { describe, expect, test } from 'vitest';
import { createHasher, detect } from './remembered.js';
import {
  CHEAP,
  firstOfEachKind,
  homemade,
  homemadePublished,
  KEYS,
  oneOfEachKind,
  produced,
  published,
  vectorOf,
  wrong,
} from './vectors.js';

const hasherWith = (entries, options = {}) =>
  createHasher({ current: CHEAP, legacy: entries.filter(Boolean), ...options });
const pepper = { current: 'k1', keys: KEYS };
const accepted = [
  ...produced,
  ...homemade,
  ...homemadePublished,
  ...published.filter(({ rejected }) => !rejected),
];

/** A stretch of the stored text that lies within the digest. */
function traceOf({ hash, kind, legacy }) {
  if (kind.startsWith('keycloak')) return JSON.parse(JSON.parse(hash).secretData).value.slice(0, 12);
  if (kind === 'npm-credential') return JSON.parse(hash).hash.slice(0, 12);
  if (kind === 'npm-password-hash-and-salt') return hash.slice(20, 32);
  if (/^(joomla|magento)/.test(kind)) return hash.slice(9, 21);
  if (legacy?.layout?.startsWith('hash') || /^(ldap-s|aspnet-membership-pipe)/.test(kind))
    return hash.slice(9, 21);
  return hash.slice(-16, -4) || hash;
}

describe.concurrent('every vector', () => {
  test.for(accepted)('$name verifies, upgrades, and rejects a wrong password', async (vector, { expect }) => {
    const hasher = hasherWith([vector.legacy]);
    const { valid, upgrade } = await hasher.check(vector.password, vector.stored);
    expect(valid).toBe(true);
    expect(await hasher.check(wrong(vector.password), vector.stored)).toEqual({ valid: false });
    // Only a current hash needs no upgrade, and the upgrade needs no salt column.
    expect(upgrade !== undefined || hasher.inspect(vector.stored).grade === 'current').toBe(true);
    expect(await hasher.verify(vector.password, upgrade ?? vector.hash)).toBe(true);
  });

  test.for(accepted)('$name hardens, with and without a pepper', async (vector, { expect }) => {
    for (const hasher of [hasherWith([vector.legacy]), hasherWith([vector.legacy], { pepper })]) {
      const { grade } = hasher.inspect(vector.stored);
      const hardened = await hasher.harden(vector.stored);
      if (grade === 'weak') expect(hardened).not.toContain(traceOf(vector));
      // The test above has verified a row that stays as it is.
      if (hardened === undefined) {
        expect(['current', 'outdated']).toContain(grade);
        continue;
      }
      if (vector.secret) expect(hardened).not.toContain(vector.secret.slice(0, 12));
      expect(await hasher.verify(vector.password, hardened)).toBe(true);
      expect(await hasher.verify(wrong(vector.password), hardened)).toBe(false);
      expect(hasher.inspect(hardened).grade).not.toBe('weak');
      expect(await hasher.harden(hardened)).toBeUndefined();
    }
  });

  for (const vector of published.filter(({ rejected }) => rejected)) {
    test(`${vector.name}, which its producer rejects, does not verify`, async () => {
      const outcome = await hasherWith([vector.legacy])
        .verify(vector.password, vector.stored)
        .catch((error) => error.code);
      expect([false, 'SALTCELLAR_MALFORMED_HASH', 'SALTCELLAR_UNKNOWN_FORMAT']).toContain(outcome);
    });
  }
});

test.concurrent.for(oneOfEachKind.filter(({ legacy }) => legacy?.format !== 'plaintext'))(
  '$kind reads the same from a padded column',
  async (vector, { expect }) => {
    const hasher = hasherWith([vector.legacy]);
    const isHex = /^[0-9a-f]+$/i.test(vector.hash);
    const forms = [
      `${vector.hash}\r\n`,
      `${vector.hash}\0\0`,
      ...(isHex ? [vector.hash.toUpperCase(), vector.hash.toLowerCase()] : []),
    ];
    for (const hash of forms)
      expect(hasher.inspect({ ...vector.stored, hash })).toEqual(hasher.inspect(vector.stored));
    const padded = { hash: `${forms.at(-1)}   \n`, salt: vector.salt && `${vector.salt}  ` };
    expect(await hasher.verify(vector.password, padded)).toBe(true);
  },
);

test('a value that names its product also reads under that name, and nothing else reads without its entry', () => {
  for (const { kind, legacy, stored } of homemade) {
    const { format } = hasherWith([]).inspect(stored);
    if (legacy) expect([undefined, 'bcrypt', 'pbkdf2'], kind).toContain(format);
    else expect(hasherWith([{ format: kind, exclusive: true }]).inspect(stored).format).toBe(format);
  }
});

describe('mixed tables', () => {
  // Costs are lowered where the entry allows it, since most of these entries are the wrong one for the row.
  const entries = [
    ...new Map(
      [...produced, ...homemade]
        .filter(({ legacy }) => legacy && !legacy.exclusive)
        .map(({ legacy }) => [legacy.format, legacy]),
    ).values(),
  ].map((entry) => ('iterations' in entry ? { ...entry, iterations: 100 } : entry));
  const rows = oneOfEachKind.filter(
    ({ kind }) => !/^(spring-pbkdf2|secure-password|better-auth|lucia|phc-scrypt)/.test(kind),
  );

  test.concurrent.for([...entries, { format: 'hope-pbkdf2', iterations: 100, saltLength: 8 }])(
    'with $format listed, hardening locks nobody out',
    async (entry, { expect }) => {
      for (const vector of rows) {
        const hasher = hasherWith([entry, vector.legacy]);
        const hardened = await hasher.harden(vector.stored).catch((error) => {
          expect(error.code).toBe('SALTCELLAR_AMBIGUOUS_HASH');
        });
        if (hardened)
          expect([vector.name, await hasher.verify(vector.password, hardened)]).toEqual([vector.name, true]);
      }
    },
  );
});

describe('detect', () => {
  // The limit is for people. No test may end on it because the machine is slow.
  const found = (vector) =>
    detect(vector.password, vector.stored, { timeLimitMs: 600_000, secret: vector.secret });
  const findable = ({ kind, legacy }) =>
    /^(digest|hope-digest|commerce-server|aspnet-membership|bcrypt-net-enhanced|hashing-manager|plaintext|spring-noop)/.test(
      kind,
    ) && legacy;
  const others = [
    'secure-password-crypt',
    'passport-local-mongoose-sha1',
    'better-auth',
    'meteor-bcrypt',
    'keycloak-argon2',
    'pbkdf2-text-salt',
    'pbkdf2-joined',
    'scrypt-joined',
  ];

  test.for([...produced.filter(findable), ...others.map((kind) => vectorOf(kind))])(
    'finds an entry for $name',
    async (vector) => {
      const { matches, needsNoEntry } = await found(vector);
      expect([needsNoEntry, matches.length > 0]).toEqual([false, true]);
      for (const entry of matches)
        expect(await hasherWith([entry]).verify(vector.password, vector.stored)).toBe(true);
    },
  );

  test.for(firstOfEachKind(homemade))('what it says of one $kind row holds for the others', async (first) => {
    const rows = homemade.filter(({ kind, secret }) => kind === first.kind && secret === first.secret);
    // An ASCII password cannot show that this one is not UTF-8.
    const known = first.kind === 'hashbytes-varchar' ? rows[1] : first;
    const { matches, needsNoEntry } = await found(known);
    expect({ matches, needsNoEntry }).toEqual({
      matches: [first.legacy].filter(Boolean),
      needsNoEntry: !first.legacy,
    });
    for (const row of rows) expect(await hasherWith(matches).verify(row.password, row.stored)).toBe(true);
  });
});
