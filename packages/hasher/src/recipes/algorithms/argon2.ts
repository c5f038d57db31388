import { notLoaded } from '../../support/errors.js';
import type { Argon2, Argon2Engine } from '../recipe.js';
import { fastArgon2 } from '../../support/libraries.cjs';

// Both engines number the variants as the reference implementation does.
const VARIANT_NUMBER = { argon2d: 0, argon2i: 1, argon2id: 2 } as const;

let fastEngine: Promise<typeof import('@node-rs/argon2') | undefined> | undefined;

/**
 * Loads `@node-rs/argon2`. Resolves to undefined if the `argon2` package must be used instead: because the
 * options ask for it, the hash has associated data, or there is no binary for this platform.
 */
export async function fastEngineFor(
  { data }: Argon2,
  preferred: Argon2Engine | undefined,
): NonNullable<typeof fastEngine> {
  if (preferred === 'argon2' || data) return undefined;
  return (fastEngine ??= Promise.resolve()
    .then(fastArgon2)
    .catch(() => undefined));
}

async function withArgon2Package(
  recipe: Argon2,
  password: Uint8Array,
  preferred?: Argon2Engine,
): Promise<Uint8Array> {
  const engine = await import('argon2').catch((cause: unknown) => {
    // If `argon2` was only the fallback, the error names the default engine, which is the one to fix.
    throw notLoaded(preferred === 'argon2' || recipe.data ? 'argon2' : '@node-rs/argon2', cause);
  });
  const { memoryCost, timeCost, parallelism, version, secret, data } = recipe;
  return engine.hash(Buffer.from(password), {
    raw: true,
    type: VARIANT_NUMBER[recipe.variant],
    version,
    memoryCost,
    timeCost,
    parallelism,
    hashLength: recipe.length,
    salt: Buffer.from(recipe.salt),
    secret: Buffer.from(secret ?? []),
    associatedData: Buffer.from(data ?? []),
  });
}

export async function argon2(
  recipe: Argon2,
  password: Uint8Array,
  mayBlock: boolean,
  preferred?: Argon2Engine,
): Promise<Uint8Array> {
  const engine = await fastEngineFor(recipe, preferred);
  if (!engine) return withArgon2Package(recipe, password, preferred);

  const { memoryCost, timeCost, parallelism, salt, secret } = recipe;
  return (mayBlock ? engine.hashRawSync : engine.hashRaw)(password, {
    algorithm: VARIANT_NUMBER[recipe.variant],
    version: recipe.version === 19 ? 1 : 0,
    memoryCost,
    timeCost,
    parallelism,
    outputLen: recipe.length,
    salt,
    secret,
  });
}
