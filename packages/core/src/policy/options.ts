import { checkOptions, is, isRecord, type Schema } from '@saltcellar/hasher/internal';
import type { PasswordProblem } from '../results.js';

/** Checks new passwords against Pwned Passwords, which sees only five hex digits of a SHA-1. */
export interface BreachOptions {
  /** Default `https://api.pwnedpasswords.com/range/`. */
  url?: string;
  /** Default 2,000. */
  timeoutMs?: number;
  /** During an outage, `open` accepts the password and `closed` throws. Default `open`. */
  fail?: 'open' | 'closed';
}

/** Whose password it would be. */
export interface PasswordOwner {
  username?: string;
  email?: string | null;
  scope?: string;
}

/** A rule of your own. It returns a problem, or nothing to accept the password. */
export type PasswordRule = (
  password: string,
  owner: PasswordOwner,
) => PasswordProblem | undefined | Promise<PasswordProblem | undefined>;

export const CHARACTER_CLASSES = {
  lowercase: [/\p{Ll}/u, 'a small letter'],
  uppercase: [/\p{Lu}/u, 'a capital letter'],
  digit: [/\p{Nd}/u, 'a digit'],
  symbol: [/[^\p{L}\p{N}\p{M}]/u, 'a symbol'],
} as const;

/** The rules for setting a password. They never apply at login. */
export interface PolicyOptions {
  /** In code points. Default 15; NIST allows 8 where there is a second factor. */
  minLength?: number;
  /** The app's own words, such as its name. A password made of them is refused. */
  words?: readonly string[];
  /** `false` accepts common, repetitive and personal passwords, as test fixtures may need. Default `true`. */
  blocklist?: boolean;
  /** Also refuse passwords that are known from data breaches. It asks an outside service. */
  breached?: boolean | BreachOptions;
  /** The kinds of character that a password must contain. NIST advises against this. */
  requiredClasses?: readonly (keyof typeof CHARACTER_CLASSES)[];
  /** Refuse the last so many passwords, the present one included. */
  history?: number;
  /** Make users change their password after so many days. NIST advises against this. */
  maxAgeDays?: number;
  /** Rules of your own, which run after the others. */
  rules?: readonly PasswordRule[];
}

const SCHEMA: Schema<PolicyOptions> = {
  minLength: is.integer(1, 1024),
  words: is.listOf(is.text),
  blocklist: is.boolean,
  breached: is.either(is.boolean, is.object),
  requiredClasses: is.listOf(is.oneOf(...Object.keys(CHARACTER_CLASSES))),
  history: is.integer(0, 50),
  maxAgeDays: is.integer(1),
  rules: is.listOf(is.function),
};

const BREACH_SCHEMA: Schema<BreachOptions> = {
  url: is.rule(
    'an http or https URL',
    (value) => typeof value === 'string' && /^https?:/.test(value) && URL.canParse(value),
  ),
  timeoutMs: is.integer(1),
  fail: is.oneOf('open', 'closed'),
};

export function checkPolicy(policy: PolicyOptions): void {
  checkOptions('policy', policy, SCHEMA);
  if (isRecord(policy.breached)) checkOptions('policy.breached', policy.breached, BREACH_SCHEMA);
}
