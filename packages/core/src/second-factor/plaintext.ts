// The bytes that are encrypted in a second factor's stored text. docs/stored-texts.md specifies them.
import { DIGEST_BYTES } from '../store/old-factor.js';
import { ALGORITHMS, USUAL_PARAMETERS, type TotpParameters } from '../store/totp-key.js';
import type { Factor, OldAppLink } from './codes.js';

/** What the bytes hold. The rest of a factor is in the text's header. */
type Contents = Pick<Factor, 'key' | 'parameters' | 'lastStep' | 'recoveryCodes' | 'oldApp'>;

const FOLLOWS_KEY = 1;
const FOLLOWS_CODES = 2;
const NO_LINK: OldAppLink = { followsKey: false, followsCodes: false, usedCodes: [], retiredKeys: [] };

function integer(value: number, length: number): Buffer {
  const bytes = Buffer.alloc(length);
  if (value < 0) bytes.writeIntBE(value, 0, length);
  else bytes.writeUIntBE(value, 0, length);
  return bytes;
}

const digestList = (digests: string[]): Buffer =>
  Buffer.concat([integer(digests.length, 1), Buffer.from(digests.join(''), 'hex')]);

/** Takes fields from the front. The bytes were authenticated, so they are known to be well formed. */
class Reader {
  #rest: Buffer;

  constructor(bytes: Buffer) {
    this.#rest = bytes;
  }

  take(length: number = this.#rest.length): Buffer {
    const field = this.#rest.subarray(0, length);
    this.#rest = this.#rest.subarray(length);
    return field;
  }

  unsigned(length: number): number {
    return this.take(length).readUIntBE(0, length);
  }

  digestList(): string[] {
    return Array.from({ length: this.unsigned(1) }, () => this.take(DIGEST_BYTES).toString('hex'));
  }
}

/** Version 1 is written wherever it is enough, so that an earlier release can still read the text. */
export function fitsVersion1({ parameters, oldApp }: Contents): boolean {
  const names = Object.keys(USUAL_PARAMETERS) as (keyof TotpParameters)[];
  return !oldApp && names.every((name) => parameters[name] === USUAL_PARAMETERS[name]);
}

export function encodeVersion1({ lastStep, recoveryCodes, key }: Contents): Buffer {
  return Buffer.concat([integer(lastStep, 4), digestList(recoveryCodes), Buffer.from(key)]);
}

export function decodeVersion1(bytes: Buffer): Contents {
  const reader = new Reader(bytes);
  const lastStep = reader.unsigned(4);
  const recoveryCodes = reader.digestList();
  return { key: reader.take().toString('ascii'), parameters: USUAL_PARAMETERS, lastStep, recoveryCodes };
}

export function encodeVersion3(contents: Contents): Buffer {
  const { algorithm, digits, period, epoch } = contents.parameters;
  const { followsKey, followsCodes, usedCodes, retiredKeys } = contents.oldApp ?? NO_LINK;
  return Buffer.concat([
    integer(ALGORITHMS.indexOf(algorithm), 1),
    integer(digits, 1),
    integer(period, 2),
    integer(epoch, 6),
    integer((followsKey ? FOLLOWS_KEY : 0) | (followsCodes ? FOLLOWS_CODES : 0), 1),
    digestList(usedCodes),
    digestList(retiredKeys),
    encodeVersion1(contents),
  ]);
}

/** The header says whether the factor has a link to an old app. */
export function decodeVersion3(bytes: Buffer, hasLink: boolean): Contents {
  const reader = new Reader(bytes);
  const algorithm = ALGORITHMS[reader.unsigned(1)] as TotpParameters['algorithm'];
  const digits = reader.unsigned(1);
  const period = reader.unsigned(2);
  const epoch = reader.take(6).readIntBE(0, 6);
  const follows = reader.unsigned(1);
  const link: OldAppLink = {
    followsKey: (follows & FOLLOWS_KEY) !== 0,
    followsCodes: (follows & FOLLOWS_CODES) !== 0,
    usedCodes: reader.digestList(),
    retiredKeys: reader.digestList(),
  };
  return {
    ...decodeVersion1(reader.take()),
    parameters: { algorithm, digits, period, epoch },
    oldApp: hasLink ? link : undefined,
  };
}
