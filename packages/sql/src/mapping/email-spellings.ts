// An email domain such as bücher.example can also be written in punycode. Both spellings are one mailbox.
import { domainToASCII, domainToUnicode } from 'node:url';

const INTERNATIONAL_DOMAIN = /\P{ASCII}|(^|\.)xn--/iu;
/** The conversion would read these as parts of a URL. */
const URL_SYNTAX = /[\s%/\\?#:]/;

/** The Unicode and the punycode spelling. Empty for an ordinary email address, and for any other text. */
function standardSpellings(text: string): string[] {
  const at = text.lastIndexOf('@');
  const domain = text.slice(at + 1);
  if (at < 0 || !INTERNATIONAL_DOMAIN.test(domain) || URL_SYNTAX.test(domain)) return [];
  const ascii = domainToASCII(domain);
  if (ascii === '') return [];
  return [domainToUnicode(ascii), ascii].map((spelling) => text.slice(0, at + 1) + spelling);
}

/** The spellings to search for, beginning with the text as it was typed. */
export function emailSpellings(text: string): string[] {
  return [...new Set([text, ...standardSpellings(text)])];
}

/**
 * The spelling to store, which is the typed one if a search could find it. A domain with full-width or decomposed
 * letters is converted, or the same mailbox could sign up again in its standard spelling.
 */
export function spellingToStore(email: string): string {
  const standard = standardSpellings(email);
  const isStandard = standard.some((spelling) => spelling.toLowerCase() === email.toLowerCase());
  return isStandard ? email : (standard[0] ?? email);
}

/** Whether two texts are the same email address, in any letter case or spelling. */
export function isSameEmail(one: string, other: string): boolean {
  const comparable = (email: string): string => (standardSpellings(email)[0] ?? email).toLowerCase();
  return comparable(one) === comparable(other);
}
