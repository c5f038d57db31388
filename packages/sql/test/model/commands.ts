// The steps of a random sequence. Each acts on the real system, and says what the model expects of it.
import { createHash } from 'node:crypto';
import { createHasher, enableTestMode } from '@saltcellar/core';
import fc from 'fast-check';
import { expect, vi } from 'vitest';
import { codeOf } from '../../../../test/support/authenticator.js';
import { checkEverything } from './model.js';

const PASSWORD = 'plum kettle on ferry no. #';
const EMAIL = 'ada#@example.com';
const DAY_MS = 86_400_000;
const bcrypt = createHasher({ current: { format: 'bcrypt', cost: 4 } });

const advance = (ms) => vi.setSystemTime(Date.now() + ms);

/** What one command works with. `pick` chooses from a list, and `auth` is one of the two instances. */
class Step {
  model;
  system;
  auth;
  fault;
  choice;

  constructor(model, system, { instance, fault, choice }) {
    Object.assign(this, { model, system, fault, choice, auth: system.instances[instance] });
  }

  pick(list) {
    return list.at(-1 - (this.choice % list.length));
  }

  /**
   * Runs a flow, and resolves to its result if it succeeded. What must be refused always is. What must succeed
   * does, unless a write is failing.
   */
  async call(flow, request, expected, succeeded = (result) => result.ok) {
    const result = await this.system.withFault(this.fault, () => this.auth[flow](request));
    if (expected === false || (expected && !this.fault))
      expect(succeeded(result), `${flow} gave ${result.reason ?? 'ok'}`).toBe(expected);
    return succeeded(result) ? result : undefined;
  }

  keepSession(login) {
    const now = Date.now();
    const state = this.fault && this.system.devices ? 'unsure' : 'live';
    this.model.sessions.push({ login, state, createdAt: now, lastUsedAt: now, earlier: [] });
  }

  keepToken(kind, token, lifetimeMs, more = {}) {
    this.model.tokens.push({ kind, token, expiresAt: Date.now() + lifetimeMs, state: 'live', ...more });
  }

  /** A right code that has not been tried. It leaves the model's list at once, since a failure may use it up. */
  nextCode() {
    const { factor } = this.model;
    if (!factor) return undefined;
    if (this.choice % 2 && factor.codes.length > 0) return factor.codes.pop();
    advance(30_000);
    return codeOf(factor.secret);
  }

  /** Runs a flow with a right code. Any code that is accepted ends the other pending logins. */
  async callWithCode(flow, request, expected) {
    const code = this.nextCode();
    const result = await this.call(
      flow,
      { ...request, code },
      typeof expected === 'function' ? expected() : expected,
    );
    if (code && result) {
      this.model.usedCodes.push(code);
      this.model.endTokens(['second-factor']);
    }
    return result;
  }

  get proof() {
    return { id: this.model.id, currentPassword: this.model.password };
  }

  /** The hash was replaced and the password was not. That ends no session, if the table has a stamp. */
  async noteUpgrade(before, { isRehash = true } = {}) {
    if ((await this.system.row()).hash === before) return;
    const { model, system } = this;
    model.doubt(model.tokens.filter(({ email }) => email !== model.email));
    if (!system.shape.hasStamp) model.doubt([...model.sessions, ...model.tokens]);
    // A session that began before an unsalted hash was rehashed ends with its upgrade.
    if (model.hasUnsaltedHash) model.doubt(model.sessions);
    if (isRehash) model.hasUnsaltedHash = false;
  }

  /** Resolves to the pending login, if the account has a second factor. */
  async startLogin(flow, request) {
    const { model, system } = this;
    const { hash } = await system.row();
    const isPending = (result) => result.reason === 'second-factor-required' && result.token !== undefined;
    const result = await this.call(flow, request, !model.isBarred, (each) => each.ok || isPending(each));
    await this.noteUpgrade(hash);
    if (!result) return undefined;
    expect(result.ok, 'the password alone was enough').toBe(model.factor === null);
    if (result.ok) this.keepSession(result);
    else this.keepToken('second-factor', result.token, 300_000);
    return result.ok ? undefined : model.tokens.at(-1);
  }

