// Saltcellar's own encrypted format, which docs/secrets.md specifies. It contains no `$`, because shells and
// .env loaders would expand that.
import { randomBytes } from 'node:crypto';
import type { Limits } from '@saltcellar/hasher';
import { exceededLimit, isRunnable, type Argon2 } from '@saltcellar/hasher/internal';
import { NONCE_BYTES, seal, TAG_BYTES, unseal, type Sealed } from '../aes.js';
import { fromCanonicalBase64, toUtf8 } from '../bytes.js';
import { decryptionFailed } from '../errors.js';
import { SALT_BYTES, withDerivedKey } from '../key.js';
import type { Costs } from '../options.js';

const VERSION = /^saltcellar\.v([1-9]\d{0,8})\./;
const HEADER = /^saltcellar\.v1\.m([1-9]\d{0,9})\.t([1-9]\d{0,9})\.p([1-9]\d{0,2})\.([\w-]{22})\./;

/** In version 1 every parameter except the costs is fixed, even if the hasher's defaults change. */
function derivationOf({ memoryCost, timeCost, parallelism }: Costs, salt: Uint8Array): Argon2 {
  return {
    algorithm: 'argon2',
    variant: 'argon2id',
    version: 19,
    memoryCost,
    timeCost,
    parallelism,
    salt,
    length: 32,
  };
}

const passwordBytes = (password: string): Uint8Array => toUtf8(password.normalize('NFC'));

function checkVersion(text: string): void {
  const version = VERSION.exec(text)?.[1];
  if (version === undefined) {
    throw decryptionFailed(
      'the text does not start like one that Saltcellar encrypted. If a .NET library wrote it, give its "format"',
    );
  }
  if (version !== '1') {
    throw decryptionFailed(
      `the text has version ${version}. If a later release wrote it, upgrade Saltcellar`,
    );
  }
}

function parse(text: string): { header: string; derivation: Argon2; sealed: Sealed } {
  checkVersion(text);
  const [header, memory, passes, lanes, encodedSalt = ''] = HEADER.exec(text) ?? [];
  const salt = fromCanonicalBase64(encodedSalt, 'base64url');
  const body = header && fromCanonicalBase64(text.slice(header.length), 'base64url');
  if (!header || !salt || !body || body.length < NONCE_BYTES + TAG_BYTES) throw decryptionFailed();

  const costs = { memoryCost: Number(memory), timeCost: Number(passes), parallelism: Number(lanes) };
  const sealed = {
    nonce: body.subarray(0, NONCE_BYTES),
    ciphertext: body.subarray(NONCE_BYTES, -TAG_BYTES),
    tag: body.subarray(-TAG_BYTES),
  };
  return { header, derivation: derivationOf(costs, salt), sealed };
}

export function encryptSaltcellar(plaintext: Uint8Array, password: string, costs: Costs): Promise<string> {
  const salt = randomBytes(SALT_BYTES);
  const header = `saltcellar.v1.m${costs.memoryCost}.t${costs.timeCost}.p${costs.parallelism}.${salt.toString('base64url')}.`;
  return withDerivedKey(derivationOf(costs, salt), passwordBytes(password), (key) => {
    const { nonce, ciphertext, tag } = seal(key, plaintext, header);
    return header + Buffer.concat([nonce, ciphertext, tag]).toString('base64url');
  });
}

export async function decryptSaltcellar(
  text: string,
  password: string,
  limits: Required<Limits>,
): Promise<Buffer> {
  const { header, derivation, sealed } = parse(text);
  const exceeded = exceededLimit(derivation, limits);
  if (exceeded) throw decryptionFailed(`the text is too costly to open: ${exceeded}`);
  // An unpaired surrogate is refused: UTF-8 would turn it into U+FFFD, which makes a different password.
  if (!isRunnable(derivation) || !password.isWellFormed()) throw decryptionFailed();
  return withDerivedKey(derivation, passwordBytes(password), (key) => unseal(key, sealed, header));
}
