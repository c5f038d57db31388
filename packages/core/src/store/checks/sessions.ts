// Checks of the writes that end sessions: the stamp alone, and the device list.
import { randomUUID } from 'node:crypto';
import { stripPadding } from '@saltcellar/hasher/internal';
import type { Account } from '../contract.js';
import { holdsHash } from '../exposure.js';
import { ensure, ensureOneWinner, randomText, type Check } from './fixture.js';

const newList = (): string =>
  `$scd$v=1$1$$${randomText(9)}$[["Ab${randomText(9)}",0,1,1,"Firefox on Linux"]]`;
const listIn = ({ devices }: Account<unknown>): string => stripPadding(devices ?? '');

export const SESSION_CHECKS: Check[] = [
  [
    'replaceStamp writes only the stamp, over exactly `from`',
    ['findById', 'replaceStamp'],
    async ({ store, call, account, read }) => {
      const { id, stamp: from } = account;
      if (from === undefined) return;
      const answer: unknown = await store.replaceStamp({ id, from: randomUUID(), to: randomUUID() }, call);
      ensure(answer === false, 'replaceStamp() ignores `from`. It must resolve to false for another stamp.');
      await ensureOneWinner('replaceStamp', () => store.replaceStamp({ id, from, to: randomUUID() }, call));
      const after = await read();
      ensure(after.stamp && after.stamp !== from, 'replaceStamp() did not store the stamp.');
      ensure(after.hash === account.hash, 'replaceStamp() changed the hash.');
    },
  ],
  [
    'replaceDevices stores the list whole, and changes nothing else',
    ['findById', 'replaceDevices'],
    async ({ store, call, account, read }) => {
      const { id, devices: from } = account;
      ensure(from !== undefined, 'findByUsername() does not give `devices`. Give the stored text, or null.');
      const to = newList();
      ensure(
        await store.replaceDevices({ id, from, to }, call),
        "replaceDevices() refused a new account's first list.",
      );
      const after = await read();
      ensure(listIn(after) === to, 'replaceDevices() did not store `to` whole. Use a text column.');
      const byId = await store.findById(id, call);
      ensure(byId && listIn(byId) === to, 'findById() does not give `devices`.');
      ensure(!holdsHash(after.user, to), '`user` holds the device list, which adapters would show.');
      ensure(
        after.stamp === account.stamp && after.hash === account.hash,
        'replaceDevices() changed the stamp or the hash, which ends every session.',
      );
    },
  ],
  [
    'replaceDevices writes only over exactly `from`, and lets one racing call win',
    ['findById', 'replaceDevices'],
    async ({ store, call, account, read }) => {
      const swap = (from: string | null): Promise<boolean> =>
        store.replaceDevices({ id: account.id, from, to: newList() }, call);
      await ensureOneWinner('replaceDevices', () => swap(account.devices ?? null));
      const stored = (await read()).devices ?? '';
      for (const stale of [null, newList(), stored.replace('"Ab', '"aB')]) {
        const answer: unknown = await swap(stale);
        ensure(
          answer === false,
          'replaceDevices() must resolve to false unless `from` is exactly the stored text.',
        );
      }
      await ensureOneWinner('replaceDevices', () => swap(stored));
    },
  ],
];
