import type { Hasher } from '@saltcellar/hasher';
import { invalidOption, type HasherInternals } from '@saltcellar/hasher/internal';
import type { Emit } from '../events.js';
import { busy, type Failure, type PasswordProblem } from '../results.js';
import type { Account, RetiredHash } from '../store/contract.js';
import { isBreached } from './breached.js';
import { weaknessesOf } from './guessable.js';
import { CHARACTER_CLASSES, type PasswordOwner, type PolicyOptions } from './options.js';

interface Caller {
  options: { policy?: PolicyOptions };
  hasher: Hasher & HasherInternals;
  scope: string | undefined;
  signal: AbortSignal | undefined;
  emit: Emit;
}

const DAY_MS = 86_400_000;

const MESSAGES = {
  common: 'This password, or one very like it, is among the most used. Choose one of your own.',
  repetitive: 'Repeats, sequences and keyboard rows are easy to guess. Leave them out.',
  personal: "A password made of your name, your email address or this site's words is easy to guess.",
  breached: 'This password has appeared in a data breach. Choose another.',
  reused: 'You have used this password recently. Choose another.',
  'too-long': 'Use at most 72 bytes (72 plain letters, or fewer with accents), and no NUL character.',
};

const problem = (code: keyof typeof MESSAGES): PasswordProblem => ({ code, message: MESSAGES[code] });

async function wasUsed(
  { hasher, emit, signal }: Caller,
  password: string,
  earlier: RetiredHash[],
): Promise<boolean | Failure> {
  for (const stored of earlier) {
    // `verify` waits however long it takes, which a request must not.
    const full = signal?.aborted ? { busy: true as const, retryAfterMs: 0 } : hasher.busy();
    if (full) return busy(full);
    try {
      if (await hasher.verify(password, stored)) return true;
    } catch (error) {
      // An old value that can no longer be read must not keep its owner from changing the password.
      emit({ type: 'unreadable-hash', error: error as Error });
    }
  }
  return false;
}

/** The refusal of a new password, with every rule that it breaks. `earlier` may not be used again. */
export async function checkNewPassword(
  context: Caller,
  password: string,
  owner: Omit<PasswordOwner, 'scope'>,
  earlier: RetiredHash[] = [],
): Promise<Failure | undefined> {
  const {
    minLength = 15,
    words = [],
    blocklist = true,
    breached,
    requiredClasses = [],
    rules = [],
  } = context.options.policy ?? {};
  const composed = password.normalize('NFC');
  const problems: PasswordProblem[] = [];

  if (Array.from(composed).length < minLength) {
    problems.push({
      code: 'too-short',
      message: `Use at least ${minLength} characters. A few unrelated words work well.`,
    });
  }
  if (!context.hasher.canHash(password)) problems.push(problem('too-long'));
  const ownWords = [owner.username, owner.email, ...words].filter((word) => typeof word === 'string');
  if (blocklist) problems.push(...(await weaknessesOf(password, ownWords, minLength)).map(problem));

  for (const name of requiredClasses) {
    const [pattern, description] = CHARACTER_CLASSES[name];
    if (!pattern.test(composed))
      problems.push({ code: `missing-${name}`, message: `Include ${description}.` });
  }
  for (const rule of rules) {
    const broken = await rule(password, { ...owner, scope: context.scope });
    if (broken == null) continue;
    // A rule that answers true or false would otherwise be read backwards.
    if (typeof broken.code !== 'string' || typeof broken.message !== 'string') {
      throw invalidOption(
        'A rule in policy.rules must return { code, message }, or nothing to accept the password.',
      );
    }
    problems.push({ code: broken.code, message: broken.message });
  }
  if (breached && (await isBreached(composed, breached === true ? {} : breached, context.emit))) {
    problems.push(problem('breached'));
  }
  const isReused = await wasUsed(context, password, earlier);
  if (typeof isReused === 'object') return isReused;
  if (isReused) problems.push(problem('reused'));

  return problems.length > 0 ? { ok: false, reason: 'weak-password', problems } : undefined;
}

export function isExpired({ options, emit }: Caller, { id, passwordChangedAt }: Account<unknown>): boolean {
  const maxAgeDays = options.policy?.maxAgeDays;
  if (!maxAgeDays || passwordChangedAt === null) return false;
  const ageMs = Date.now() - new Date(passwordChangedAt ?? NaN).getTime();
  if (Number.isNaN(ageMs)) {
    const error = invalidOption(
      '`policy.maxAgeDays` needs the store to give each account a passwordChangedAt date, or null.',
    );
    emit({ type: 'misconfigured', id, error });
  }
  return ageMs > maxAgeDays * DAY_MS;
}
