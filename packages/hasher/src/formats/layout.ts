// Compiles a formula's `layout`, which says where the digest, the salt and a count are in the stored text.
import { FormulaError } from '../recipes/formula/syntax.js';

/** The fields that hold the digest. The last two are one run of hex or base64 that also holds the salt. */
const HASH_FIELDS = ['{hash}', '{salt+hash}', '{hash+salt}'];
const FIELDS = [...HASH_FIELDS, '{salt}', '{n}'];

export interface Layout {
  hashField: string;
  hasSalt: boolean;
  hasN: boolean;
  /**
   * Matches a stored text. Its groups are `head`, `hash` and `tail`; `salt` and `n` are inside `head` or
   * `tail`.
   */
  pattern: RegExp;
}

/**
 * Turns a layout into a regular expression, in which `hashPattern` matches the digest. Another field may
 * directly adjoin the digest only if the digest has a fixed size.
 */
export function parseLayout(layout: string, hashPattern: string, isFixedSize: boolean): Layout {
  const seen = new Set<string>();
  let hashField: string | undefined;
  let previous = { field: '', end: -1 };
  const source = layout.replace(/\{\{|\{[a-z+]+\}|[^\w\s]/g, (field, at: number) => {
    if (field === '{{') return '\\{';
    if (field.length === 1) return /[\\^$.*+?()[\]{}|]/.test(field) ? `\\${field}` : field;
    if (!FIELDS.includes(field))
      throw new FormulaError(at, `The fields are ${FIELDS.join(', ')}. For a brace itself, write {{.`);
    const names = field.slice(1, -1).split('+');
    if (names.some((name) => seen.has(name))) throw new FormulaError(at, 'A field may appear only once.');
    for (const name of names) seen.add(name);

    const isAdjacent = previous.end === at;
    if ((isAdjacent || names.length > 1) && !isFixedSize)
      throw new FormulaError(
        at,
        "The digest's length is open. Give the formula's function a last argument, bytes.",
      );
    if (isAdjacent && ![field, previous.field].includes('{hash}'))
      throw new FormulaError(at, 'These two fields need a separator between them.');
    previous = { field, end: at + field.length };
    if (field === '{salt}') return '(?<salt>.*?)';
    if (field === '{n}') return '(?<n>\\d+)';
    hashField = field;
    if (field !== '{hash}') return ')(?<hash>[\\w+/-]{1,4096}={0,2})(?<tail>';
    // SQL Server exports a binary column as 0x and hex.
    return `)${isAdjacent ? '' : '(?:0x(?=[0-9a-fA-F]+(?![\\w+/=])))?'}(?<hash>${hashPattern})(?<tail>`;
  });
  if (!hashField) throw new FormulaError(layout.length, 'It needs {hash}, to mark the place of the digest.');
  const pattern = new RegExp(`^(?<head>${source})$`, 's');
  return { hashField, hasSalt: seen.has('salt'), hasN: seen.has('n'), pattern };
}
