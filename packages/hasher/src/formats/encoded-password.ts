// Handles formulas that only encode the password, such as base64(password). Their rows count as plaintext.
import { isUtf8 } from 'node:buffer';
import { digestOf } from '../recipes/algorithms/digests.js';
import { CONVERSIONS } from '../recipes/formula/conversions.js';
import type { Formula, Step } from '../recipes/recipe.js';
import { AS_TYPED, type ParseResult } from './format.js';
import { parsedPlaintext, looksLikeHash } from './plaintext.js';

const ONE_WAY = 'one-way';
/** Replaces the stored bytes in a wrapped row, without revealing how many there were. */
const BLANKED = 'ffff';

/**
 * Runs a step backwards. Returns the password that gives these bytes, undefined if no password does, or
 * ONE_WAY if the step cannot be reversed.
 */
function invert(step: Step, bytes: Buffer | undefined): Buffer | typeof ONE_WAY | undefined {
  if (step === 'password') return bytes;
  if (step === 'last' || !('op' in step)) return ONE_WAY;
  const [inner = 'last', ...others] = step.of.filter((each) => !ArrayBuffer.isView(each));
  if (others.length > 0) return ONE_WAY;
  switch (step.op) {
    case 'join': {
      const index = step.of.indexOf(inner);
      const [before, after] = [step.of.slice(0, index), step.of.slice(index + 1)].map((pieces) =>
        Buffer.concat(pieces as Uint8Array[]),
      ) as [Buffer, Buffer];
      const middle = bytes?.subarray(before.length, Math.max(0, bytes.length - after.length));
      return invert(
        inner,
        middle && bytes?.equals(Buffer.concat([before, middle, after])) ? middle : undefined,
      );
    }
    case 'hex':
    case 'base64':
      return invert(inner, bytes && CONVERSIONS[`un${step.op}`].apply(bytes));
    case 'utf16le':
    case 'latin1': {
      const text = bytes && Buffer.from(bytes.toString(step.op));
      return invert(inner, text && CONVERSIONS[step.op].apply(text)?.equals(bytes) ? text : undefined);
    }
    default:
      return ONE_WAY;
  }
}

export function parseEncodedPassword(formula: Formula, stored: Buffer): ParseResult {
  const password = invert(formula.step, stored);
  if (password === ONE_WAY) {
    // The password cannot be recovered, so the row is compared and wrapped by a digest of its stored bytes.
    const step: Step = { op: 'digest', digest: 'sha256', of: [formula.step] };
    const derivation = { ...formula, step, isWeak: true };
    return { transforms: AS_TYPED, derivation, digest: digestOf('sha256', stored), blanked: BLANKED };
  }
  const clearText = password && isUtf8(password) ? password.toString() : '';
  if (clearText === '' || looksLikeHash(clearText)) return undefined;
  return { ...parsedPlaintext(clearText, BLANKED), clearText };
}
