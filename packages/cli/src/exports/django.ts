// Django's dumpdata lists the rows of every model in one file.
import { misuse } from '../errors.js';
import { count } from '../terminal/output.js';
import type { Fields } from './fields.js';
import { peek } from './text.js';

const SAMPLE_RECORDS = 300;

export async function* djangoUsers(
  batches: AsyncIterable<Fields[]>,
  isHashField: (name: string) => boolean,
  notes: string[],
): AsyncGenerator<Fields[]> {
  let others = 0;
  async function* only(from: AsyncIterable<Fields[]>, test: (record: Fields) => boolean): typeof from {
    for await (const batch of from) {
      const kept = batch.filter(test);
      others += batch.length - kept.length;
      if (kept.length > 0) yield kept;
    }
  }
  const withHash = only(batches, (record) => [...record.keys()].some(isHashField));
  const { head, all } = await peek(withHash, (seen) => seen.flat().length >= SAMPLE_RECORDS);
  if (head.length === 0)
    throw misuse('No model in this Django dump has a password. Dump the user model, or give --hash-column.');
  // Other models may keep a password too, such as a mail server's. Django gives its users a last login.
  const isUser = (record: Fields): boolean => record.has('fields.last_login');
  yield* head.flat().some(isUser) ? only(all, isUser) : all;
  if (others > 0) notes.push(`Records of other models were not counted: ${count(others)}.`);
}
