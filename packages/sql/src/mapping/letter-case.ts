// A name in any letter case, put so that an ordinary index can find it.

/** Each doubles the ranges of the index to read, and makes them narrower. */
const SPELLED_OUT_LETTERS = 4;

type Cases = [lower: string, upper: string];

/** One pair a character. One with no single partner, such as ß, is its own. */
export function casesOf(name: string): Cases[] {
  return Array.from(name, (character): Cases => {
    const [lower, upper] = [character.toLowerCase(), character.toUpperCase()];
    return upper.toLowerCase() === lower && lower.toUpperCase() === upper
      ? [lower, upper]
      : [character, character];
  });
}

export const inLowerCase = (cases: Cases[]): string => cases.map(([lower]) => lower).join('');
export const inUpperCase = (cases: Cases[]): string => cases.map(([, upper]) => upper).join('');

/** Every spelling of the name's first few letters, and the characters that follow them. */
export function spellingsOf(name: string): { starts: string[]; rest: Cases[] } {
  const rest = casesOf(name);
  let starts = [''];
  while (rest.length > 0 && starts.length < 2 ** SPELLED_OUT_LETTERS) {
    const letters = [...new Set(rest.shift())];
    starts = starts.flatMap((start) => letters.map((letter) => start + letter));
  }
  return { starts, rest };
}
