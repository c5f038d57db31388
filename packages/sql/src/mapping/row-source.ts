// The interface between the store's logic and a table or a model. Nothing in this folder knows SQL or any ORM.
import type { AccountId } from '@saltcellar/core';

export type FieldKind = 'text' | 'binary' | 'integer' | 'uuid' | 'flag' | 'time' | 'other';

/** A column of a table, or a field of a model. */
export interface Field {
  name: string;
  kind: FieldKind;
  /** Infinity where there is no limit. */
  width: number;
  hasDefault: boolean;
  isRequired: boolean;
  /** The width counts UTF-16 units, so that an emoji takes two. */
  countsCodeUnits?: boolean;
  /** The database fills the value up to the width with spaces, and gives it back with them. */
  isPadded?: boolean;
  /** The database computes the value, and refuses a write. */
  isComputed?: boolean;
  /** The values of an enum. */
  labels?: string[] | undefined;
}

/** The forms in which a field can be read. */
export interface ReadFormats {
  key: AccountId | null;
  text: string | null;
  /** Text with its padding, because the old app may have hashed the padding too. */
  salt: string | null;
  time: Date | null;
  /** The value for `user`, in the type that the driver or the model gives it. */
  shown: unknown;
  /** The id for `user`: in the model's type if there is a model, and otherwise like `key`. */
  shownKey: unknown;
}

export type FieldRead<Of extends Field = Field> = [field: Of, as: keyof ReadFormats];

/** A condition on rows. A value that the field could not hold matches none. */
export type Condition<Of extends Field = Field> =
  /** Exactly this id or tenant. */
  | { field: Of; key: unknown }
  /**
   * One of these names, compared by the column's collation. With `anyCase`, the first also matches in any
   * letter case.
   */
  | { field: Of; names: [string, ...string[]]; anyCase: boolean }
  /** The field still has exactly the bytes that were read as this text. */
  | { field: Of; holds: string | null };

export type FieldValues<Of extends Field = Field> = Map<Of, unknown>;

/** A compare-and-swap: one statement that writes `to` and `also` only while the field holds `from`. */
export interface CompareAndSwap<Of extends Field = Field> {
  where: Condition<Of>[];
  /** What must also hold before the write, but need not afterwards, because the write may change it. */
  unchanged?: Condition<Of>[];
  field: Of;
  from: string | null;
  to: string | number | boolean | null;
  also?: FieldValues<Of>;
  /** Another request may write the same `to`, so only the count of written rows shows whether this one won. */
  needsRowCount?: boolean;
}

/** One value that a model's validators refused. */
export interface ValidationProblem {
  /** The model's name for the field, or with `isOfWholeRow` for the validator. */
  name: string;
  isOfWholeRow: boolean;
  isMissing: boolean;
  /** The validator gave its verdict later, so it may have asked the database. */
  isAsync: boolean;
}

export interface ValidationFailure {
  error: unknown;
  problems: ValidationProblem[];
}

export interface RowSource {
  /** Throws an error that lists the fields if there is no such field. */
  field(name: string, namedBy: string): Field;
  /** Each row is a list of values, in the order of `reads`. */
  select(reads: FieldRead[], where: Condition[]): Promise<unknown[][]>;
  swap(swap: CompareAndSwap): Promise<boolean>;
  /** Whether the field can store this name without cutting or changing it. */
  canStore(field: Field, name: string): Promise<boolean>;
  /** Converts an id or a tenant to a value for `insert`. Undefined if the field cannot store it. */
  keyValue(field: Field, text: string): unknown;
  /** The value as a model's setters would change it. */
  applySetters?(field: Field, text: string): unknown;
  /** Whether a model's validators for this one field accept the value. No hook runs. */
  isValid?(field: Field, text: string): Promise<boolean>;
  /** Whether a new row must be given a UUID as its id. A model makes its own. */
  needsUuid?(id: Field): boolean;
  /** Whether a hook, a trigger or the like could supply this required field, which `values` leaves empty. */
  mayFill(field: Field, values: FieldValues): Promise<boolean>;
  /** Inserts a row. An ORM resolves to the new id, so that the caller can check what its hooks did to the hash. */
  insert(values: FieldValues): Promise<AccountId | undefined>;
  /**
   * Says whether a write failed because of a value in `names`, because of a duplicate primary key, or for
   * another reason.
   */
  classifyWriteError(error: unknown, names: Field[]): 'name' | 'key' | undefined;
  /** The part of a duplicate-key error that names the index or its columns. It leaves the values out. */
  describeDuplicate(error: unknown): string;
  /** Runs a model's validators on a row that is not saved. Resolves to undefined if they accept it. */
  validate?(values: FieldValues): Promise<ValidationFailure | undefined>;
  remove(where: Condition[]): Promise<void>;
  howToWiden(field: Field, width: number): Promise<string>;
}
