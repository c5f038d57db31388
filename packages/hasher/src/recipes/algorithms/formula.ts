// Runs the steps of a formula. Its cost was already checked against the limits when the row was read.
import { setImmediate } from 'node:timers/promises';
import { CONVERSIONS } from '../formula/conversions.js';
import type { Derivation, Step } from '../recipe.js';
import { digestOf, hmacOf } from './digests.js';

const EMPTY = Buffer.alloc(0);
const CALLS_BETWEEN_PAUSES = 1024;

/** If a conversion cannot handle the password, the result is empty, which matches no digest. */
export async function runFormula(
  root: Step,
  password: Uint8Array,
  mayBlock: boolean,
  derive: (derivation: Derivation, input: Uint8Array) => Promise<Uint8Array>,
): Promise<Uint8Array> {
  let isRefused = false;
  let calls = 0;

  async function run(step: Step, last: Buffer): Promise<Buffer> {
    if (step === 'last') return last;
    if (step === 'password') return Buffer.from(password);
    if (ArrayBuffer.isView(step)) return Buffer.from(step);
    if (!mayBlock && ++calls % CALLS_BETWEEN_PAUSES === 0) await setImmediate();
    if (step.op === 'repeat') {
      let value = await run(step.of[0], last);
      for (let pass = 0; pass < step.count; pass++) value = await run(step.of[1], value);
      return value;
    }

    const values: Buffer[] = [];
    for (const each of step.of) values.push(each === 'last' ? last : await run(each, last));
    const [first = EMPTY, second = EMPTY] = values;
    switch (step.op) {
      case 'join':
        return Buffer.concat(values);
      case 'digest':
        return digestOf(step.digest, first);
      case 'hmac':
        return hmacOf(step.digest, first, second);
      case 'derive':
        return Buffer.from(await derive({ ...step.derivation, salt: second }, first));
      default: {
        const converted = CONVERSIONS[step.op].apply(first);
        // The remaining steps still run, because a quick exit would lower the measured time of a failure.
        isRefused ||= !converted;
        return converted ?? first;
      }
    }
  }

  const result = await run(root, EMPTY);
  return isRefused ? EMPTY : result;
}
