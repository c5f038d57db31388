// The options of the four stores, typed by the model's own keys.
import type { NewAccount } from '@saltcellar/core';
import { checkOptions, invalidArgument, invalidOption, is } from '@saltcellar/core/internal';
import {
  SHARED_OPTIONS,
  resolveSettings,
  type FlagValues,
  type LoginBy,
  type MappedStore,
  type ColumnMap,
  type OldSecondFactor,
  type SecondFactorCheckedBy,
  type Settings,
} from '@saltcellar/sql/shared';

type Method = (...args: never[]) => unknown;
type Paths<Key extends string, Value> = Value extends Method
  ? never
  : Value extends Date | Uint8Array | string | number | bigint | boolean | null | undefined
    ? Key
    : Key | `${Key}.${string}`;

/** A key of the model, or a path into one that holds an object. */
export type FieldName<Row> = { [Key in keyof Row & string]: Paths<Key, Row[Key]> }[keyof Row & string];

/** The options of an ORM store. `Row` is the model's type, and the other type parameters are inferred. */
export interface OrmStoreOptions<
  Row,
  Shown extends string = FieldName<Row>,
  Id extends string = string,
  Username extends string = string,
> {
  /** Says which field holds what, with the same keys as the SQL store's `columns`. */
  fields?: ColumnMap<FieldName<Row>> & { id?: Id; username?: Username };
  /** The only fields that `user` holds. Default: the id and the username. */
  user?: readonly Shown[];
  /** What a user may type to log in: a username, an email address or either. Default: `['username']`. */
  loginBy?: LoginBy;
  /** Converts a username before it is searched for or stored, for example to lower case. */
  normalize?: (name: string) => string;
  /** Gives values for the other fields of a new row. A sign-up's `profile` overrides them. */
  defaults?: (account: Pick<NewAccount, 'username' | 'email'>) => { [Name in FieldName<Row>]?: unknown };
  /**
   * Says which values of a status column mean yes and no for a flag, as in `{ active: { yes: ['trial', 'paid'] } }`.
   * Any other value takes the safe side. Of a list, the first value is the one that is written.
   */
  flagValues?: FlagValues;
  /**
   * Set this to `'app'` if your own code asks for the second factor. Without the `secondFactor` option, the
   * password is then enough here. With `'nobody'`, a mapped flag counts even if `user` lists it.
   */
  secondFactorCheckedBy?: SecondFactorCheckedBy;
  /**
   * Reads the authenticators that users set up in Laravel Fortify or devise-two-factor, as the SQL store does.
   * The model need not list the old app's columns. The Mongoose store does not take this option.
   */
  oldSecondFactor?: Exclude<OldSecondFactor, { from: 'django' }> | undefined;
}

/** A bigint is shown as a string, because JSON cannot hold one. */
type Plain<Value> = Value extends bigint ? string : Value;

/** The fields `Keys` of the model. `id` is always there, and is a string unless it is one of them. */
type UserOf<Row, Keys extends string> = {
  [Key in Keys | 'id']: Key extends Keys & keyof Row ? Plain<Row[Key]> : Key extends 'id' ? string : unknown;
};

/** A store whose `user` has an `id` and the fields `Shown`, or the fields `DefaultKeys` if none is listed. */
export type OrmStore<Row, Shown extends string, DefaultKeys extends string = never> = MappedStore<
  UserOf<Row, [Shown] extends [never] ? DefaultKeys : Shown>
>;

export const jsonSafe = (value: unknown): unknown => (typeof value === 'bigint' ? String(value) : value);

export function assertModel(model: unknown, members: string[], expected: string): void {
  if (members.some((member) => !(member in Object(model))))
    throw invalidArgument('The first argument', expected);
}

export function resolveOrmSettings(creator: string, options: object, id: string = 'id'): Settings {
  checkOptions(creator, options, { fields: is.object, ...SHARED_OPTIONS });
  const settings = resolveSettings(creator, 'fields', options, {
    id,
    username: 'username',
    hash: 'passwordHash',
  });
  if (settings.oldSecondFactor && creator === 'createMongooseStore')
    throw invalidOption(`${creator} cannot take oldSecondFactor, which reads SQL tables. Remove the option.`);
  if (settings.oldSecondFactor?.from === 'django')
    throw invalidOption(
      `${creator} cannot read Django's second-factor tables. Use createSqlStore with djangoAuthUser.`,
    );
  return settings;
}

export function requireField<Field extends { name: string }>(
  model: { name: string; fields: Field[] },
  name: string,
  namedBy: string,
): Field {
  const field = model.fields.find((each) => each.name === name);
  if (field) return field;
  const names = model.fields.map((each) => each.name).join(', ');
  throw invalidOption(`${namedBy}: the model ${model.name} has no field "${name}". It has: ${names}.`);
}

/** Whether a model's validators refused nothing but what the person typed. */
export const areAllAmong = (refused: string[], typed: { name: string }[]): boolean =>
  refused.length > 0 && refused.every((each) => typed.some(({ name }) => name === each));
