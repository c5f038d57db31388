// Fills a formula's tree with one row's values, and measures the work before any of it is done.
import { digestLength, isJavaScriptDigest, type DigestAlgorithm } from '../algorithms/digests.js';
import { isBelowOwasp } from '../costs.js';
import type { Conversion, Formula, Part, Step } from '../recipe.js';
import { CONVERSIONS, type Form } from './conversions.js';
import { Mistake, type Term } from './syntax.js';

export interface Inputs {
  salt: Buffer;
  secret: Buffer;
  n: number;
  /** Of the stored digest. */
  length: number;
}

/** What is known of a value without computing it. */
export interface Value {
  step: Step;
  form: Form;
  /** Its bytes for an empty password, and those that each byte of the password adds. */
  size: number;
  growth: number;
  /** The bytes before the first that depends on the password. Infinity if none does. */
  lead: number;
  /** For hex and base64, the size once decoded. */
  decodedSize?: number;
  /** For a constant: the row's salt went into it. */
  holdsSalt?: boolean;
  /** `last` stands in it unhashed. */
  holdsLast?: boolean;
}

interface Scope {
  /** How often the enclosing repeats run this term. */
  times: number;
  loops: { last: Value; isUsed: boolean }[];
}

export const BYTES_PER_ROUND = 512;
const MAX_VALUE_BYTES = 65_536;
const MAX_LOOPS = 3;
const SLOW_CALL_ROUNDS = 10;
const CONVERSION_ROUNDS = 0.25;

function constant(bytes: Buffer, holdsSalt?: boolean): Value {
  return { step: bytes, form: 'text', size: bytes.length, growth: 0, lead: Infinity, holdsSalt };
}

const total = (values: Value[], measure: 'size' | 'growth'): number =>
  values.reduce((sum, value) => sum + value[measure], 0);

