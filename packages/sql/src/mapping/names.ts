// Which account a name or an address belongs to.
import type { Account, StoreCall } from '@saltcellar/core';
import { selectAccounts } from './accounts.js';
import { casesOf, inLowerCase, inUpperCase } from './letter-case.js';
import { inScope, type Mapping } from './mapping.js';
import type { Match } from './source.js';

/** With a `normalize` that ignores case, rows that were stored before it must be found in any case. */
export function hasUsername({ fields, normalize }: Mapping, typed: string, isAnyCase = false): Match {
  const name = normalize(typed);
  if (fields.normalizedUsername) return { field: fields.normalizedUsername, names: [name], anyCase: false };
  const cases = casesOf(typed);
  const anyCase = isAnyCase || normalize(inLowerCase(cases)) === normalize(inUpperCase(cases));
  // İ and a final Σ do not come back from lower case.
  const isRespelled = anyCase && typed !== name && typed.toLowerCase() === name.toLowerCase();
  return { field: fields.username, names: isRespelled ? [name, typed] : [name], anyCase };
}

export function hasAddress(mapping: Mapping, address: string): Match {
  const { email, normalizedEmail, username } = mapping.fields;
  if (normalizedEmail) return { field: normalizedEmail, names: [mapping.normalize(address)], anyCase: false };
  if (!email || email === username) return hasUsername(mapping, address, true);
  return { field: email, names: [address], anyCase: true };
}

/** Of several rows, only one that alone has one of these spellings may answer to the name. */
function theOne<User>(
  accounts: Account<User>[],
  role: 'username' | 'email',
  spellings: string[],
): Account<User> | undefined {
  const spelled = spellings.map((spelling) => accounts.filter((account) => account[role] === spelling));
  const candidates = spelled.find((each) => each.length > 0) ?? accounts;
  return candidates.length === 1 ? candidates[0] : undefined;
}

/** The queries depend on the name alone, and never on what they find. */
export async function findByName<User>(
  mapping: Mapping,
  name: string,
  call: StoreCall,
): Promise<Account<User> | undefined> {
  const tenant = inScope(mapping, call);
  if (typeof name !== 'string') return undefined;
  const { loginBy, fields, normalize } = mapping;
  const find = (match: Match): Promise<Account<User>[]> => selectAccounts(mapping, [match, ...tenant]);
  const [byAddress, byUsername] = await Promise.all([
    loginBy.includes('email') && name.includes('@') ? find(hasAddress(mapping, name)) : [],
    loginBy.includes('username') ? find(hasUsername(mapping, name)) : [],
  ]);
  const spellings = fields.normalizedUsername ? [name] : [name, normalize(name)];
  return theOne(byAddress, 'email', [name]) ?? theOne(byUsername, 'username', spellings);
}
