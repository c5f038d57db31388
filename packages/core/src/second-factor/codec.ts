// Reads and writes a second factor's stored text, as docs/stored-texts.md specifies it.
import type { KeyObject } from 'node:crypto';
import { SaltcellarError } from '@saltcellar/hasher';
import { fromBase64, loadKeys, seal, stripPadding, unseal } from '@saltcellar/hasher/internal';
import type { Emit } from '../events.js';
import type { Account } from '../store/contract.js';
import { generationOfRemoval, parseSharedFactor, sharedFactorText } from '../store/factor-text.js';
import { DIGEST_BYTES, type Factor } from './codes.js';
import type { SecondFactorOptions } from './options.js';

interface Caller {
  scope: string | undefined;
  emit: Emit;
}

const TEXT = /^(\$scf\$v=1\$([\w-]{0,8})\$([\w.-]{1,32})\$)([^$]+)$/;
const STEP_BYTES = 4;

const partsOf = (text: unknown): string[] =>
  (typeof text === 'string' && TEXT.exec(stripPadding(text))) || [];

/** The part of a second factor's text that changes whenever the account's sessions must end. */
export function generationOf(text: Account<unknown>['secondFactor']): string | undefined {
  return partsOf(text)[2] ?? generationOfRemoval(text) ?? parseSharedFactor(text)?.generation;
}

/** It names the account, so a text that is copied to another row cannot be decrypted there. */
const associatedData = (header: string, { scope }: Caller, { id }: Account<unknown>): string =>
  JSON.stringify([header, scope ?? null, String(id)]);

/** A key that the old app stored in the clear, of 80 to 512 bits. A string says why it cannot be used. */
function fromBase32Key(text: string | null, rest: Partial<Factor> = {}): Factor | string {
  const key = (text ?? '').replace(/[\s\0-]|=+[\s\0]*$/g, '').toUpperCase();
  if (key === '')
    return 'The flag is on, but there is no authenticator key. Its codes may have come by mail or SMS.';
  if (!/^[A-Z2-7]{16,103}$/.test(key))
    return 'The key is not base32 of 80 to 512 bits. The old app may have encrypted it.';
  return { key, lastStep: 0, recoveryCodes: [], isShared: false, generation: '', ...rest };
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
  #open(caller: Caller, account: Account<unknown>, text: unknown): Factor | string {
    if (text !== null && typeof text !== 'string') return 'The store gave a `secondFactor` that is not text.';
    const shared = parseSharedFactor(text);
    if (shared) {
      const recoveryCodes = shared.recoveryCodes?.split(';').filter(Boolean) ?? [];
      return fromBase32Key(shared.key, {
        recoveryCodes,
        lastStep: Number(shared.lastStep) || 0,
        isShared: true,
        generation: shared.generation ?? '',
      });
    }
    if (generationOfRemoval(text)) return fromBase32Key(null);
    if (!text?.startsWith('$scf$')) return fromBase32Key(text);

    const [, header, generation = '', keyId = '', body = ''] = partsOf(text);
    if (!header) return text.startsWith('$scf$v=1$') ? 'The text is damaged.' : 'A later release wrote it.';
    const key = this.#keys.get(keyId);
    if (!key) return `It needs the key "${keyId}". Add that to secondFactor.keys.`;
    const bytes = unseal(key, associatedData(header, caller, account), fromBase64(body) ?? Buffer.alloc(0));
    if (!bytes)
      return `The key "${keyId}" does not open it: the key is wrong, or the text is damaged or another account's.`;
    const keyAt = STEP_BYTES + 1 + bytes.readUInt8(STEP_BYTES) * DIGEST_BYTES;
    return {
      key: bytes.toString('ascii', keyAt),
      lastStep: bytes.readUInt32BE(),
      recoveryCodes:
        bytes.toString('hex', STEP_BYTES + 1, keyAt).match(new RegExp(`.{${2 * DIGEST_BYTES}}`, 'g')) ?? [],
      isShared: false,
      generation,
    };
  }

  /** Tells the operator why, if it cannot be read. */
  read(
    caller: Caller,
    account: Account<unknown>,
    text: unknown = account.secondFactor ?? null,
  ): Factor | undefined {
    const factor = this.#open(caller, account, text);
    if (typeof factor !== 'string') return factor;
    const message = `An account's second factor cannot be read, so it cannot log in. ${factor} clearSecondFactor removes it.`;
    caller.emit({
      type: 'unreadable-second-factor',
      id: account.id,
      error: new SaltcellarError('SALTCELLAR_UNREADABLE_SECOND_FACTOR', message),
    });
    return undefined;
  }

  write(
    caller: Caller,
    account: Account<unknown>,
    { key, lastStep, recoveryCodes, isShared, generation }: Factor,
  ): string {
    if (isShared) {
      return sharedFactorText({
        key,
        recoveryCodes: recoveryCodes.join(';'),
        lastStep: String(lastStep),
        // A stamp ends the sessions by itself, and saves the store a row.
        generation: account.stamp === undefined && generation !== '' ? generation : undefined,
      });
    }
    const start = Buffer.alloc(STEP_BYTES + 1);
    start.writeUInt8(recoveryCodes.length, start.writeUInt32BE(lastStep));
    const bytes = Buffer.concat([start, Buffer.from(recoveryCodes.join(''), 'hex'), Buffer.from(key)]);
    const header = `$scf$v=1$${generation}$${this.#current}$`;
    return (
      header +
      seal(this.#keys.get(this.#current) as KeyObject, associatedData(header, caller, account), bytes)
    );
  }
}
