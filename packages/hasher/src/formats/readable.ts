// A formula such as base64(password) hides nothing, so its rows are clear text.
import { isUtf8 } from 'node:buffer';
import { digestOf } from '../recipes/algorithms/digests.js';
import { CONVERSIONS } from '../recipes/formula/conversions.js';
import type { Formula, Step } from '../recipes/recipe.js';
import { AS_TYPED, type Claim } from './format.js';
import { clearTextAs, looksLikeHash } from './plaintext.js';

const ONE_WAY = 'one-way';
/** Stands for the stored bytes in a wrapped row, and does not show how many there were. */
const BLANKED = 'ffff';

/** The password that gives these bytes, or nothing if none does. */
function undo(step: Step, bytes: Buffer | undefined): Buffer | typeof ONE_WAY | undefined {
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
      return undo(
        inner,
        middle && bytes?.equals(Buffer.concat([before, middle, after])) ? middle : undefined,
      );
    }
    case 'hex':
    case 'base64':
      return undo(inner, bytes && CONVERSIONS[`un${step.op}`].apply(bytes));
    case 'utf16le':
    case 'latin1': {
      const text = bytes && Buffer.from(bytes.toString(step.op));
      return undo(inner, text && CONVERSIONS[step.op].apply(text)?.equals(bytes) ? text : undefined);
    }
    default:
      return ONE_WAY;
  }
}

export function readClearText(formula: Formula, stored: Buffer): Claim {
  const password = undo(formula.step, stored);
  if (password === ONE_WAY) {
    // It cannot be hashed outright, so it is compared and wrapped by a digest of the stored bytes.
    const step: Step = { op: 'digest', digest: 'sha256', of: [formula.step] };
    const derivation = { ...formula, step, isWeak: true };
    return { spellings: AS_TYPED, derivation, digest: digestOf('sha256', stored), blanked: BLANKED };
  }
  const clearText = password && isUtf8(password) ? password.toString() : '';
  if (clearText === '' || looksLikeHash(clearText)) return undefined;
  return { ...clearTextAs(clearText, BLANKED), clearText };
}
