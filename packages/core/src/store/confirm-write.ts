import { contractError, type StoreMethod } from './scoped-store.js';

/**
 * For a write that the store confirmed, while a read still shows the old row. Either the read came from a
 * replica that lags, or nothing was written. A compare-and-swap cannot succeed twice, so sending it again
 * tells which.
 */
export async function assertWritten(method: StoreMethod, writeAgain: () => Promise<boolean>): Promise<void> {
  if (!(await writeAgain())) return;
  throw contractError(
    `${method}() resolved to true twice for one change, and the row still reads as before. ` +
      'It must resolve to true only if it changed the row.',
  );
}
