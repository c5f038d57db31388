// The ways in which a stored text might divide into a digest, a salt and a count.
import { decodeHexOrBase64 } from '../../formats/format.js';
import { fromHex } from '../../support/encoding.js';

export interface Split {
  layout: string;
  digest: Buffer;
  /** The salt as text, or as bytes if it shares one run of hex or base64 with the digest. */
  salt: string | Buffer | undefined;
  /** The numbers in the text, each with the layout in which that number is `{n}`. */
  counts: { n: number; layout: string }[];
  /** The digest was encoded as hex, and that text was then encoded as base64. */
  isDoubleEncoded?: boolean;
}

export const DIGEST_SIZES = [16, 20, 32, 64, 48, 28];
const SEPARATORS = /([^\w+/=-]+)/;
const SEPARATORS_WITH_DASHES = /([^A-Za-z0-9+/=]+)/;
/**
 * Matches the one separator beside a digest at the start or end of the text. Further punctuation next to it
 * may belong to the salt.
 */
const BESIDE_DIGEST = /((?<=^[\w+/=-]{22,200})[^\w+/=-]|[^\w+/=-](?=[\w+/=-]{22,200}$))/;
/** This is more fields than any real layout has. It limits the work on a text that is not a hash. */
const MAX_FIELDS = 16;
const MAX_JOINED_SALT = 256;

const literal = (text: string): string => text.replace(/\{(?=[a-z{]|$)/g, '{{');

/** The splits in which `pieces[at]` is the digest. In `pieces`, fields and separators alternate. */
function splitsAround(pieces: string[], at: number, column: string | undefined): Split[] {
  const bytes = decodeHexOrBase64(pieces[at]?.replace(/^0x/, '') ?? '')?.bytes;
  if (!bytes || bytes.length < 16) return [];
  const inner = fromHex(bytes.toString('latin1'));
  const fields = [...pieces.keys()].filter((index) => index % 2 === 0 && index !== at && pieces[index]);
  // A salt may itself contain separators, so everything on one side of the digest is also tried as the salt.
  const ranges = [...fields.map((index) => [index, index + 1]), [0, at - 1], [at + 2, pieces.length], [0, 0]];

  return ranges.flatMap(([start = 0, end = 0]): Split[] => {
    const layoutWith = (count?: number): string =>
      pieces
        .map((piece, index) => {
          if (index >= start && index < end) return index === start ? '{salt}' : '';
          return index === at ? '{hash}' : index === count ? '{n}' : literal(piece);
        })
        .join('');
    const counts = fields
      .filter((index) => (index < start || index >= end) && /^\d{1,8}$/.test(pieces[index] ?? ''))
      .map((index) => ({ n: Number(pieces[index]), layout: layoutWith(index) }));
    const salt = start < end ? pieces.slice(start, end).join('') : column;
    return [
      { layout: layoutWith(), digest: inner ?? bytes, salt, counts, isDoubleEncoded: inner !== undefined },
    ];
  });
}

/**
 * The splits of a text with separators. Those that use the salt column come first, then those with the
 * longest salt.
 */
export function separatedSplits(text: string, column: string | undefined): Split[] {
  const splits = [BESIDE_DIGEST, SEPARATORS, SEPARATORS_WITH_DASHES].flatMap((separators) => {
    const pieces = text.split(separators);
    if (pieces.length > 2 * MAX_FIELDS) return [];
    return pieces.flatMap((_, at) => (at % 2 === 0 ? splitsAround(pieces, at, column) : []));
  });
  const rank = ({ salt }: Split): number => {
    if (column && salt === column) return Number.MAX_SAFE_INTEGER;
    const isSeveralFields = typeof salt === 'string' && salt.split(SEPARATORS).filter(Boolean).length > 2;
    return isSeveralFields ? 1 : (salt?.length ?? 0);
  };
  return [...new Map(splits.map((split) => [split.layout, split])).values()].sort(
    (a, b) => rank(b) - rank(a),
  );
}

/** The splits of a text with no separator, where only the digest's size shows where the salt ends. */
export function joinedSplits(text: string): Split[] {
  const [, mark = '', run = ''] = /^(0x|.*[^\w+/=-])?(.*)$/s.exec(text) ?? [];
  const whole = decodeHexOrBase64(run)?.bytes ?? Buffer.alloc(0);
  return DIGEST_SIZES.flatMap((size) => {
    const halves: [string, Buffer | undefined, string | Buffer][] = [
      [`${literal(mark)}{salt+hash}`, whole.subarray(-size), whole.subarray(0, -size)],
      [`${literal(mark)}{hash+salt}`, whole.subarray(0, size), whole.subarray(size)],
      ...[2 * size, 4 * Math.ceil(size / 3)].flatMap((length): typeof halves => [
        ['{salt}{hash}', decodeHexOrBase64(text.slice(-length))?.bytes, text.slice(0, -length)],
        ['{hash}{salt}', decodeHexOrBase64(text.slice(0, length))?.bytes, text.slice(length)],
      ]),
    ];
    return halves.flatMap(([layout, digest, salt]) =>
      digest?.length === size && salt.length > 0 && salt.length <= MAX_JOINED_SALT
        ? [{ layout, digest, salt, counts: [] }]
        : [],
    );
  });
}
