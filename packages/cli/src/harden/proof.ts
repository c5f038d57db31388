// Wrapping cannot be undone, so each `legacy` entry must first verify a real row whose password is known.
import { provedEntries } from '@saltcellar/hasher/internal';
import type { Config, ListedEntry } from '../config.js';
import { usageError } from '../errors.js';
import type { LiveTable } from '../table.js';
import { printable } from '../terminal/output.js';
import { readPasswords } from '../terminal/passwords.js';
import type { DryRun } from './dry-run.js';

export interface Proof {
  id: string;
  /** Whether the password matched the row, with or without a `legacy` entry. */
  verifies: boolean;
  /** The entries that this row shows to be right. */
  entries: ListedEntry[];
  /** The row's format, if it verifies without an entry. */
  format?: string | undefined;
}

export async function prove(ids: string[], table: LiveTable, config: Config): Promise<Proof[]> {
  const accounts = [];
  for (const id of ids) {
    const [stored, another] = await table.scan.find(id);
    if (!stored || another) {
      throw usageError(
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
 * Lists the entries that still need a proof. That includes an entry that reads no row, because a missing salt
 * column may be sending its rows to another entry.
 *
 * An entry that only repeats a built-in format needs no proof. Nor does a custom format, since its rows are
 * never wrapped.
 */
export function unprovedEntries({ entries }: Config, found: DryRun, proofs: Proof[]): ListedEntry[] {
  const { used, needed } = found.entries;
  const proved = new Set(proofs.flatMap((proof) => proof.entries));
  return [...entries.values()].filter(
    (entry) => !entry.isCustom && !proved.has(entry) && (needed.has(entry) || !used.has(entry)),
  );
}
