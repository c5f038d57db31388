// Parses a stored value with a formula and a layout. The named products and the `formula` entry both use it.
import { Binder, BYTES_PER_ROUND, type Inputs, type BoundValue } from '../recipes/formula/binder.js';
import type { Form } from '../recipes/formula/conversions.js';
import { FormulaError, parseFormula, type Term } from '../recipes/formula/syntax.js';
import type { Derivation, Formula, Part, Step } from '../recipes/recipe.js';
import { BCRYPT_MAX_BYTES } from '../recipes/password-transform.js';
import {
  withFields,
  AS_TYPED,
  decodeBase64,
  DAMAGED,
  decodeHex,
  NO_SALT,
  type ParseResult,
  type DecodedBytes,
} from './format.js';
import { parseLayout, type Layout } from './layout.js';
import { isPlaceholder } from './plaintext.js';
import { parseEncodedPassword } from './encoded-password.js';

export interface CompiledFormula {
  term: Term;
  layout: Layout;
  /** The formula is `standard(x)`, and `term` is its `x`. */
  isStandard: boolean;
  /** The formula bound to made-up values. It shows the sizes and inputs that are the same for every row. */
  sample: { value: BoundValue; binder: Binder };
}

export interface FormulaRow {
  text: string;
  salt?: string | undefined;
  secret?: string | Buffer | undefined;
}

export interface ParseOptions {
  /** For a `standard(x)` formula: the parser of its `{hash}`. */
  parseStandard?: ((text: string) => ParseResult) | undefined;
  /** If salt and digest share one run of hex or base64, the salt must have exactly this many bytes. */
  saltLength?: number | undefined;
}

/** bcrypt reads 72 bytes. A formula must leave at least this many of them for the password. */
const MIN_BCRYPT_PASSWORD_BYTES = 8;
/** The length of a derived key when there is no stored digest to take the length from. */
const DEFAULT_KEY_BYTES = 32;
const DIGEST_TEXT_BYTES = 32;
const MAX_PASSWORD_ROUNDS = 2 ** 20;

/** The size of the stored digest in bytes, after its hex or base64 is decoded. */
const digestSize = ({ size, decodedSize }: BoundValue): number => decodedSize ?? size;

/**
 * Compiles a formula, and returns a function that adds the layout. Each step throws its own `FormulaError`,
 * so the caller can tell which of the two is wrong.
 */
export function compile(formula: string, secret: string | Buffer = ''): (layout: string) => CompiledFormula {
  const root = parseFormula(formula);
  const isStandard = root.name === 'standard';
  const term = isStandard ? (root.args[0] as Term) : root;
  const binder = new Binder({
    salt: Buffer.alloc(32, 'A'),
    secret: Buffer.from(secret),
    n: 1,
    length: DEFAULT_KEY_BYTES,
  });
  const value = binder.bind(term);
  if (value.passwordOffset === Infinity)
    throw new FormulaError(
      0,
      'The result does not depend on the password, so every password would match. Use the term password.',
    );
  if (!isStandard && value.growth === 0 && isUnhashedJoin(value.step))
    throw new FormulaError(
      0,
      'The result must be one digest. Put what is stored beside it in the layout, as in {salt+hash}.',
    );

  const isFixedSize = !isStandard && value.growth === 0 && !binder.used.has('length');
  const size = digestSize(value);
  const hexPattern = `[0-9a-fA-F]{${2 * size}}`;
  const base64Pattern = `[\\w+/-]{${Math.ceil((size * 4) / 3)}}(?:${'='.repeat((2 * size) % 3)})?`;
  const digestPattern = isFixedSize ? `${hexPattern}|${base64Pattern}` : '[\\w+/-]{1,4096}={0,2}';
  const hashPattern = isStandard ? '.+?' : digestPattern;
  return (layout) => ({
    term,
    layout: parseLayout(layout, hashPattern, isFixedSize),
    isStandard,
    sample: { value, binder },
  });
}

/** Whether the result is several values joined outside any hash. Each of them could be attacked alone. */
function isUnhashedJoin(step: Step): boolean {
  if (typeof step === 'string' || !('op' in step) || 'digest' in step || step.op === 'derive') return false;
  return step.op === 'join' || isUnhashedJoin(step.of.at(-1) as Step);
}

/** Removes the outermost hex or base64 from a step, because digests are compared as bytes. */
function withoutOuterEncoding(step: Step, form: Form): Step {
  if (form !== 'hex' && form !== 'base64') return step;
  if (typeof step === 'object' && 'op' in step) {
    if (step.op === form) return step.of[0] as Step;
    if ((step.op === 'upper' || step.op === 'lower') && form === 'hex')
      return withoutOuterEncoding(step.of[0] as Step, form);
  }
  return { op: `un${form}`, of: [step] };
}

