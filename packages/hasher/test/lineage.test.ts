import { internalsOf } from '@saltcellar/hasher/internal';
import { expect, test } from 'vitest';
import { cheapHasher, KEYS } from './vectors.js';

test('the lineage of an ordinary hash is worked out once, and never given for another hash', async () => {
  const hasher = cheapHasher();
  const { lineage } = internalsOf(hasher);
  const [first, second] = [await hasher.hash('pw'), await hasher.hash('pw')];
  expect(lineage({ hash: first, salt: null })).toBe(lineage(first));
  expect([lineage(first).text, lineage(second).text]).toEqual([first, second]);
});

test('plaintext and peppered hashes are not kept in memory', async () => {
  const hasher = cheapHasher({ legacy: [{ format: 'plaintext' }], pepper: { current: 'k1', keys: KEYS } });
  const { lineage } = internalsOf(hasher);
  for (const stored of ['plum kettle', await hasher.hash('pw')])
    expect(lineage(stored)).not.toBe(lineage(stored));
});