/** Serves one row, and is then read for what it found. */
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

  bind(term: Term, scope: Scope = { times: 1, loops: [] }): Value {
    const value = this.#valueOf(term, scope);
    if (value.size + 256 * value.growth <= MAX_VALUE_BYTES) return value;
    throw new Mistake(term.at, `This would be over ${MAX_VALUE_BYTES} bytes for a password of 256.`);
  }

  /** Adds a slow function of `of`, which is its input and its salt. */
  derive(derivation: Part['derivation'], of: [Value, Value], times: number = 1): Value {
    const step: Step = { op: 'derive', derivation, of: of.map((each) => each.step) };
    const size = 'length' in derivation ? derivation.length : 23;
    const value = this.#hashed(step, size, of, SLOW_CALL_ROUNDS, times);
    if (times > 0) this.work.parts.push({ derivation, times });
    if (value.lead === 0 && times > 0) this.work.isWeak &&= isBelowOwasp(derivation);
    this.work.dropsNul ||= derivation.algorithm !== 'argon2' && of[0].growth > 0;
    return value;
  }

  #valueOf(term: Term, scope: Scope): Value {
    const { name, at, args, literal = '' } = term;
    if (name === 'password') return { step: name, form: 'text', size: 0, growth: 1, lead: 0 };
    if (name === 'text') return constant(Buffer.from(literal));
    if (name === 'n') return constant(Buffer.from(String(this.#input(name))));
    if (name === 'salt' || name === 'secret') return constant(this.#input(name), name === 'salt');
    if (name === 'number') throw new Mistake(at, "A number is only a count. For text, write it as '123'.");
    if (name === 'standard') throw new Mistake(at, 'standard(x) must be the whole formula.');
    if (name === 'last') {
      const loop = scope.loops.at(-1);
      if (!loop) throw new Mistake(at, 'last has a value only in the step of repeat(count, start, step).');
      loop.isUsed = true;
      return { ...loop.last, step: name, holdsLast: true };
    }
    if (name === 'repeat') return this.#repeat(args as [Term, Term, Term], scope);
    if (/^(pbkdf2-|scrypt|argon2id)/.test(name)) return this.#slow(term, scope);

    const values = args.map((each) => this.bind(each, scope));
    if (name === '+') return join(values);
    if (name in CONVERSIONS) return this.#convert(term, values[0] as Value, scope);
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
    if (name !== 'n') throw new Mistake(at, `Expected n, or a number from ${least} to ${2 ** 32 - 1}.`);
    this.isCountValid = false;
    return least;
  }

  #charge(values: Value[], rounds: number, times: number): void {
    this.work.rounds += times * rounds * (1 + Math.floor(total(values, 'size') / BYTES_PER_ROUND));
    this.work.roundsPerByte += (times * rounds * total(values, 'growth')) / BYTES_PER_ROUND;
  }

  #hashed(step: Step, size: number, of: Value[], rounds: number, times: number): Value {
    this.#charge(of, rounds, times);
    const lead = of.some((each) => each.lead < Infinity) ? 0 : Infinity;
    return { step, form: 'bytes', size, growth: 0, lead };
  }

  #convert({ name, at }: Term, value: Value, { times }: Scope): Value {
    const op = name as Conversion;
    const { ratio, gives: form = value.form, isLossy } = CONVERSIONS[op];
    const isEncoder = op === 'hex' || op === 'base64';
    if (value.form === 'bytes' && !isEncoder)
      throw new Mistake(at, `${op} takes text, and this gives it bytes. Put hex(...) around its argument.`);
    const decodedSize = isEncoder ? value.size : op === 'upper' ? value.decodedSize : undefined;
    if (ArrayBuffer.isView(value.step)) {
      const bytes = CONVERSIONS[op].apply(value.step as Buffer);
      if (!bytes && !value.holdsSalt) throw new Mistake(at, `${op} cannot read this text or secret.`);
      this.isSaltReadable &&= bytes !== undefined;
      return Object.assign(constant(bytes ?? (value.step as Buffer), value.holdsSalt), { form, decodedSize });
    }
    this.isLossy ||= isLossy === true && value.growth > 0;
    this.#charge([value], CONVERSION_ROUNDS, times);
    const size = op === 'base64' ? 4 * Math.ceil(value.size / 3) : Math.ceil(value.size * ratio);
    const [growth, lead] = [value.growth * ratio, value.lead * ratio];
    return {
      step: { op, of: [value.step] },
      form,
      size,
      growth,
      lead,
      decodedSize,
      holdsLast: value.holdsLast,
    };
  }

  #repeat([countTerm, startTerm, stepTerm]: [Term, Term, Term], scope: Scope): Value {
    if (scope.loops.length === MAX_LOOPS)
      throw new Mistake(countTerm.at, `repeat may nest at most ${MAX_LOOPS} deep.`);
    const count = this.#count(countTerm);
    const start = this.bind(startTerm, scope);
    const pass = (last: Value, passes: number): Value => {
      const loop = { last, isUsed: false };
      const value = this.bind(stepTerm, { times: scope.times * passes, loops: [...scope.loops, loop] });
      // Unhashed, it could double in size at each pass.
      if (loop.isUsed && !value.holdsLast) return value;
      throw new Mistake(stepTerm.at, 'The step must hash last, as in sha256(last + salt).');
    };
    // The first pass reads `start`, and every later one a value of the same size as the second.
    const first = pass(start, 1);
    const later = pass(first, count - 1);
    return { ...later, step: { op: 'repeat', count, of: [start.step, later.step] } };
  }

  #slow({ name, args }: Term, scope: Scope): Value {
    const of = args.slice(0, 2).map((each) => this.bind(each, scope)) as [Value, Value];
    const costs = args.slice(2, name.startsWith('pbkdf2') ? 3 : 5).map((each) => this.#count(each));
    const [first = 0, second = 0, third = 0] = costs;
    const lengthTerm = args[2 + costs.length];
    const length = lengthTerm ? this.#count(lengthTerm, 16) : this.#input('length');
    // A salt that has to be computed is put in when it runs. Only its size matters before that.
    const salt = ArrayBuffer.isView(of[1].step) ? of[1].step : new Uint8Array(of[1].size);
    const derive = (derivation: Part['derivation']): Value => this.derive(derivation, of, scope.times);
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

function join(values: Value[]): Value {
  const of = values.map(({ step }) => step);
  const index = values.findIndex(({ lead }) => lead < Infinity);
  return {
    step: of.every((step) => ArrayBuffer.isView(step)) ? Buffer.concat(of) : { op: 'join', of },
    form: values.some(({ form }) => form === 'bytes') ? 'bytes' : 'text',
    size: total(values, 'size'),
    growth: total(values, 'growth'),
    lead: total(values.slice(0, index), 'size') + (values[index]?.lead ?? Infinity),
    holdsSalt: values.some((each) => each.holdsSalt),
    holdsLast: values.some((each) => each.holdsLast),
  };
}
