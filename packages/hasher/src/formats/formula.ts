// Reads a stored value by a formula and a layout. Named products and the `formula` entry share it.
import { Binder, BYTES_PER_ROUND, type Inputs, type Value } from '../recipes/formula/binder.js';
import type { Form } from '../recipes/formula/conversions.js';
import { Mistake, parseFormula, type Term } from '../recipes/formula/syntax.js';
import type { Derivation, Formula, Part, Step } from '../recipes/recipe.js';
import { BCRYPT_MAX_BYTES } from '../recipes/spelling.js';
import { amend, AS_TYPED, base64Blob, DAMAGED, hexBlob, NO_SALT, type Claim } from './format.js';
import { parseLayout, type Layout } from './layout.js';
import { isMarker } from './plaintext.js';
import { readClearText } from './readable.js';

export interface Scheme {
  term: Term;
  layout: Layout;
  isStandard: boolean;
  /** The formula over made-up values, which shows what is true of every row. */
  sample: { value: Value; binder: Binder };
}

export interface Row {
  text: string;
  salt?: string | undefined;
  secret?: string | Buffer | undefined;
}

export interface Reader {
  /** Given for `standard(x)`, to read its `{hash}`. */
  parseStandard?: ((text: string) => Claim) | undefined;
  /** Claims a run of salt and digest only if the salt has this many bytes. */
  saltLength?: number | undefined;
}

/** Of bcrypt's 72 bytes, at least this many must be left for the password. */
const LEAST_READ_BYTES = 8;
/** Of a key that has no stored digest to take its length from. */
const USUAL_LENGTH = 32;
const DIGEST_TEXT_BYTES = 32;
const MAX_PASSWORD_ROUNDS = 2 ** 20;

/** The size of the stored digest, which is kept decoded. */
const digestSize = ({ size, decodedSize }: Value): number => decodedSize ?? size;

/** Throws a `Mistake` in the formula. The function that it gives throws one in the layout. */
export function compile(formula: string, secret: string | Buffer = ''): (layout: string) => Scheme {
  const root = parseFormula(formula);
  const isStandard = root.name === 'standard';
  const term = isStandard ? (root.args[0] as Term) : root;
  const binder = new Binder({
    salt: Buffer.alloc(32, 'A'),
    secret: Buffer.from(secret),
    n: 1,
    length: USUAL_LENGTH,
  });
  const value = binder.bind(term);
  if (value.lead === Infinity)
    throw new Mistake(0, 'The result does not depend on the password, so any would match. Use password.');
  if (!isStandard && value.growth === 0 && holdsPieces(value.step))
    throw new Mistake(
      0,
      'The result must be one digest. Put what is stored beside it in the layout, as in {salt+hash}.',
    );

  const isFixedSize = !isStandard && value.growth === 0 && !binder.used.has('length');
  const size = digestSize(value);
  const fixed = `[0-9a-fA-F]{${2 * size}}|[\\w+/-]{${Math.ceil((size * 4) / 3)}}(?:${'='.repeat((2 * size) % 3)})?`;
  const hashPattern = isStandard ? '.+?' : isFixedSize ? fixed : '[\\w+/-]{1,4096}={0,2}';
  return (layout) => ({
    term,
    layout: parseLayout(layout, hashPattern, isFixedSize),
    isStandard,
    sample: { value, binder },
  });
}

/** A join outside every hash would store pieces that could each be attacked alone. */
function holdsPieces(step: Step): boolean {
  if (typeof step === 'string' || !('op' in step) || 'digest' in step || step.op === 'derive') return false;
  return step.op === 'join' || holdsPieces(step.of.at(-1) as Step);
}

/** The step that gives the digest as it is compared: without its outermost hex or base64. */
function decoded(step: Step, form: Form): Step {
  if (form !== 'hex' && form !== 'base64') return step;
  if (typeof step === 'object' && 'op' in step) {
    if (step.op === form) return step.of[0] as Step;
    if (step.op === 'upper' && form === 'hex') return decoded(step.of[0] as Step, form);
  }
  return { op: `un${form}`, of: [step] };
}

export function derivationOf({ step, form }: Value, binder: Binder, salt: Uint8Array): Formula {
  const { rounds, roundsPerByte, parts, isWeak, dropsNul } = binder.work;
  // Field by field, here and below: spreading is slow, and an audit does this for every row.
  return {
    algorithm: 'formula',
    parts,
    isWeak,
    dropsNul,
    roundsPerByte,
    step: decoded(step, form),
    salt,
    rounds: Math.ceil(rounds),
    maxPasswordBytes: Math.max(BYTES_PER_ROUND, MAX_PASSWORD_ROUNDS / roundsPerByte),
    provedBytes: binder.isLossy ? -1 : Infinity,
  };
}