  async finishLogin(pending) {
    const expected = () => this.model.verdictOn(pending, this.system.shape);
    const login = await this.callWithCode('verifySecondFactor', { token: pending.token }, expected);
    if (login) this.keepSession(login);
  }

  /** Resolves to the mail that the flow sent, if it sent one. */
  async mailFrom(work) {
    const count = this.system.sent.length;
    // Test mode spares the tenth of a second that such a reply waits. Left on, it would fix the hash's costs.
    const endTestMode = enableTestMode();
    await work().finally(endTestMode);
    return this.system.sent[count];
  }

  hashByApp(password) {
    this.model.hasUnsaltedHash = this.choice % 3 === 0;
    if (this.model.hasUnsaltedHash) return createHash('md5').update(password).digest('hex');
    return (this.choice % 3 === 1 ? bcrypt : this.system.hasher).hash(password);
  }
}

async function createAccount(step) {
  const { model, system } = step;
  for (const table of system.shape.tables) system.database.exec(`delete from ${table}`);
  model.setPassword(model.fresh(PASSWORD));
  model.setFactor(null);
  Object.assign(model, { email: model.fresh(EMAIL), isBarred: false, isConfirmed: step.choice % 4 !== 3 });
  if (model.isConfirmed)
    system.database.exec(system.shape.insert(await step.hashByApp(model.password), model.email));
  else
    step.keepSession(
      await step.auth.register({ username: 'ada', password: model.password, email: model.email }),
    );
  model.id = (await system.row()).id;
}

async function logIn(step) {
  const pending = await step.startLogin('login', { username: 'ada', password: step.model.password });
  if (pending) await step.finishLogin(pending);
}

const tokensOf = (model, kind) => model.tokens.filter((each) => each.kind === kind);
const hasDevices = (model, system) => system.devices && model.sessions.length > 0;
const hasFactor = (model) => model.factor !== null;

