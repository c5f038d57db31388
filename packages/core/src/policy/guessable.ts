// Finds passwords that are long but hold nothing: runs, and one known word with filler around it.
// The password is covered with pieces as cheaply as possible, and refused if that costs little.
// A known word is free, a run costs 1, a stray digit or symbol 1, and any other character 3.
import { isLongCommon } from './long-common.js';

const BUDGET = 8;
const MIN_RUN = 3;
const MAX_PERIOD = 7;
const COMMON_WORD = { shortest: 4, longest: 24 };
/** Beyond this only repetition is looked for, to keep the work small. */
const MAX_COVERED = 256;

/** Each is doubled, so that a run may wrap round, and read in both directions. */
const SEQUENCES = [
  'abcdefghijklmnopqrstuvwxyz',
  '0123456789',
  '123456789',
  '!@#$%^&*()_+',
  'qwertyuiop',
  'asdfghjkl',
  'zxcvbnm',
  '1234567890qwertyuiopasdfghjklzxcvbnm',
  "`1234567890-=qwertyuiop[]\\asdfghjkl;'zxcvbnm,./",
  'qwertzuiopüasdfghjklöäyxcvbnm',
  'azertyuiopqsdfghjklmwxcvbn',
  'йцукенгшщзхъфывапролджэячсмитьбю',
  '1qaz2wsx3edc4rfv5tgb6yhn7ujm8ik,9ol.0p;/',
  'zaq1xsw2cde3vfr4bgt5nhy6mju7',
  'qazwsxedcrfvtgbyhnujmikolp',
  '1q2w3e4r5t6y7u8i9o0p',
  'a1b2c3d4e5f6g7h8i9j0',
].flatMap((line) => [line, line.split('').reverse().join('')].map((each) => each + each));

const LEET: Partial<Record<string, string>> = {
  '@': 'a',
  '4': 'a',
  '3': 'e',
  '1': 'i',
  '0': 'o',
  $: 's',
  '5': 's',
};

export type Weakness = 'common' | 'repetitive' | 'personal';

const fold = (text: string): string => text.normalize('NFKC').toLowerCase();

let commonPasswords: Promise<Set<string>> | undefined;

function loadCommonPasswords(): Promise<Set<string>> {
  return (commonPasswords ??= import('@zxcvbn-ts/language-common').then(
    ({ dictionary }) => new Set(dictionary['passwords-common']),
  ));
}

function extent(text: string, start: number, continues: (end: number) => boolean): number {
  let end = start;
  while (end < text.length && continues(end)) end++;
  return end - start;
}

/** The length of the longest sequence or repetition that starts here. */
function runAt(text: string, start: number): number {
  const lengths = [
    ...SEQUENCES.map((line) => extent(text, start, (end) => line.includes(text.slice(start, end + 1)))),
    ...[1, -1].map((step) =>
      extent(text, start, (end) => text.charCodeAt(end) === text.charCodeAt(start) + step * (end - start)),
    ),
  ];
  for (let period = 1; period <= MAX_PERIOD; period++) {
    const length = extent(text, start, (end) => end < start + period || text[end] === text[end - period]);
    if (length >= 2 * period) lengths.push(length);
  }
  return Math.max(...lengths);
}

/** The ends of the pieces that start at each position. */
type Places = (Set<number> | undefined)[];

function placesOf(words: string[], spellings: string[]): Places {
  const places: Places = [];
  for (const text of spellings) {
    for (const word of words) {
      for (let start = text.indexOf(word); start >= 0; start = text.indexOf(word, start + 1)) {
        const end = start + word.length;
        (places[start] ??= new Set()).add(end);
        // A word repeated out to length may be cut off.
        if (word.startsWith(text.slice(end))) (places[end] ??= new Set()).add(text.length);
      }
    }
  }
  return places;
}

/** Returns the cheapest cover of `text` that may use the given words. Any cost past the budget is one past it. */
function coverOf(text: string): (...words: Places[]) => number {
  const runs: number[] = [];
  return (...words) => {
    const costs = new Uint8Array(text.length + 1).fill(BUDGET + 1, 1);
    for (let start = 0; start < text.length; start++) {
      const soFar = costs[start] ?? 0;
      if (soFar > BUDGET) continue;
      const take = (end: number, cost: number): void => {
        costs[end] = Math.min(costs[end] ?? 0, soFar + cost);
      };
      take(start + 1, /[ -@[-`{-~]/.test(text.charAt(start)) ? 1 : 3);
      for (let length = (runs[start] ??= runAt(text, start)); length >= MIN_RUN; length--)
        take(start + length, 1);
      for (const places of words) for (const end of places[start] ?? []) take(end, 0);
    }
    return costs[text.length] ?? 0;
  };
}

function commonWordsIn(spellings: string[], common: Set<string>): string[] {
  const found = new Set<string>();
  for (const text of spellings) {
    for (let start = 0; start < text.length; start++) {
      for (
        let length = COMMON_WORD.shortest;
        length <= Math.min(COMMON_WORD.longest, text.length - start);
        length++
      ) {
        const word = text.slice(start, start + length);
        if (common.has(word)) found.add(word);
      }
    }
  }
  return [...found];
}

/** Each name or address whole, without its separators, and in its parts. */
function piecesOf(words: readonly string[]): string[] {
  const pieces = words.map(fold).flatMap((word) => {
    const parts = word.split(/[^\p{L}\p{N}]+/u);
    return [word, parts.join(''), ...word.split('@'), ...parts, ...word.split(/\P{L}+/u)];
  });
  return [...new Set(pieces)].filter((piece) => piece.length >= MIN_RUN).slice(0, 1000);
}

/** The shortest start of the text of which the rest is copies. */
function unitOf(text: string): string {
  for (let period = 1; period <= text.length / 2; period++) {
    if (text.startsWith(text.slice(period))) return text.slice(0, period);
  }
  return text;
}

function isAllRuns(text: string): boolean {
  return text.length >= MIN_RUN && coverOf(text)() <= Math.min(BUDGET, text.length / 2);
}

export async function weaknessesOf(
  password: string,
  ownWords: readonly string[],
  minLength: number,
): Promise<Weakness[]> {
  const common = await loadCommonPasswords();
  const whole = fold(password);
  const text = unitOf(whole);
  const found = new Set<Weakness>();
  if (common.has(whole) || (text.length >= COMMON_WORD.shortest && common.has(text))) found.add('common');
  if ((await isLongCommon(whole)) || (text !== whole && (await isLongCommon(text)))) found.add('common');
  if (text !== whole && Array.from(text).length < minLength) found.add('repetitive');
  if (ownWords.some((word) => fold(word) === whole)) found.add('personal');
  if (text.length > MAX_COVERED) return [...found];

  // With doubled letters made single too, for "aabbccdd".
  if (isAllRuns(text) || isAllRuns(text.replace(/(.)\1+/g, '$1'))) found.add('repetitive');

  const spellings = [text, text.replace(/[@4310$5]/g, (character) => LEET[character] ?? character)];
  const cost = coverOf(text);
  // One common word at a time: several different ones make a passphrase.
  const commonWords = commonWordsIn(spellings, common).map((word) => placesOf([word], spellings));
  const costWithout = cost();
  if (commonWords.some((word) => cost(word) < costWithout)) found.add('common');

  const own = placesOf(piecesOf(ownWords), spellings);
  if (own.length > 0 && [[], ...commonWords].some((word) => cost(own, word) <= BUDGET)) found.add('personal');
  return [...found];
}
