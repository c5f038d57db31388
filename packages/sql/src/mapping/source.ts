// What the mapping of roles asks of a table or a model. Nothing in this folder knows SQL or any ORM.
import type { AccountId } from '@saltcellar/core';

export type Kind = 'text' | 'binary' | 'integer' | 'uuid' | 'flag' | 'time' | 'other';

/** A column of a table, or a field of a model. */
export interface Field {
  name: string;
  kind: Kind;
  /** Infinity where there is no limit. */
  width: number;
  hasDefault: boolean;
  isRequired: boolean;
  /** The values of an enum. */
  labels?: string[] | undefined;
}

/** The forms in which a field can be read. */
export interface Readings {
  key: AccountId | null;
  text: string | null;
  /** Keeps its padding, which the old app may have hashed. */
  salt: string | null;
  time: Date | null;
  /** As `user` shows it. */
  shown: unknown;
  /** The id as `user` shows it: as its model has it, or else as a key. */
  shownKey: unknown;
}

export type Read<Of extends Field = Field> = [field: Of, as: keyof Readings];

/** A condition on rows. A value that the field could not hold matches none. */
export type Match<Of extends Field = Field> =
  /** Exactly this id or tenant. */
  | { field: Of; key: unknown }
  /** One of these as the collation sees it, or with `anyCase` the first in any letter case. */
  | { field: Of; names: [string, ...string[]]; anyCase: boolean }
  /** The very bytes that were read as this text. */
  | { field: Of; holds: string | null };

export type Values<Of extends Field = Field> = Map<Of, unknown>;

/** A compare-and-swap: one statement that writes `to` and `also` only while the field holds `from`. */
export interface Swap<Of extends Field = Field> {
  where: Match<Of>[];
  field: Of;
  from: string | null;
  to: string | boolean | null;
  also?: Values<Of>;
  /** A rival may write the same `to`, so finding it there does not show who won. */
  isClaim?: boolean;
}

export interface Source {
  /** Throws an error that lists the fields if there is no such field. */
  field(name: string, namedBy: string): Field;
  /** Each row is a list of values, in the order of `reads`. */
  select(reads: Read[], where: Match[]): Promise<unknown[][]>;
  swap(swap: Swap): Promise<boolean>;
  /** Whether the field would keep this name as it is. */
  canHold(field: Field, name: string): Promise<boolean>;
  /** A key's text as a value for `insert`, if the field can hold it. */
  keyValue(field: Field, text: string): unknown;
  /** Whether a new row must be given a UUID as its id. A model makes its own. */
  needsUuid?(id: Field): boolean;
  /** Whether a hook, a trigger or the like could supply this required field, which `values` leaves empty. */
  mayFill(field: Field, values: Values): Promise<boolean>;
  /** Resolves to the new id if an ORM made the row, since its hooks may have changed the rest. */
  insert(values: Values): Promise<AccountId | undefined>;
  /** Why `insert` threw, if it was for a value in `names` or for the primary key. */
  refusal(error: unknown, names: Field[]): 'name' | 'key' | undefined;
  remove(where: Match[]): Promise<void>;
  howToWiden(field: Field, width: number): Promise<string>;
}