/** Each is `[weight, run, precondition]`. */
const COMMANDS = {
  'log in': [6, logIn],
  'give only the password': [
    2,
    (step) => step.startLogin('login', { username: 'ada', password: step.model.password }),
  ],
  'log in by id': [1, (step) => step.startLogin('loginById', { id: step.model.id })],
  'give an old password': [
    1,
    (step) => {
      const request = { username: 'ada', password: step.pick(step.model.oldPasswords) || 'never used' };
      return step.call('login', request, false, (result) => result.ok || 'token' in result);
    },
  ],
  'finish a pending login': [
    2,
    (step) => step.finishLogin(step.pick(tokensOf(step.model, 'second-factor'))),
    (model) => hasFactor(model) && tokensOf(model, 'second-factor').length > 0,
  ],
  'replay a code': [
    4,
    async (step) => {
      const pending = await step.startLogin('login', { username: 'ada', password: step.model.password });
      const code = step.pick(step.model.usedCodes);
      if (pending) await step.call('verifySecondFactor', { token: pending.token, code }, false);
    },
    (model) => hasFactor(model) && model.usedCodes.length > 0,
  ],

  'change the password': [
    1,
    async (step) => {
      const newPassword = step.model.fresh(PASSWORD);
      const login = await step.call('changePassword', { ...step.proof, newPassword }, !step.model.isBarred);
      if (!login) return;
      step.model.setPassword(newPassword);
      step.keepSession(login);
    },
  ],
  'set the password': [
    1,
    async (step) => {
      const newPassword = step.model.fresh(PASSWORD);
      if (await step.call('setPassword', { id: step.model.id, newPassword }, true))
        step.model.setPassword(newPassword);
    },
  ],
  'ask for a reset link': [
    2,
    async (step) => {
      const mail = await step.mailFrom(() => step.call('requestPasswordReset', { username: 'ada' }, true));
      expect(mail?.to).toBe(
        step.model.isBarred && !step.system.shape.barsByLockout ? undefined : step.model.email,
      );
      if (mail) step.keepToken(mail.kind, mail.token, 3_600_000);
    },
  ],
  'use a reset link': [
    2,
    async (step) => {
      const { model, system } = step;
      const link = step.pick(tokensOf(model, 'password-reset'));
      const request = { token: link.token, newPassword: model.fresh(PASSWORD) };
      if (await step.call('resetPassword', request, model.verdictOn(link, system.shape)))
        model.setPassword(request.newPassword);
    },
    (model) => tokensOf(model, 'password-reset').length > 0,
  ],
  'ask for a confirmation link': [
    2,
    async (step) => {
      const mail = await step.mailFrom(() =>
        step.call('requestEmailConfirmation', { username: 'ada' }, true),
      );
      if (mail) step.keepToken(mail.kind, mail.token, DAY_MS, { email: step.model.email });
    },
    (model) => !model.isConfirmed,
  ],
  'ask to change the email address': [
    2,
    async (step) => {
      const request = { ...step.proof, newEmail: step.model.fresh(EMAIL) };
      const mail = await step.mailFrom(() =>
        step.callWithCode('requestEmailChange', request, !step.model.isBarred),
      );
      if (mail) step.keepToken(mail.kind, mail.token, DAY_MS, { email: request.newEmail });
    },
  ],
  'use a confirmation link': [
    3,
    async (step) => {
      const { model, system } = step;
      const link = step.pick(tokensOf(model, 'email-confirmation'));
      if (!(await step.call('confirmEmail', { token: link.token }, model.verdictOn(link, system.shape))))
        return;
      if (link.email !== model.email) model.endTokens();
      if (link.email !== model.email && system.shape.emailChangeRenewsStamp) model.endEverything();
      for (const each of model.tokens) if (each.email === link.email) each.state = 'ended';
      Object.assign(model, { email: link.email, isConfirmed: true });
    },
    (model) => tokensOf(model, 'email-confirmation').length > 0,
  ],

  'set up an authenticator': [
    4,
    async (step) => {
      const { model } = step;
      const begun = await step.callWithCode('beginTotp', step.proof, !model.isBarred && model.isConfirmed);
      if (!begun) return;
      advance(30_000);
      const code = codeOf(begun.secret);
      const login = await step.call('confirmTotp', { id: model.id, token: begun.token, code }, true);
      if (!login) return;
      model.setFactor({ secret: begun.secret, codes: [...login.recoveryCodes] });
      model.usedCodes.push(code);
      step.keepSession(login);
    },
  ],
  'renew the recovery codes': [
    1,
    async (step) => {
      const login = await step.callWithCode('renewRecoveryCodes', step.proof, !step.model.isBarred);
      if (!login) return;
      step.model.setFactor({ ...step.model.factor, codes: [...login.recoveryCodes] });
      step.keepSession(login);
    },
    hasFactor,
  ],
  'remove the authenticator': [
    2,
    async (step) => {
      const login = await step.callWithCode('removeSecondFactor', step.proof, !step.model.isBarred);
      if (!login) return;
      step.model.setFactor(null);
      step.keepSession(login);
    },
    hasFactor,
  ],
  'clear the authenticator': [
    1,
    async (step) =>
      (await step.call('clearSecondFactor', { id: step.model.id }, true)) && step.model.setFactor(null),
    hasFactor,
  ],

  'end all sessions': [
    1,
    async (step) =>
      (await step.call('endSessions', { id: step.model.id }, true)) && step.model.endEverything(),
    (_, system) => system.shape.hasStamp || system.devices,
  ],
  'log out': [
    2,
    async (step) => {
      const session = step.pick(step.model.sessions);
      if (await step.call('logout', session.login, true)) session.state = 'ended';
    },
    hasDevices,
  ],
  refresh: [
    4,
    async (step) => {
      const session = step.pick(step.model.sessions);
      const now = Date.now();
      const isTooOld = now - session.lastUsedAt >= 30 * DAY_MS || now - session.createdAt >= 90 * DAY_MS;
      const expected = isTooOld || step.model.isBarred ? false : { live: true, ended: false }[session.state];
      const login = await step.call('refresh', { refreshToken: session.login.refreshToken }, expected);
      if (!login) return;
      session.earlier.push(session.login.refreshToken);
      Object.assign(session, { login, lastUsedAt: now });
    },
    hasDevices,
  ],
  'reuse a refresh token': [
    2,
    async (step) => {
      const session = step.pick(step.model.sessions.filter(({ earlier }) => earlier.length > 0));
      advance(30_001);
      await step.call('refresh', { refreshToken: step.pick(session.earlier) }, false);
      if (!step.fault) session.state = 'ended';
      else step.model.doubt([session]);
    },
    (model) => model.sessions.some(({ earlier }) => earlier.length > 0),
  ],

  'the app stores a new password': [
    2,
    async (step) => {
      step.model.setPassword(step.model.fresh(PASSWORD));
      step.system.database.exec(step.system.shape.setHash(await step.hashByApp(step.model.password)));
    },
  ],
  'the app disables the account': [
    1,
    ({ model, system }) => system.database.exec(system.shape.bar((model.isBarred = true))),
  ],
  'the app enables the account': [
    8,
    ({ model, system }) => system.database.exec(system.shape.bar((model.isBarred = false))),
    (model) => model.isBarred,
  ],
  'the account is deleted and made again': [2, createAccount],
  'the costs go up': [
    2,
    ({ system }) => {
      system.timeCost++;
      system.restart();
    },
  ],
  'the pepper is rotated, and the table hardened': [
    1,
    async (step) => {
      const { system } = step;
      system.pepperKey = system.pepperKey === 'k1' ? 'k2' : 'k1';
      system.restart();
      const { hash } = await system.row();
      system.database.exec(system.shape.setHash((await system.hasher.harden(hash)) ?? hash));
      await step.noteUpgrade(hash, { isRehash: false });
    },
  ],
  'time passes': [2, (step) => advance(step.pick([60_000, 2 * 3_600_000, 2 * DAY_MS, 31 * DAY_MS]))],
};

