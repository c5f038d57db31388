import type { Limits } from '../recipes/costs.js';
import { invalidOption } from '../support/errors.js';
import { checkOptions, didYouMean, is, isRecord, type Schema } from '../support/options.js';
import { cmsFormats } from './cms.js';
import { dotnetFormats } from './dotnet.js';
import type { CommonOptions, CustomFormat, FormatId, LegacyEntry } from './entries.js';
import type { Format, Formats, Parse } from './format.js';
import { formulaFormats } from './formula-entry.js';
import { handWrittenFormats } from './hand-written.js';
import { javaFormats } from './java.js';
import { markedFormats } from './marked.js';
import { nodeFormats } from './node.js';
import { phpFormats } from './php.js';
import { plaintextFormats } from './plaintext.js';
import { productFormats } from './products.js';
import { pythonFormats } from './python.js';
import { standardFormats } from './standard.js';
import { unixFormats } from './unix.js';

const FORMATS: Formats<FormatId> = {
  ...standardFormats,
  ...dotnetFormats,
  ...handWrittenFormats,
  ...nodeFormats,
  ...phpFormats,
  ...pythonFormats,
  ...unixFormats,
  ...javaFormats,
  ...productFormats,
  ...cmsFormats,
  ...markedFormats,
  ...formulaFormats,
  ...plaintextFormats,
};
const FORMAT_IDS = Object.keys(FORMATS) as FormatId[];

const COMMON_OPTIONS: Schema<CommonOptions & { format: string }> = {
  format: is.text,
  appendedPepper: is.anyText,
  normalize: is.oneOf('NFC', 'NFD', 'NFKC', 'NFKD'),
  exclusive: is.boolean,
};

/** A format with its options bound. */
export interface Parser {
  format: FormatId;
  entry?: LegacyEntry;
  /**
   * The parser is skipped for a value that a custom format claims. Apps may have written their own format for
   * such values, and that one must keep working.
   */
  yieldsToCustom?: boolean;
  parse: Parse;
}

export const SELF_DESCRIBING_PARSERS: Parser[] = FORMAT_IDS.flatMap((id) => {
  const format = FORMATS[id];
  const parse: Parse = (text) => format.parse?.(text);
  return format.parse ? [{ format: id, yieldsToCustom: id in markedFormats, parse }] : [];
});

export function parserFor(entry: LegacyEntry, where: string, limits: Required<Limits>): Parser {
  const format = FORMATS[entry.format] as Format<object>;
  const { appendedPepper: append, normalize } = entry;
  const parse: Parse =
    format.prepare?.(entry, `${where} (${entry.format})`, limits) ??
    ((text, salt) => (format.parseListed ? format.parseListed(text, entry, salt) : format.parse?.(text)));
  return {
    format: entry.format,
    entry,
    parse(text, salt) {
      const claim = parse(text, salt);
      if (typeof claim !== 'object' || (!append && !normalize)) return claim;
      const transforms = claim.transforms.map((each) => ({
        ...each,
        append,
        normalize: normalize ?? each.normalize,
      }));
      return { ...claim, transforms };
    },
  };
}

export function isCustom(entry: LegacyEntry | CustomFormat): entry is CustomFormat {
  return 'claims' in entry || 'verify' in entry;
}

export function checkEntry(entry: LegacyEntry | CustomFormat, where: string): void {
  if (!isRecord(entry)) throw invalidOption(`${where} must be an object, such as { format: 'bcrypt' }.`);
  if (isCustom(entry)) {
    if (is.text.accepts(entry.id) && typeof entry.claims === 'function' && typeof entry.verify === 'function')
      return;
    throw invalidOption(`${where}: a format of your own needs an id and the functions claims and verify.`);
  }
  const id: unknown = entry.format;
  if (typeof id !== 'string') throw invalidOption(`${where} needs a "format": ${FORMAT_IDS.join(', ')}.`);
  if (!Object.hasOwn(FORMATS, id))
    throw invalidOption(`${where}: no format "${id}". ${didYouMean(id, FORMAT_IDS)}`);
  checkOptions(`${where} (${id})`, entry, { ...COMMON_OPTIONS, ...FORMATS[entry.format].options });
}
