// Some records keep their hash outside the main hash column, as when an app has both `password` and
// `legacy_password`. Counting them as having no password would hide their weak hashes from an audit.
import { isOtherRandomName } from './columns.js';
import type { Config } from './config.js';
import { isHashLike, isRecognised } from './shapes.js';
import { formatRows } from './terminal/output.js';

/** One of a record's other fields. `label` is its name in a form that is safe to print. */
export interface Field {
  name: string | undefined;
  label: () => string;
  value: string | null;
}

const MAX_NOTED_FIELDS = 10;

export const mentionsPassword = (name = ''): boolean => /pass|pwd|(^|[^a-z])pw([^a-z]|$)/i.test(name);

export class OtherHashes {
  readonly #config: Config;
  readonly #isColumnGiven: boolean;
  readonly #read = new Map<string, number>();
  readonly #ignored = new Map<string, number>();

  /** `isColumnGiven` is true if the user named the hash column with --hash-column. */
  constructor(config: Config, isColumnGiven: boolean) {
    this.#config = config;
    this.#isColumnGiven = isColumnGiven;
  }

  hasNoPassword(hash: string | null): boolean {
    // The first test only saves time, by skipping what is clearly a hash.
    return !/^[^!*\s\0]/.test(hash ?? '') && this.#config.read(hash).state === 'unusable';
  }

  /** Whether a field is a password hash beyond reasonable doubt, by its name or by a format that names itself. */
  #isCertain({ name, value }: Field): boolean {
    const row = this.#config.read(value);
    return mentionsPassword(name) || (row.state === 'readable' && row.readings.some(({ entry }) => !entry));
  }

  /** Finds the hash among the other fields of a record that has none in the main column. */
  find(fields: Field[]): string | undefined {
    const candidates = fields.filter(
      ({ name, value }) =>
        value && !isOtherRandomName(name) && !value.includes('://') && isHashLike(this.#config, value),
    );
    const certain = candidates.find((field) => this.#isCertain(field));
    const found =
      certain ?? candidates.find(({ value }) => isRecognised(this.#config, value ?? '')) ?? candidates[0];
    if (!found) return undefined;

    // An avatar's MD5 looks like a hash too. Naming the hash column is how a user rules that out.
    const isRead = certain !== undefined || !this.#isColumnGiven;
    const counts = isRead ? this.#read : this.#ignored;
    const label =
      counts.size < MAX_NOTED_FIELDS || counts.has(found.label()) ? found.label() : 'other fields';
    counts.set(label, (counts.get(label) ?? 0) + 1);
    return isRead ? (found.value ?? undefined) : undefined;
  }

  notes(hashColumn: string): string[] {
    const advice = this.#isColumnGiven
      ? ''
      : ' If that is not a password hash, name the right column with --hash-column.';
    return [
      ...[...this.#read].map(
        ([label, rows]) =>
          `Graded by ${label}, because ${hashColumn} holds no password: ${formatRows(rows)}.${advice}`,
      ),
      ...[...this.#ignored].map(
        ([label, rows]) =>
          `Counted as unusable although ${label} looks like a hash, because --hash-column names ${hashColumn}: ${formatRows(rows)}.`,
      ),
    ];
  }
}
