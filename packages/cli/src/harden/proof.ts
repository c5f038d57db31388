// Wrapping is for good, so a `legacy` entry must first be shown to reproduce a real row.
import { provedEntries } from '@saltcellar/hasher/internal';
import type { Config, ListedEntry } from '../config.js';
import { misuse } from '../errors.js';
import type { LiveTable } from '../table.js';
import { printable } from '../terminal/output.js';
import { readPasswords } from '../terminal/passwords.js';
import type { Survey } from './survey.js';

export interface Proof {
  id: string;
  /** The password is the account's, by whatever reading. */
  verifies: boolean;
  entries: ListedEntry[];
  /** The row's format, if it verifies without an entry. */
  format?: string | undefined;
}

export async function prove(ids: string[], table: LiveTable, config: Config): Promise<Proof[]> {
  const accounts = [];
  for (const id of ids) {
    const [stored, another] = await table.scan.find(id);
    if (!stored || another) {
      throw misuse(
        `--prove: ${stored ? 'several rows have' : 'no row has'} ${printable(id)} in the column ${table.columns.id}.`,
      );
    }
    accounts.push({ id, stored });
  }

  const passwords = await readPasswords(ids.map((id) => `Password of account ${printable(id)}`));
  return Promise.all(
    accounts.map(async ({ id, stored }, index) => {
      const password = passwords[index] ?? '';
      const row = config.read(stored);
      if (row.state !== 'readable' || !(await config.hasher.verify(password, stored)))
        return { id, verifies: false, entries: [] };
      const proved = await provedEntries(row, password, config.settings);
      const entries = proved.flatMap((entry) => config.entries.get(entry) ?? []);
      const isBuiltIn = entries.length === 0 && row.customFormats.length === 0;
      return { id, verifies: true, entries, format: isBuiltIn ? row.readings[0]?.format : undefined };
    }),
  );
}

/**
 * An entry that reads no row stays unproved: its rows may be going to another entry, for want of their
 * salt column. One that only repeats a built-in reading has nothing to prove, nor has a custom format,
 * whose rows are never wrapped.
 */
export function unprovedEntries({ entries }: Config, found: Survey, proofs: Proof[]): ListedEntry[] {
  const { used, needed } = found.entries;
  const proved = new Set(proofs.flatMap((proof) => proof.entries));
  return [...entries.values()].filter(
    (entry) => !entry.isCustom && !proved.has(entry) && (needed.has(entry) || !used.has(entry)),
  );
}
