// Who may be signed in, kept apart from how Saltcellar decides it.
import { expect } from 'vitest';

/**
 * A session or a token is `live` or `ended`. It is `unsure` where either is allowed, and the first look at
 * it settles which. Nothing ever goes back from `ended`.
 */
export class Model {
  id;
  password = '';
  oldPasswords = [];
  email = '';
  isConfirmed = true;
  isBarred = false;
  /** The app stored the password without a salt, and no login has rehashed it yet. */
  hasUnsaltedHash = false;
  /** `{ secret, codes }`, or null. */
  factor = null;
  usedCodes = [];
  sessions = [];
  /** Mailed links and pending logins, as `{ kind, token, expiresAt, state }`. */
  tokens = [];
  #serial = 0;

  /** A password or an email address that has never been used. */
  fresh(stem) {
    return stem.replace('#', String(++this.#serial));
  }

  endEverything() {
    for (const each of [...this.sessions, ...this.tokens]) each.state = 'ended';
  }

  endTokens(kinds?) {
    for (const each of this.tokens) if (kinds?.includes(each.kind) ?? true) each.state = 'ended';
  }

  doubt(list) {
    for (const each of list) if (each.state === 'live') each.state = 'unsure';
  }

  setPassword(password) {
    this.oldPasswords.push(this.password);
    this.password = password;
    this.hasUnsaltedHash = false;
    this.endEverything();
  }

  setFactor(factor) {
    this.usedCodes.push(...(this.factor?.codes ?? []));
    this.factor = factor;
    this.endEverything();
  }

  /** Whether the token must work (true), must not (false), or may (undefined). */
  verdictOn({ kind, expiresAt, state }, shape) {
    const isBarred = this.isBarred && (kind === 'second-factor' || !shape.barsByLockout);
    if (state === 'ended' || Date.now() >= expiresAt || isBarred) return false;
    return state === 'live' ? true : undefined;
  }
}

function settle(entry, expected, works, what) {
  if (expected === undefined) entry.state = works ? 'live' : 'ended';
  else expect(works, `${what} that is ${entry.state}`).toBe(expected);
}

/** After every step, each session and each link that was ever issued is tried, on alternating instances. */
export async function checkEverything(model, system) {
  for (const [index, session] of model.sessions.entries()) {
    const { ok } = await system.instances[index % 2].resume(session.login);
    const expected = model.isBarred ? false : { live: true, ended: false }[session.state];
    settle(session, expected, ok, `session ${index}`);
  }
  for (const [index, link] of model.tokens.entries()) {
    if (link.kind === 'second-factor') continue;
    const { ok } = await system.instances[index % 2].checkToken({ kind: link.kind, token: link.token });
    settle(link, model.verdictOn(link, system.shape), ok, `${link.kind} link ${index}`);
  }
}
