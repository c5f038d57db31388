// Picks the users out of a Django `dumpdata` file, which lists the rows of every model together.
import { usageError } from '../errors.js';
import { formatCount } from '../terminal/output.js';
import type { Fields } from './fields.js';
import { peek } from './text.js';

const SAMPLE_RECORDS = 300;

export async function* djangoUsers(
  batches: AsyncIterable<Fields[]>,
  isHashField: (name: string) => boolean,
  notes: string[],
): AsyncGenerator<Fields[]> {
  let skippedCount = 0;
  async function* keepWhere(from: AsyncIterable<Fields[]>, test: (record: Fields) => boolean): typeof from {
    for await (const batch of from) {
      const kept = batch.filter(test);
      skippedCount += batch.length - kept.length;
      if (kept.length > 0) yield kept;
    }
  }
  const withHash = keepWhere(batches, (record) => [...record.keys()].some(isHashField));
  const { head, all } = await peek(withHash, (seen) => seen.flat().length >= SAMPLE_RECORDS);
  if (head.length === 0)
    throw usageError(
      'No model in this Django dump has a password. Dump the user model, or give --hash-column.',
    );
  // Other models may store a password too, such as a mail server's. Only users have a `last_login` field.
  const isUser = (record: Fields): boolean => record.has('fields.last_login');
  yield* head.flat().some(isUser) ? keepWhere(all, isUser) : all;
  if (skippedCount > 0) notes.push(`Records of other models were not counted: ${formatCount(skippedCount)}.`);
}
