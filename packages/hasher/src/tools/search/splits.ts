// The ways in which a stored text might divide into a digest, a salt and a count.
import { anyBlob } from '../../formats/format.js';
import { fromHex } from '../../support/encoding.js';

export interface Split {
  layout: string;
  digest: Buffer;
  /** Text, or bytes if it shares one run of hex or base64 with the digest. */
  salt: string | Buffer | undefined;
  /** The numbers that stand in the text, each with the layout in which it is `{n}`. */
  counts: { n: number; layout: string }[];
  /** The digest was spelled in hex, and that text in base64. */
  isSpelledTwice?: boolean;
}

export const DIGEST_SIZES = [16, 20, 32, 64, 48, 28];
const SEPARATORS = /([^\w+/=-]+)/;
const SEPARATORS_WITH_DASHES = /([^A-Za-z0-9+/=]+)/;
/** One sign beside a digest that begins or ends the text. Any sign next to that one may be the salt's. */
const BESIDE_DIGEST = /((?<=^[\w+/=-]{22,200})[^\w+/=-]|[^\w+/=-](?=[\w+/=-]{22,200}$))/;
/** More than any real layout has. It bounds the work on a text that is no hash at all. */
const MAX_FIELDS = 16;
const MAX_JOINED_SALT = 256;

const literal = (text: string): string => text.replace(/\{(?=[a-z{]|$)/g, '{{');

/** The splits around the digest in `pieces[at]`. Fields and their separators alternate. */
function around(pieces: string[], at: number, column: string | undefined): Split[] {
  const bytes = anyBlob(pieces[at]?.replace(/^0x/, '') ?? '')?.bytes;
  if (!bytes || bytes.length < 16) return [];
  const inner = fromHex(bytes.toString('latin1'));
  const fields = [...pieces.keys()].filter((index) => index % 2 === 0 && index !== at && pieces[index]);
  // A salt may hold separators itself, so all that stands to one side of the digest is tried too.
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
      { layout: layoutWith(), digest: inner ?? bytes, salt, counts, isSpelledTwice: inner !== undefined },
    ];
  });
}

/** Where separators show the fields. A salt column, and then the longest salts, come first. */
export function separatedSplits(text: string, column: string | undefined): Split[] {
  const splits = [BESIDE_DIGEST, SEPARATORS, SEPARATORS_WITH_DASHES].flatMap((separators) => {
    const pieces = text.split(separators);
    if (pieces.length > 2 * MAX_FIELDS) return [];
    return pieces.flatMap((_, at) => (at % 2 === 0 ? around(pieces, at, column) : []));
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

/** Where nothing but the digest's size shows where the salt ends. */
export function joinedSplits(text: string): Split[] {
  const [, mark = '', run = ''] = /^(0x|.*[^\w+/=-])?(.*)$/s.exec(text) ?? [];
  const whole = anyBlob(run)?.bytes ?? Buffer.alloc(0);
  return DIGEST_SIZES.flatMap((size) => {
    const halves: [string, Buffer | undefined, string | Buffer][] = [
      [`${literal(mark)}{salt+hash}`, whole.subarray(-size), whole.subarray(0, -size)],
      [`${literal(mark)}{hash+salt}`, whole.subarray(0, size), whole.subarray(size)],
      ...[2 * size, 4 * Math.ceil(size / 3)].flatMap((length): typeof halves => [
        ['{salt}{hash}', anyBlob(text.slice(-length))?.bytes, text.slice(0, -length)],
        ['{hash}{salt}', anyBlob(text.slice(0, length))?.bytes, text.slice(length)],
      ]),
    ];
    return halves.flatMap(([layout, digest, salt]) =>
      digest?.length === size && salt.length > 0 && salt.length <= MAX_JOINED_SALT
        ? [{ layout, digest, salt, counts: [] }]
        : [],
    );
  });
}