export function derivationOf({ step, form }: BoundValue, binder: Binder, salt: Uint8Array): Formula {
  const { rounds, roundsPerByte, parts, isWeak, dropsNul } = binder.work;
  // The fields are listed, here and below, because spreading is slow and an audit does this for every row.
  return {
    algorithm: 'formula',
    parts,
    isWeak,
    dropsNul,
    roundsPerByte,
    step: withoutOuterEncoding(step, form),
    salt,
    rounds: Math.ceil(rounds),
    maxPasswordBytes: Math.max(BYTES_PER_ROUND, MAX_PASSWORD_ROUNDS / roundsPerByte),
    provedBytes: binder.isLossy ? -1 : Infinity,
  };
}

/**
 * If a formula is only a slow function of the password, returns that function, so that the row is graded and
 * compared like any other hash of that algorithm.
 */
function simplify(formula: Formula): Derivation {
  const { step } = formula;
  if (typeof step === 'string' || !('derivation' in step)) return formula;
  return step.of[0] === 'password' && ArrayBuffer.isView(step.of[1]) ? step.derivation : formula;
}

/** The longest password that bcrypt reads in full, when `room` bytes of its input are left for it. */
function bytesThatBcryptProves(room: number, input: BoundValue): number {
  if (input.growth > 0) return (room - 1) / input.growth;
  // The password was hashed first. Any length is proved, as long as bcrypt reads enough of that digest.
  return room >= DIGEST_TEXT_BYTES ? Infinity : -1;
}

/** For `standard(x)`: makes `input`, which is `x`, the input of the stored hash's own algorithm. */
function feedStandardHash(claim: ParseResult, input: BoundValue, binder: Binder): ParseResult {
  if (typeof claim !== 'object') return claim;
  const derivation = claim.derivation as Part['derivation'];
  const { salt } = derivation;
  const saltValue: BoundValue = {
    step: salt,
    form: 'bytes',
    size: salt.length,
    growth: 0,
    passwordOffset: Infinity,
  };
  const formula = derivationOf(binder.derive(derivation, [input, saltValue]), binder, salt);
  if (derivation.algorithm === 'bcrypt') {
    const room = BCRYPT_MAX_BYTES - input.passwordOffset;
    if (room < MIN_BCRYPT_PASSWORD_BYTES) return DAMAGED;
    formula.provedBytes = Math.min(formula.provedBytes, bytesThatBcryptProves(room, input));
  }
  const characters = { hex: '[0-9a-fA-F]', base64: '[\\w+/=]', text: '[^]', bytes: '[^]' }[input.form];
  formula.standard = { prehash: input.growth === 0 ? `^${characters}{${input.size}}$` : undefined };
  return { ...claim, transforms: AS_TYPED, derivation: formula };
}

/** Decodes the `{hash}` field, if it is in an encoding that the formula can give. */
function decodeHashField(hash: string, { form, growth }: BoundValue): DecodedBytes | undefined {
  // Hex is valid base64 too. A digest that is all hex digits is taken as hex, but an encoded password is not.
  const hex = form === 'base64' && growth > 0 ? undefined : decodeHex(hash);
  if (hex) return form === 'base64' ? undefined : hex;
  return form === 'hex' ? undefined : decodeBase64(hash);
}

function parseHashField(
  compiled: CompiledFormula,
  hash: string,
  inputs: Inputs,
  { saltLength, parseStandard }: ParseOptions,
): ParseResult {
  const { term, layout, sample } = compiled;
  const { growth } = sample.value;
  const blob = decodeHashField(hash, sample.value);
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
  if (parseStandard || !blob) return feedStandardHash(standard, value, binder);
  const formula = derivationOf(value, binder, binder.used.has('salt') && growth === 0 ? salt : NO_SALT);
  if (growth > 0) return isPlaceholder(hash) ? undefined : parseEncodedPassword(formula, whole);
  if (digestSize(value) !== size) return undefined;
  const digest = whole.subarray(start, start + size);
  return {
    transforms: AS_TYPED,
    derivation: simplify(formula),
    digest,
    blanked: blob.blank(start, start + size),
  };
}

export function parseWithCompiled(
  compiled: CompiledFormula,
  { text, salt: column, secret = '' }: FormulaRow,
  reader: ParseOptions,
): ParseResult {
  const { layout, sample } = compiled;
  const usesSaltColumn = sample.binder.used.has('salt') && !layout.hasSalt;
  // A salted row is not claimed without its salt column, or `harden` could wrap it beyond recovery.
  const fields = usesSaltColumn && column === undefined ? undefined : layout.pattern.exec(text)?.groups;
  if (!fields) return undefined;
  const { head = '', hash = '', tail = '', n, salt = usesSaltColumn ? column : '' } = fields;
  const inputs = {
    salt: Buffer.from(salt ?? ''),
    secret: Buffer.from(secret),
    n: Number(n),
    length: DEFAULT_KEY_BYTES,
  };
  try {
    const claim = parseHashField(compiled, hash, inputs, reader);
    return typeof claim === 'object'
      ? withFields(claim, { blanked: head + claim.blanked + tail, usesSaltColumn })
      : claim;
  } catch (error) {
    // The row's salt or count made a value too large.
    if (error instanceof FormulaError) return DAMAGED;
    throw error;
  }
}
