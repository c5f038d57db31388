// Where the digest, the salt and a count stand in a stored text.
import { Mistake } from '../recipes/formula/syntax.js';

/** The last two are one run of hex or base64 that holds the bytes of both. */
const HASH_FIELDS = ['{hash}', '{salt+hash}', '{hash+salt}'];
const FIELDS = [...HASH_FIELDS, '{salt}', '{n}'];

export interface Layout {
  hashField: string;
  hasSalt: boolean;
  hasN: boolean;
  /** Its groups are `head`, `hash` and `tail`, and within those `salt` and `n`. */
  pattern: RegExp;
}

/** `hashPattern` matches the digest. Only one of a fixed size can be told from a field that touches it. */
export function parseLayout(layout: string, hashPattern: string, isFixedSize: boolean): Layout {
  const seen = new Set<string>();
  let hashField: string | undefined;
  let previous = { field: '', end: -1 };
  const source = layout.replace(/\{\{|\{[a-z+]+\}|[^\w\s]/g, (field, at: number) => {
    if (field === '{{') return '\\{';
    if (field.length === 1) return /[\\^$.*+?()[\]{}|]/.test(field) ? `\\${field}` : field;
    if (!FIELDS.includes(field))
      throw new Mistake(at, `The fields are ${FIELDS.join(', ')}. For a brace itself, write {{.`);
    const names = field.slice(1, -1).split('+');
    if (names.some((name) => seen.has(name))) throw new Mistake(at, 'A field may stand only once.');
    for (const name of names) seen.add(name);

    const touches = previous.end === at;
    if ((touches || names.length > 1) && !isFixedSize)
      throw new Mistake(
        at,
        "The digest's length is open. Give the formula's function a last argument, bytes.",
      );
    if (touches && ![field, previous.field].includes('{hash}'))
      throw new Mistake(at, 'Put what separates them between these two fields.');
    previous = { field, end: at + field.length };
    if (field === '{salt}') return '(?<salt>.*?)';
    if (field === '{n}') return '(?<n>\\d+)';
    hashField = field;
    if (field !== '{hash}') return ')(?<hash>[\\w+/-]{1,4096}={0,2})(?<tail>';
    // SQL Server exports a binary column as 0x and hex.
    return `)${touches ? '' : '(?:0x(?=[0-9a-fA-F]+(?![\\w+/=])))?'}(?<hash>${hashPattern})(?<tail>`;
  });
  if (!hashField) throw new Mistake(layout.length, 'It needs {hash}, where the digest stands.');
  const pattern = new RegExp(`^(?<head>${source})$`, 's');
  return { hashField, hasSalt: seen.has('salt'), hasN: seen.has('n'), pattern };
}
