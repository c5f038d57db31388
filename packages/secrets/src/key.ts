import { derive, type Derivation } from '@saltcellar/hasher/internal';

export const SALT_BYTES = 16;

/**
 * Derives a key on the hasher's thread pool and passes it to `use`. Wipes the key and `password` afterwards.
 */
export async function withDerivedKey<Result>(
  derivation: Derivation,
  password: Uint8Array,
  use: (key: Uint8Array) => Result,
): Promise<Result> {
  const { digest: key } = await derive({ derivation, password }).finally(() => password.fill(0));
  try {
    return use(key);
  } finally {
    key.fill(0);
  }
}
