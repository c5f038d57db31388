// What the conformance checks share.
import { randomBytes, randomUUID } from 'node:crypto';
import { stripPadding, toUnpaddedBase64 } from '@saltcellar/hasher/internal';
import type { Account, NewAccount, StoreCall, UserStore } from '../contract.js';
import { contractError, type StoreMethod } from '../scoped-store.js';

export interface Fixture {
  store: Required<UserStore<unknown>>;
  call: StoreCall;
  /** A row made for this check alone. */
  given: NewAccount;
  account: Account<unknown>;
  /** That row's hash, as the store returns it. */
  from: string;
  read: () => Promise<Account<unknown>>;
  insert: (account: NewAccount) => Promise<unknown>;
  otherTenant: StoreCall;
}

export type Check = [
  name: string,
  needs: (StoreMethod | 'scopes')[],
  run: (fixture: Fixture) => Promise<void>,
];

const RACERS = 8;

export function ensure(condition: unknown, failure: string): asserts condition {
  if (!condition) throw contractError(failure);
}

export const randomText = (bytes: number): string => toUnpaddedBase64(randomBytes(bytes));
export const newHash = (): string => `$argon2id$v=19$m=65536,t=3,p=1$${randomText(16)}$${randomText(32)}`;
export const holds = (account: Account<unknown>, hash: string): boolean =>
  stripPadding(account.hash ?? '') === stripPadding(hash);
export const change = (): { to: string; stamp: string; passwordChangedAt: Date } => ({
  to: newHash(),
  stamp: randomUUID(),
  passwordChangedAt: new Date(),
});

export function newAccount(): NewAccount {
  const username = `check${randomBytes(6).toString('hex')}`;
  const passwordChangedAt = new Date(Date.now() - 86_400_000);
  return {
    username,
    email: `${username}@example.com`,
    hash: newHash(),
    stamp: randomUUID(),
    passwordChangedAt,
  };
}

export async function ensureOneWinner(method: string, attempt: () => Promise<unknown>): Promise<void> {
  const winners = (await Promise.all(Array.from({ length: RACERS }, attempt))).filter(Boolean).length;
  ensure(
    winners === 1,
    `Of ${RACERS} simultaneous calls of ${method}, ${winners} succeeded; exactly one must.`,
  );
}
