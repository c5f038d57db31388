// Helps to search for a name in any letter case while still using an ordinary index.

/** How many letters are spelled in both cases. Each one doubles the number of index ranges, and narrows them. */
const SPELLED_OUT_LETTERS = 4;

type Cases = [lower: string, upper: string];

/**
 * The lower and upper case of each character. One that has no single counterpart, such as ß, is the same in
 * both.
 */
export function letterCases(name: string): Cases[] {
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
export function caseVariants(name: string): { starts: string[]; rest: Cases[] } {
  const rest = letterCases(name);
  let starts = [''];
  while (rest.length > 0 && starts.length < 2 ** SPELLED_OUT_LETTERS) {
    const letters = [...new Set(rest.shift())];
    starts = starts.flatMap((start) => letters.map((letter) => start + letter));
  }
  return { starts, rest };
}
