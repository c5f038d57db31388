// Binds a formula's syntax tree to one row's values, and works out its cost without running it.
import { digestLength, isJavaScriptDigest, type DigestAlgorithm } from '../algorithms/digests.js';
import { isBelowOwasp } from '../costs.js';
import type { Conversion, Formula, Part, Step } from '../recipe.js';
import { CONVERSIONS, type Form } from './conversions.js';
import { FormulaError, type Term } from './syntax.js';

export interface Inputs {
  salt: Buffer;
  secret: Buffer;
  n: number;
  /** The length of the stored digest, in bytes. */
  length: number;
}

/** What is known about a term's value without computing it. */
export interface BoundValue {
  step: Step;
  form: Form;
  /** The value's size in bytes when the password is empty. */
  size: number;
  /** The bytes that each byte of the password adds to the size. It is 0 once the password has been hashed. */
  growth: number;
  /** The offset of the first byte that depends on the password, or Infinity if none does. */
  passwordOffset: number;
  /** For hex and base64, the size once decoded. */
  decodedSize?: number;
  /** For a constant: whether it contains the row's salt. */
  holdsSalt?: boolean;
  /** Whether it contains `last` without having hashed it. */
  holdsLast?: boolean;
}

interface Scope {
  /** How many times the enclosing `repeat` calls run this term. */
  times: number;
  loops: { last: BoundValue; isUsed: boolean }[];
}

export const BYTES_PER_ROUND = 512;
const MAX_VALUE_BYTES = 65_536;
const MAX_LOOPS = 3;
const SLOW_CALL_ROUNDS = 10;
const CONVERSION_ROUNDS = 0.25;

function constant(bytes: Buffer, holdsSalt?: boolean): BoundValue {
  return { step: bytes, form: 'text', size: bytes.length, growth: 0, passwordOffset: Infinity, holdsSalt };
}

const total = (values: BoundValue[], measure: 'size' | 'growth'): number =>
  values.reduce((sum, value) => sum + value[measure], 0);

/** Binds one formula to one row. Afterwards its public fields hold what it found out. */
export class Binder {
  readonly work: Pick<Formula, 'rounds' | 'roundsPerByte' | 'parts' | 'isWeak' | 'dropsNul'> = {
    rounds: 0,
    roundsPerByte: 0,
    parts: [],
    isWeak: true,
    dropsNul: false,
  };
  readonly used = new Set<keyof Inputs>();
  /** False if the row's salt is not the hex or base64 that the formula decodes. */
  isSaltReadable = true;
  isCountValid = true;
  /** Two passwords can give one result, as under `upper(password)`. */
  isLossy = false;
  readonly #inputs: Inputs;

  constructor(inputs: Inputs) {
    this.#inputs = inputs;
  }

  bind(term: Term, scope: Scope = { times: 1, loops: [] }): BoundValue {
    const value = this.#valueOf(term, scope);
    if (value.size + 256 * value.growth <= MAX_VALUE_BYTES) return value;
    throw new FormulaError(term.at, `This would be over ${MAX_VALUE_BYTES} bytes for a password of 256.`);
  }

  /** Adds a call to a slow function. `of` holds its input and its salt. */
  derive(derivation: Part['derivation'], of: [BoundValue, BoundValue], times: number = 1): BoundValue {
    const step: Step = { op: 'derive', derivation, of: of.map((each) => each.step) };
    const size = 'length' in derivation ? derivation.length : 23;
    const value = this.#hashed(step, size, of, SLOW_CALL_ROUNDS, times);
    if (times > 0) this.work.parts.push({ derivation, times });
    if (value.passwordOffset === 0 && times > 0) this.work.isWeak &&= isBelowOwasp(derivation);
    this.work.dropsNul ||= derivation.algorithm !== 'argon2' && of[0].growth > 0;
    return value;
  }

