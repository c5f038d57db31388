// Reads and writes a second factor's stored text, as docs/stored-texts.md specifies it.
import type { KeyObject } from 'node:crypto';
import { fromBase64, loadKeys, seal, stripPadding, unseal } from '@saltcellar/hasher/internal';
import type { Account } from '../store/contract.js';
import { parseRemoval, parseSharedFactor, sharedFactorText } from '../store/factor-text.js';
import { isOtpauthUri, parseOtpauthUri, totpKeyOf } from '../store/totp-key.js';
import type { Factor } from './codes.js';
import type { SecondFactorOptions } from './options.js';
import { decodeVersion1, decodeVersion3, encodeVersion1, encodeVersion3, fitsVersion1 } from './plaintext.js';

interface Caller {
  scope: string | undefined;
}

interface EncryptedText {
  /** All that stands before the body. */
  header: string;
  generation: string;
  /** Only in version 3. `on` marks a factor with a link to an old app. */
  state?: 'flag' | 'on';
  keyId: string;
  body: string;
}

const VERSION_1 =
  /^(?<header>\$scf\$v=1\$(?<generation>[\w-]{0,8})\$(?<keyId>[\w.-]{1,32})\$)(?<body>[^$]+)$/;
const VERSION_3 =
  /^(?<header>\$scf\$v=3\$(?<generation>[\w-]{0,8})\$(?<state>flag|on)\$(?<keyId>[\w.-]{1,32})\$)(?<body>[^$]+)$/;

const NO_KEY = 'The flag is on, but there is no authenticator key. Its codes may have come by mail or SMS.';

function parseEncryptedText(text: unknown): EncryptedText | undefined {
  if (typeof text !== 'string') return undefined;
  const unpadded = stripPadding(text);
  return (VERSION_1.exec(unpadded) ?? VERSION_3.exec(unpadded))?.groups as EncryptedText | undefined;
}

/** The part of a second factor's text that changes whenever the account's sessions must end. */
export function generationOf(text: Account<unknown>['secondFactor']): string | undefined {
  return (parseEncryptedText(text) ?? parseRemoval(text) ?? parseSharedFactor(text))?.generation;
}

/** It names the account, so a text that is copied to another row cannot be decrypted there. */
const associatedData = (header: string, { scope }: Caller, { id }: Account<unknown>): string =>
  JSON.stringify([header, scope ?? null, String(id)]);

/** A key that the old app stored in the clear, in base32 or as a URI. A string says why it cannot be used. */
function fromClearKey(text: string | null, rest: Partial<Factor> = {}): Factor | string {
  const unpadded = stripPadding(text ?? '').trim();
  if (unpadded === '') return NO_KEY;
  // The other app expects base32 when we write a shared key back.
  const key = isOtpauthUri(unpadded) && !rest.isShared ? parseOtpauthUri(unpadded) : totpKeyOf(unpadded);
  return typeof key === 'string'
    ? key
    : { ...key, recoveryCodes: [], isShared: false, generation: '', ...rest };
}

export class FactorCodec {
  readonly issuer: string;
  readonly #current: string;
  readonly #keys: Map<string, KeyObject>;

  constructor(options: SecondFactorOptions) {
    this.issuer = options.issuer;
    this.#current = options.current;
    this.#keys = loadKeys('secondFactor', options);
  }

  /** The factor, or why there is none to be read. */
  open(
    caller: Caller,
    account: Account<unknown>,
    text: unknown = account.secondFactor ?? null,
  ): Factor | string {
    if (text !== null && typeof text !== 'string') return 'The store gave a `secondFactor` that is not text.';
    const shared = parseSharedFactor(text);
    if (shared) {
      const recoveryCodes = shared.recoveryCodes?.split(';').filter(Boolean) ?? [];
      return fromClearKey(shared.key, {
        recoveryCodes,
        lastStep: Number(shared.lastStep) || 0,
        isShared: true,
        generation: shared.generation ?? '',
      });
    }
    if (parseRemoval(text)) return NO_KEY;
    if (!text?.startsWith('$scf$')) return fromClearKey(text);

    const parts = parseEncryptedText(text);
    if (!parts) return /^\$scf\$v=[13]\$/.test(text) ? 'The text is damaged.' : 'A later release wrote it.';
    const { header, generation, state, keyId, body } = parts;
    const key = this.#keys.get(keyId);
    if (!key) return `It needs the key "${keyId}". Add that to secondFactor.keys.`;
    const bytes = unseal(key, associatedData(header, caller, account), fromBase64(body) ?? Buffer.alloc(0));
    if (!bytes)
      return `The key "${keyId}" does not open it: the key is wrong, or the text is damaged or another account's.`;
    const contents = state ? decodeVersion3(bytes, state === 'on') : decodeVersion1(bytes);
    return { ...contents, isShared: false, generation };
  }

  write(caller: Caller, account: Account<unknown>, factor: Factor): string {
    const { key, lastStep, recoveryCodes, isShared, generation, oldApp } = factor;
    if (isShared) {
      return sharedFactorText({
        key,
        recoveryCodes: recoveryCodes.join(';'),
        lastStep: String(lastStep),
        // A stamp ends the sessions by itself, and saves the store a row.
        generation: account.stamp === undefined && generation !== '' ? generation : undefined,
      });
    }
    const [header, bytes] = fitsVersion1(factor)
      ? [`$scf$v=1$${generation}$${this.#current}$`, encodeVersion1(factor)]
      : [`$scf$v=3$${generation}$${oldApp ? 'on' : 'flag'}$${this.#current}$`, encodeVersion3(factor)];
    return (
      header +
      seal(this.#keys.get(this.#current) as KeyObject, associatedData(header, caller, account), bytes)
    );
  }
}
