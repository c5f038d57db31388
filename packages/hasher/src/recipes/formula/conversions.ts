import { fromBase64, fromHex, toLatin1 } from '../../support/encoding.js';
import type { Conversion } from '../recipe.js';

/** What a value's bytes hold. `text` is any UTF-8, and `bytes` need not be text at all. */
export type Form = 'bytes' | 'text' | 'hex' | 'base64';

interface Converter {
  /** Returns undefined for an input that it cannot convert. */
  apply(bytes: Buffer): Buffer | undefined;
  /** The bytes of output for each byte of input. */
  ratio: number;
  /** The form of the output. If it is missing, the output has the form of the input. */
  gives?: Form;
  /** Different inputs can give one output. */
  isLossy?: true;
}

export const CONVERSIONS: Record<Conversion, Converter> = {
  hex: { apply: (bytes) => Buffer.from(bytes.toString('hex')), ratio: 2, gives: 'hex' },
  base64: { apply: (bytes) => Buffer.from(bytes.toString('base64')), ratio: 4 / 3, gives: 'base64' },
  upper: { apply: (bytes) => Buffer.from(bytes.toString().toUpperCase()), ratio: 1, isLossy: true },
  lower: { apply: (bytes) => Buffer.from(bytes.toString().toLowerCase()), ratio: 1, isLossy: true },
  unhex: {
    apply: (bytes) => fromHex(bytes.toString().replace(/^0x/i, '')),
    ratio: 1 / 2,
    gives: 'bytes',
    isLossy: true,
  },
  unbase64: { apply: (bytes) => fromBase64(bytes.toString()), ratio: 3 / 4, gives: 'bytes', isLossy: true },
  utf16le: { apply: (bytes) => Buffer.from(bytes.toString(), 'utf16le'), ratio: 2, gives: 'bytes' },
  latin1: { apply: (bytes) => toLatin1(bytes.toString()), ratio: 1, gives: 'bytes' },
};