  #valueOf(term: Term, scope: Scope): BoundValue {
    const { name, at, args, literal = '' } = term;
    if (name === 'password') return { step: name, form: 'text', size: 0, growth: 1, passwordOffset: 0 };
    if (name === 'text') return constant(Buffer.from(literal));
    if (name === 'n') return constant(Buffer.from(String(this.#input(name))));
    if (name === 'salt' || name === 'secret') return constant(this.#input(name), name === 'salt');
    if (name === 'number')
      throw new FormulaError(at, "A number is only a count. For text, write it as '123'.");
    if (name === 'standard') throw new FormulaError(at, 'standard(x) must be the whole formula.');
    if (name === 'last') {
      const loop = scope.loops.at(-1);
      if (!loop)
        throw new FormulaError(at, 'last has a value only in the step of repeat(count, start, step).');
      loop.isUsed = true;
      return { ...loop.last, step: name, holdsLast: true };
    }
    if (name === 'repeat') return this.#repeat(args as [Term, Term, Term], scope);
    if (/^(pbkdf2-|scrypt|argon2id)/.test(name)) return this.#slowFunction(term, scope);

    const values = args.map((each) => this.bind(each, scope));
    if (name === '+') return join(values);
    if (name in CONVERSIONS) return this.#convert(term, values[0] as BoundValue, scope);
    const digest = name.replace('hmac-', '') as DigestAlgorithm;
    const op = digest === name ? 'digest' : 'hmac';
    this.work.dropsNul ||= op === 'hmac' && values[0]?.growth !== 0;
    const step: Step = { op, digest, of: values.map((each) => each.step) };
    const rounds = isJavaScriptDigest(digest) ? SLOW_CALL_ROUNDS : 1;
    return this.#hashed(step, digestLength(digest), values, rounds, scope.times);
  }

  #input<Name extends keyof Inputs>(name: Name): Inputs[Name] {
    this.used.add(name);
    return this.#inputs[name];
  }

  #count({ name, at, literal }: Term, least: number = 1): number {
    const count = name === 'n' ? this.#input(name) : name === 'number' ? Number(literal) : NaN;
    if (count >= least && count < 2 ** 32) return count;
    if (name !== 'n') throw new FormulaError(at, `Expected n, or a number from ${least} to ${2 ** 32 - 1}.`);
    this.isCountValid = false;
    return least;
  }

  /** Adds the cost of one operation on these values to the formula's work. */
  #addCost(values: BoundValue[], rounds: number, times: number): void {
    this.work.rounds += times * rounds * (1 + Math.floor(total(values, 'size') / BYTES_PER_ROUND));
    this.work.roundsPerByte += (times * rounds * total(values, 'growth')) / BYTES_PER_ROUND;
  }