/** A slow function of the bare password needs no formula, and is graded and compared as what it is. */
function simplest(formula: Formula): Derivation {
  const { step } = formula;
  if (typeof step === 'string' || !('derivation' in step)) return formula;
  return step.of[0] === 'password' && ArrayBuffer.isView(step.of[1]) ? step.derivation : formula;
}

function overStandard(claim: Claim, input: Value, binder: Binder): Claim {
  if (typeof claim !== 'object') return claim;
  const derivation = claim.derivation as Part['derivation'];
  const { salt } = derivation;
  const saltValue: Value = { step: salt, form: 'bytes', size: salt.length, growth: 0, lead: Infinity };
  const formula = derivationOf(binder.derive(derivation, [input, saltValue]), binder, salt);
  if (derivation.algorithm === 'bcrypt') {
    const room = BCRYPT_MAX_BYTES - input.lead;
    if (room < LEAST_READ_BYTES) return DAMAGED;
    const whole = input.growth > 0 ? (room - 1) / input.growth : room >= DIGEST_TEXT_BYTES ? Infinity : -1;
    formula.provedBytes = Math.min(formula.provedBytes, whole);
  }
  const characters = { hex: '[0-9a-fA-F]', base64: '[\\w+/=]', text: '[^]', bytes: '[^]' }[input.form];
  formula.standard = { prehash: input.growth === 0 ? `^${characters}{${input.size}}$` : undefined };
  return { ...claim, spellings: AS_TYPED, derivation: formula };
}

function readHash(
  scheme: Scheme,
  hash: string,
  inputs: Inputs,
  { saltLength, parseStandard }: Reader,
): Claim {
  const { term, layout, sample } = scheme;
  const { form, growth } = sample.value;
  // Hex is valid base64 too, but a hash that is all hex digits is hex.
  const hex = form === 'base64' && growth > 0 ? undefined : hexBlob(hash);
  const blob = hex ? (form === 'base64' ? undefined : hex) : form === 'hex' ? undefined : base64Blob(hash);
  const standard = parseStandard?.(hash);
  if (parseStandard ? typeof standard !== 'object' : !blob) return undefined;

  const whole = blob?.bytes ?? Buffer.alloc(0);
  const size = layout.hashField === '{hash}' ? whole.length : digestSize(sample.value);
  const start = layout.hashField === '{salt+hash}' ? whole.length - size : 0;
  let { salt } = inputs;
  if (layout.hashField !== '{hash}') {
    salt = start > 0 ? whole.subarray(0, start) : whole.subarray(size);
    if (whole.length <= size || salt.length !== (saltLength ?? salt.length)) return undefined;
  }

  const binder = new Binder({
    salt,
    secret: inputs.secret,
    n: inputs.n,
    length: parseStandard ? inputs.length : size,
  });
  const value = binder.bind(term);
  if (!binder.isSaltReadable) return undefined;
  if (!binder.isCountValid) return DAMAGED;
  if (parseStandard || !blob) return overStandard(standard, value, binder);
  const formula = derivationOf(value, binder, binder.used.has('salt') && growth === 0 ? salt : NO_SALT);
  if (growth > 0) return isMarker(hash) ? undefined : readClearText(formula, whole);
  if (digestSize(value) !== size) return undefined;
  const digest = whole.subarray(start, start + size);
  return {
    spellings: AS_TYPED,
    derivation: simplest(formula),
    digest,
    blanked: blob.blank(start, start + size),
  };
}

export function readBy(scheme: Scheme, { text, salt: column, secret = '' }: Row, reader: Reader): Claim {
  const { layout, sample } = scheme;
  const usesSaltColumn = sample.binder.used.has('salt') && !layout.hasSalt;
  // Claiming a salted row without its salt would let `harden` wrap it beyond recovery.
  const fields = usesSaltColumn && column === undefined ? undefined : layout.pattern.exec(text)?.groups;
  if (!fields) return undefined;
  const { head = '', hash = '', tail = '', n, salt = usesSaltColumn ? column : '' } = fields;
  const inputs = {
    salt: Buffer.from(salt ?? ''),
    secret: Buffer.from(secret),
    n: Number(n),
    length: USUAL_LENGTH,
  };
  try {
    const claim = readHash(scheme, hash, inputs, reader);
    return typeof claim === 'object'
      ? amend(claim, { blanked: head + claim.blanked + tail, usesSaltColumn })
      : claim;
  } catch (error) {
    // The row's salt or count made a value too large.
    if (error instanceof Mistake) return DAMAGED;
    throw error;
  }
}
