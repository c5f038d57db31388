// A tag ties a session to the password that started it. docs/stored-texts.md specifies it.
import { randomBytes, randomUUID } from 'node:crypto';
import { equalBytes, hmacOf, invalidOption, stripPadding, type Lineage } from '@saltcellar/hasher/internal';
import type { Context } from './context.js';
import { generationOf } from './second-factor/vault.js';
import type { Account } from './store/contract.js';

const PUBLIC_KEY = Buffer.from('saltcellar tag');
const PROCESS_KEY = randomBytes(32);
/** A UUID or ASP.NET's base32, as opposed to a counter or a time. */
const RANDOM_STAMP = /^(?=.*[a-z])[\w+/=-]{16,}$/i;

export const hashText = ({ hash }: Account<unknown>): string =>
  stripPadding(typeof hash === 'string' ? hash : '');

/** What changes when the password does: the stamp, or in a table without one, the hash. */
export function passwordState(account: Account<unknown>): string[] {
  const { stamp } = account;
  const state = stamp
    ? ['stamp', typeof stamp === 'bigint' ? String(stamp) : stamp]
    : ['hash', hashText(account)];
  // A change of second factor must end sessions in a table with no stamp too.
  const generation = generationOf(account.secondFactor);
  return generation ? [...state, generation] : state;
}

export function sameText(a: string, b: string): boolean {
  return equalBytes(Buffer.from(a), Buffer.from(b));
}

/** For a digest that covers the hash. */
function keyFor({ hasher, tokenKey, emit }: Context<unknown>, account: Account<unknown>): Uint8Array {
  if (typeof account.hash !== 'string' || hasher.isSalted(account)) return PUBLIC_KEY;
  if (RANDOM_STAMP.test(String(account.stamp))) return PUBLIC_KEY;
  // Anyone could compute the tag of an unsalted row from a guess at the password, so it takes a secret.
  if (tokenKey) return tokenKey;
  const error = invalidOption(
    'A session is bound to an unsalted hash, so it holds only in this process. ' +
      'Give the store a random `stamp`, or set `tokenSecret`.',
  );
  emit({ type: 'misconfigured', id: account.id, error });
  return PROCESS_KEY;
}

function digest(
  { scope }: Context<unknown>,
  account: Account<unknown>,
  key: Uint8Array,
  ...more: string[]
): string {
  const bound = JSON.stringify([
    'tag',
    scope ?? null,
    String(account.id),
    ...passwordState(account),
    ...more,
  ]);
  return hmacOf('sha256', key, Buffer.from(bound)).toString('base64url');
}

/** While `upgrade` is false another app may change the password, and it will not renew the stamp. */
const alsoBindsHash = ({ options }: Context<unknown>, { stamp }: Account<unknown>): boolean =>
  options.upgrade === false && Boolean(stamp);

const mainPart = (context: Context<unknown>, account: Account<unknown>): string =>
  digest(context, account, account.stamp ? PUBLIC_KEY : keyFor(context, account));

const hashPart = (context: Context<unknown>, account: Account<unknown>): string =>
  digest(context, account, keyFor(context, account), hashText(account)).slice(0, 16);

/** Versions 1 and 2. The second part is ignored once upgrades begin, or the first rehash would end the session. */
function isOlderTagOf(context: Context<unknown>, account: Account<unknown>, tag: string): boolean {
  const [, main = tag, second] = /^(.+)\.([\w-]{16})$/.exec(tag) ?? [];
  if (!sameText(main, mainPart(context, account))) return false;
  return !second || !alsoBindsHash(context, account) || sameText(second, hashPart(context, account));
}

export function lineageOf(
  { hasher }: Context<unknown>,
  { hash, salt }: Account<unknown>,
): Lineage | undefined {
  return typeof hash === 'string' && typeof (salt ?? '') === 'string'
    ? hasher.lineage({ hash, salt })
    : undefined;
}

/** Every part of a tag covers the account, its stamp and its second factor, besides its own value. */
function part(
  { scope }: Context<unknown>,
  account: Account<unknown>,
  value: [name: string, value: string],
  key: Uint8Array = PUBLIC_KEY,
): string {
  const { id, stamp, secondFactor } = account;
  const bound = [scope ?? null, String(id), stamp ? String(stamp) : null, generationOf(secondFactor) || null];
  const message = JSON.stringify(['tag', 3, ...bound, ...value]);
  return hmacOf('sha256', key, Buffer.from(message)).toString('base64url', 0, 9);
}

function exactPart(
  context: Context<unknown>,
  account: Account<unknown>,
  lineage: Lineage | undefined,
): string {
  if (lineage && (lineage.isSalted || RANDOM_STAMP.test(String(account.stamp))))
    return part(context, account, ['hash', lineage.text]);
  return part(context, account, ['hash', hashText(account)], keyFor(context, account));
}

/** `replacedHash` is the one that this login has just upgraded, which a replica may go on showing. */
export function tagOf(context: Context<unknown>, account: Account<unknown>, replacedHash?: string): string {
  const lineage = lineageOf(context, account);
  const parts = ['3', exactPart(context, account, lineage)];
  if (!account.stamp || !lineage) return parts.join('.');
  parts.push(
    part(context, account, ['origin', lineage.origin]),
    part(context, account, ['kind', lineage.kind]),
  );
  if (replacedHash !== undefined) {
    const before = { ...account, hash: replacedHash };
    // Without a lasting key this part holds in one process only, which is not worth a warning.
    parts.push(exactPart({ ...context, emit: () => undefined }, before, lineageOf(context, before)));
  }
  return parts.join('.');
}

export function isTagOf(context: Context<unknown>, account: Account<unknown>, tag: string): boolean {
  if (!tag.startsWith('3.')) return isOlderTagOf(context, account, tag);
  const [, exact = '', origin = '', kind = '', replaced = ''] = tag.split('.');
  const lineage = lineageOf(context, account);
  const present = exactPart(context, account, lineage);
  if (sameText(exact, present) || sameText(replaced, present)) return true;
  if (!lineage?.isUpgrade || !sameText(origin, part(context, account, ['origin', lineage.origin])))
    return false;
  return !sameText(kind, part(context, account, ['kind', lineage.kind]));
}

/** For a flow that lost a race with something that ends sessions: the tag made from this never matches. */
export const withNoSession = <User>(account: Account<User>): Account<User> => ({
  ...account,
  stamp: randomUUID(),
});
