import type { Argon2, Argon2Engine } from '../recipe.js';

// Both engines number the variants as the reference implementation does.
const VARIANT_NUMBER = { argon2d: 0, argon2i: 1, argon2id: 2 } as const;

let fastEngine: Promise<typeof import('@node-rs/argon2') | undefined> | undefined;

/** Resolves to nothing on a platform for which the package has no binary. */
const loadFastEngine = (): NonNullable<typeof fastEngine> =>
  (fastEngine ??= import('@node-rs/argon2').catch(() => undefined));

async function withSecondEngine(recipe: Argon2, password: Uint8Array): Promise<Uint8Array> {
  let engine: typeof import('argon2');
  try {
    engine = await import('argon2');
  } catch (cause) {
    throw new Error('This hash needs the "argon2" package (~0.44.0), which did not load.', { cause });
  }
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
  // Only the second engine takes associated data.
  const engine = preferred === 'argon2' || recipe.data ? undefined : await loadFastEngine();
  if (!engine) return withSecondEngine(recipe, password);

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