  #hashed(step: Step, size: number, of: BoundValue[], rounds: number, times: number): BoundValue {
    this.#addCost(of, rounds, times);
    const passwordOffset = of.some((each) => each.passwordOffset < Infinity) ? 0 : Infinity;
    return { step, form: 'bytes', size, growth: 0, passwordOffset };
  }

  #convert({ name, at }: Term, value: BoundValue, { times }: Scope): BoundValue {
    const op = name as Conversion;
    const { ratio, gives: form = value.form, isLossy } = CONVERSIONS[op];
    const isEncoder = op === 'hex' || op === 'base64';
    if (value.form === 'bytes' && !isEncoder)
      throw new FormulaError(
        at,
        `${op} takes text, and this gives it bytes. Put hex(...) around its argument.`,
      );
    const changesCase = op === 'upper' || op === 'lower';
    const decodedSize = isEncoder ? value.size : changesCase ? value.decodedSize : undefined;
    if (ArrayBuffer.isView(value.step)) {
      const bytes = CONVERSIONS[op].apply(value.step as Buffer);
      if (!bytes && !value.holdsSalt) throw new FormulaError(at, `${op} cannot read this text or secret.`);
      this.isSaltReadable &&= bytes !== undefined;
      return Object.assign(constant(bytes ?? (value.step as Buffer), value.holdsSalt), { form, decodedSize });
    }
    this.isLossy ||= isLossy === true && value.growth > 0;
    this.#addCost([value], CONVERSION_ROUNDS, times);
    const size = op === 'base64' ? 4 * Math.ceil(value.size / 3) : Math.ceil(value.size * ratio);
    const [growth, passwordOffset] = [value.growth * ratio, value.passwordOffset * ratio];
    return {
      step: { op, of: [value.step] },
      form,
      size,
      growth,
      passwordOffset,
      decodedSize,
      holdsLast: value.holdsLast,
    };
  }

  #repeat([countTerm, startTerm, stepTerm]: [Term, Term, Term], scope: Scope): BoundValue {
    if (scope.loops.length === MAX_LOOPS)
      throw new FormulaError(countTerm.at, `repeat may nest at most ${MAX_LOOPS} deep.`);
    const count = this.#count(countTerm);
    const start = this.bind(startTerm, scope);
    const pass = (last: BoundValue, passes: number): BoundValue => {
      const loop = { last, isUsed: false };
      const value = this.bind(stepTerm, { times: scope.times * passes, loops: [...scope.loops, loop] });
      // The step must hash `last`, or the value could double in size on each pass.
      if (loop.isUsed && !value.holdsLast) return value;
      throw new FormulaError(stepTerm.at, 'The step must hash last, as in sha256(last + salt).');
    };
    // Two passes are enough to measure the loop. The first reads `start`, and the rest all read values of one
    // size.
    const first = pass(start, 1);
    const later = pass(first, count - 1);
    return { ...later, step: { op: 'repeat', count, of: [start.step, later.step] } };
  }

  #slowFunction({ name, args }: Term, scope: Scope): BoundValue {
    const of = args.slice(0, 2).map((each) => this.bind(each, scope)) as [BoundValue, BoundValue];
    const costs = args.slice(2, name.startsWith('pbkdf2') ? 3 : 5).map((each) => this.#count(each));
    const [first = 0, second = 0, third = 0] = costs;
    const lengthTerm = args[2 + costs.length];
    const length = lengthTerm ? this.#count(lengthTerm, 16) : this.#input('length');
    // A computed salt is filled in when the formula runs. Until then only its size matters.
    const salt = ArrayBuffer.isView(of[1].step) ? of[1].step : new Uint8Array(of[1].size);
    const derive = (derivation: Part['derivation']): BoundValue => this.derive(derivation, of, scope.times);
    if (name === 'scrypt')
      return derive({
        algorithm: name,
        cost: first,
        blockSize: second,
        parallelization: third,
        salt,
        length,
      });
    if (name === 'argon2id') {
      const argon2 = { algorithm: 'argon2', variant: name, version: 19 } as const;
      return derive({ ...argon2, memoryCost: first, timeCost: second, parallelism: third, salt, length });
    }
    const digest = name.replace('pbkdf2-', '') as DigestAlgorithm;
    return derive({ algorithm: 'pbkdf2', digest, iterations: first, salt, length });
  }
}

function join(values: BoundValue[]): BoundValue {
  const of = values.map(({ step }) => step);
  const index = values.findIndex(({ passwordOffset }) => passwordOffset < Infinity);
  return {
    step: of.every((step) => ArrayBuffer.isView(step)) ? Buffer.concat(of) : { op: 'join', of },
    form: values.some(({ form }) => form === 'bytes') ? 'bytes' : 'text',
    size: total(values, 'size'),
    growth: total(values, 'growth'),
    passwordOffset: total(values.slice(0, index), 'size') + (values[index]?.passwordOffset ?? Infinity),
    holdsSalt: values.some((each) => each.holdsSalt),
    holdsLast: values.some((each) => each.holdsLast),
  };
}
