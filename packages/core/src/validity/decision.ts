// The one place that decides whether a session or a token is still valid.
//
// Neither is stored. Each holds a digest of the account's credentials from when it was issued, which is
// compared with the row at every use. tags.ts makes that comparison for a session, and tokens.ts for a token.
// A missing account and an expired token are refused before this is asked. `resume` afterwards also refuses
// an expired password and an unconfirmed email address, as a login does.

/** A session stands for a bearer token and a refresh token too. The other four are the purposes of tokens. */
export type ProofKind =
  'session' | 'password-reset' | 'email-confirmation' | 'second-factor' | 'totp-enrolment';

/**
 * How the account's credentials compare with those of that time. credentials.ts lists what they are.
 * - `upgraded`: only the hash differs, and a rehash or `harden` of the same password explains it.
 */
export type CredentialChange = 'unchanged' | 'upgraded' | 'changed';

export interface ValidityFacts {
  kind: ProofKind;
  /** `locked` is a temporary lockout, from `lockedUntil`. */
  account: 'active' | 'locked' | 'disabled';
  credentials: CredentialChange;
  /** The session names a device that is not in the account's list, after a logout for instance. */
  isRevoked: boolean;
}

/**
 * - `ended`: it is refused, and an adapter forgets the session. Nothing is written, so a bearer token works
 *   again if a disabled account is enabled. `endSessions` prevents that.
 * - `suspended`: it is refused for now, and works again when the lockout is over.
 */
export type Validity = 'valid' | 'suspended' | 'ended';

/** Mailed links work during a lockout, which a stranger may have caused. They sign nobody in. */
const WORKS_WHILE_LOCKED: ProofKind[] = ['password-reset', 'email-confirmation'];

export function decideValidity({ kind, account, credentials, isRevoked }: ValidityFacts): Validity {
  if (account === 'disabled' || credentials === 'changed' || isRevoked) return 'ended';
  if (account === 'locked' && !WORKS_WHILE_LOCKED.includes(kind)) return 'suspended';
  return 'valid';
}

/** What a read shows just after a flow changed the password, or the second factor, for a signed-in user. */
export interface ReadBackFacts {
  /** False in an outage. */
  wasRead: boolean;
  /** Someone else changed the other of the two meanwhile, and this user has not proved the new one. */
  otherCredentialChanged: boolean;
  /** False if a replica still shows the old row. */
  showsOurWrite: boolean;
}

/**
 * The write ended all the account's sessions. This says how the user's own goes on.
 * - `from-row`: with a tag made from the row, since a store may shorten the stamp that it was given.
 * - `from-write`: with a tag made from what was written.
 * - `ended`: it does not, and the user logs in again.
 */
export function decideSessionAfterWrite(facts: ReadBackFacts): 'from-row' | 'from-write' | 'ended' {
  if (!facts.wasRead || facts.otherCredentialChanged) return 'ended';
  return facts.showsOurWrite ? 'from-row' : 'from-write';
}