const faults = fc.oneof(
  { weight: 3, arbitrary: fc.constant(undefined) },
  { weight: 1, arbitrary: fc.record({ kind: fc.constantFrom('throws', 'does nothing'), table: fc.nat(1) }) },
);
const choices = fc.record({ instance: fc.nat(1), choice: fc.nat(11), fault: faults });

function toCommand(name, run, precondition, chosen) {
  const { instance, choice, fault } = chosen;
  return {
    check: ({ model, system }) => precondition?.(model, system) ?? true,
    async run({ model, system }) {
      await run(new Step(model, system, chosen));
      await checkEverything(model, system);
    },
    toString: () =>
      `${name} (${instance}, ${choice}${fault ? `, a write to table ${fault.table} ${fault.kind}` : ''})`,
  };
}

export const commands = Object.entries(COMMANDS).flatMap(([name, [weight, run, precondition]]) =>
  Array(weight).fill(choices.map((chosen) => toCommand(name, run, precondition, chosen))),
);

export const begin = (model, system, choice) =>
  createAccount(new Step(model, system, { instance: 0, choice }));

/** Whatever happened, the owner can still get in. */
export async function ownerGetsIn(model, system) {
  system.database.exec(system.shape.bar((model.isBarred = false)));
  await logIn(new Step(model, system, { instance: 1, choice: 0 }));
  expect(model.sessions.at(-1).state).toBe('live');
  await checkEverything(model, system);
}
