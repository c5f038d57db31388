// Finds the account that a username or an email address belongs to.
import type { Account, StoreCall } from '@saltcellar/core';
import { selectAccounts } from './read-accounts.js';
import { emailSpellings } from './email-spellings.js';
import { letterCases, inLowerCase, inUpperCase } from './letter-case.js';
import { tenantConditions, type Mapping } from './mapping.js';
import type { Condition } from './row-source.js';

/**
 * The condition that finds a username. If `normalize` ignores letter case, so does the search, because older
 * rows may have been stored in any case.
 */
function usernameCondition({ fields, normalize }: Mapping, typed: string, isAnyCase = false): Condition {
  const name = normalize(typed);
  if (fields.normalizedUsername) return { field: fields.normalizedUsername, names: [name], anyCase: false };
  const cases = letterCases(typed);
  const anyCase = isAnyCase || normalize(inLowerCase(cases)) === normalize(inUpperCase(cases));
  // Lower-casing İ or a final Σ cannot be undone, so the name is also searched for as it was typed.
  const isRespelled = anyCase && typed !== name && typed.toLowerCase() === name.toLowerCase();
  return { field: fields.username, names: isRespelled ? [name, typed] : [name], anyCase };
}

/** The condition that finds an email address, in any letter case. */
function emailCondition(mapping: Mapping, address: string): Condition {
  const { email, normalizedEmail, username } = mapping.fields;
  if (normalizedEmail) return { field: normalizedEmail, names: [mapping.normalize(address)], anyCase: false };
  if (!email || email === username) return usernameCondition(mapping, address, true);
  return { field: email, names: [address], anyCase: true };
}

/** One condition for each spelling of a username, which has several if it is an international email address. */
export const usernameConditions = (mapping: Mapping, name: string, isAnyCase = false): Condition[] =>
  emailSpellings(name).map((spelling) => usernameCondition(mapping, spelling, isAnyCase));

/** One condition for each spelling of an email address. */
export const emailConditions = (mapping: Mapping, email: string): Condition[] =>
  emailSpellings(email).map((spelling) => emailCondition(mapping, spelling));

/**
 * If several rows match, picks the one that has the earliest of these spellings. If that still leaves several,
 * nobody logs in.
 */
function pickUnambiguous<User>(
  accounts: Account<User>[],
  key: 'username' | 'email',
  spellings: string[],
): Account<User> | undefined {
  const spelled = spellings.map((spelling) => accounts.filter((account) => account[key] === spelling));
  const candidates = spelled.find((each) => each.length > 0) ?? accounts;
  return candidates.length === 1 ? candidates[0] : undefined;
}

/**
 * Makes the same queries whether or not the account exists, so that timing does not reveal which names are in
 * use.
 */
export async function findByName<User>(
  mapping: Mapping,
  name: string,
  call: StoreCall,
): Promise<Account<User> | undefined> {
  const tenant = tenantConditions(mapping, call);
  if (typeof name !== 'string') return undefined;
  const { loginBy, fields, normalize } = mapping;
  // If two older accounts have different spellings of one email address, each keeps its own.
  async function find(conditions: Condition[]): Promise<Account<User>[]> {
    const found = await Promise.all(
      conditions.map((each) => selectAccounts<User>(mapping, [each, ...tenant])),
    );
    return found.find((accounts) => accounts.length > 0) ?? [];
  }
  const [byEmail, byUsername] = await Promise.all([
    loginBy.includes('email') && name.includes('@') ? find(emailConditions(mapping, name)) : [],
    loginBy.includes('username') ? find(usernameConditions(mapping, name)) : [],
  ]);
  const spellings = fields.normalizedUsername ? [name] : [name, normalize(name)];
  return pickUnambiguous(byEmail, 'email', [name]) ?? pickUnambiguous(byUsername, 'username', spellings);
}
