// The `formula` entry of `legacy`. Every mistake in it is reported at start-up.
import { exceededLimit, isRunnable } from '../recipes/costs.js';
import { formatFormulaError, FormulaError } from '../recipes/formula/syntax.js';
import { invalidOption } from '../support/errors.js';
import { is } from '../support/options.js';
import { dotnetFormats } from './dotnet.js';
import type { FormatOptions } from './entries.js';
import type { ParseResult, Formats } from './format.js';
import { compile, derivationOf, parseWithCompiled, type CompiledFormula } from './formula.js';
import { javaFormats } from './java.js';
import { nodeFormats } from './node.js';
import { pythonFormats } from './python.js';
import { parseArgon2, parseBcrypt, parsePbkdf2, parseScrypt } from './standard.js';

type Entry = FormatOptions['formula'];

/** Other stacks' ways to write bcrypt, Argon2, PBKDF2 and scrypt, which `standard(x)` also reads. */
const DIALECTS = [
  dotnetFormats['aspnet-identity'],
  pythonFormats.django,
  pythonFormats.werkzeug,
  javaFormats.spring,
  javaFormats['spring-pbkdf2'],
  nodeFormats['adonis-bcrypt'],
];

/** Parses a self-describing bcrypt, Argon2, PBKDF2 or scrypt value whose format applies no pre-hash. */
export function parseStandard(text: string): ParseResult {
  const common = parseBcrypt(text) ?? parseArgon2(text) ?? parsePbkdf2(text) ?? parseScrypt(text);
  const claim =
    common ?? DIALECTS.map((format) => format.parse?.(text)).find((each) => typeof each === 'object');
  if (typeof claim !== 'object' || claim.transforms.some(({ prehash }) => prehash)) return undefined;
  return ['bcrypt', 'argon2', 'pbkdf2', 'scrypt'].includes(claim.derivation.algorithm) ? claim : undefined;
}

function compileEntry({ formula, layout = '{hash}', secret }: Entry, where: string): CompiledFormula {
  let withLayout: ReturnType<typeof compile> | undefined;
  try {
    withLayout = compile(formula, secret);
    return withLayout(layout);
  } catch (error) {
    if (!(error instanceof FormulaError)) throw error;
    const place = withLayout
      ? `"layout", at character ${error.at + 1}: ${error.message}`
      : `"formula", ${formatFormulaError(error, formula)}`;
    throw invalidOption(`${where}: ${place}`);
  }
}

export const formulaFormats: Formats<'formula'> = {
  formula: {
    options: { formula: is.required(is.text), layout: is.text, secret: is.text },

    prepare(entry, where, limits) {
      const compiled = compileEntry(entry, where);
      const { value, binder } = compiled.sample;
      const sample = derivationOf(value, binder, new Uint8Array(0));
      const exceeded = exceededLimit(sample, limits);
      const problem = [
        binder.used.has('secret') && !entry.secret && 'The formula uses secret. Give the entry a "secret".',
        !binder.used.has('secret') && entry.secret && 'The formula does not use the "secret" that is given.',
        binder.used.has('n') && !compiled.layout.hasN && 'The formula uses n. Put {n} in the "layout".',
        !binder.used.has('n') &&
          !isRunnable(sample) &&
          "The formula's costs cannot be run. scrypt's N is a power of two; Argon2 needs 8 KiB a lane, and 8 bytes of salt.",
        exceeded && `The formula is too costly: ${exceeded}. Raise that limit if you mean it.`,
      ].find(Boolean);
      if (problem) throw invalidOption(`${where}: ${problem}`);
      const reader = compiled.isStandard ? { parseStandard } : {};
      return (text, salt) => parseWithCompiled(compiled, { text, salt, secret: entry.secret }, reader);
    },
  },
};
