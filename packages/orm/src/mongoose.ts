import type { AccountId } from '@saltcellar/core';
import {
  contains,
  createMappedStore,
  inTypeOf,
  isSendable,
  keyOf,
  resolveMapping,
  type Match,
  type Read,
  type Settings,
  type Source,
  type Swap,
  type Values,
} from '@saltcellar/sql/shared';
import {
  pathsOf,
  patternsOf,
  readOf,
  textOf,
  valueAt,
  valueOf,
  type Doc,
  type Path,
  type Schema,
} from './documents.js';
import {
  areAllAmong,
  assertModel,
  fieldOf,
  settingsOf,
  type FieldName,
  type OrmStore,
  type OrmStoreOptions,
} from './options.js';

interface Model {
  new (): {
    get(path: string): unknown;
    set(path: string, value: unknown): unknown;
    validate(options: object): Promise<unknown>;
    save(options: object): Promise<unknown>;
  };
  modelName: string;
  schema: Schema;
  find(filter: Doc, projection: Doc, options: object): PromiseLike<Doc[]>;
  collection: {
    updateOne(filter: Doc, update: Doc, options: object): Promise<{ matchedCount: number }>;
    deleteOne(filter: Doc, options: object): Promise<unknown>;
  };
}

const DUPLICATE_KEY = 11000;
/** Overrides a collection's own collation, which may ignore case. */
const BYTE_FOR_BYTE = { collation: { locale: 'simple' } };

class Documents implements Source {
  readonly #paths: Path[];
  readonly #model: Model;
  readonly #names: Settings['names'];

  constructor(model: Model, { names }: Settings) {
    this.#paths = pathsOf(model.schema);
    this.#model = model;
    this.#names = names;
  }

  field(name: string, namedBy: string): Path {
    // Mongoose's `id` is a virtual, which a lean document lacks.
    if (name === 'id' && namedBy === 'user' && !this.#paths.some((path) => path.name === 'id'))
      return { ...this.field(this.#names.id, 'fields.id'), isShownAsText: true };
    return fieldOf({ name: this.#model.modelName, fields: this.#paths }, name, namedBy);
  }

  /** Only text goes into a filter, so no name or id can be an operator. */
  keyValue({ kind, type }: Path, text: unknown): unknown {
    if (typeof text === 'string' ? text === '' || !isSendable(text) : !Number.isSafeInteger(text))
      return undefined;
    if (kind === 'binary') return Buffer.from(String(text), 'hex');
    try {
      type.cast(String(text));
      return String(text);
    } catch {
      return undefined;
    }
  }

  /** Through the model, whose plugins may hide documents. Setters and collations bend a filter, so keys are compared again. */
  async #find(paths: Path[], where: Match<Path>[]): Promise<Doc[]> {
    const conditions: Doc[] = [];
    for (const match of where) {
      if ('holds' in match) continue;
      const { field } = match;
      const given = 'key' in match ? [match.key] : match.names;
      const values = given.map((each) => this.keyValue(field, each)).filter((value) => value !== undefined);
      if (values.length === 0) return [];
      if ('names' in match && match.anyCase && field.kind === 'text')
        values.push(...patternsOf(match.names[0]));
      conditions.push({ $or: values.map((value) => ({ [field.name]: value })) });
    }
    const names = [...new Set([...paths, ...where.map(({ field }) => field)].map(({ name }) => name))];
    // MongoDB refuses a projection that names both a path and its parent.
    const outermost = names.filter((name) => !names.some((other) => other !== name && contains(other, name)));
    const projection = Object.fromEntries(outermost.map((name) => [name, 1]));
    const docs = await this.#model.find({ $and: conditions }, projection, {
      lean: true,
      readPreference: 'primary',
    });
    const isExact = (doc: Doc, match: Match<Path>): boolean =>
      'holds' in match
        ? readOf(doc, [match.field, 'text']) === match.holds
        : !('key' in match) || textOf(valueOf(doc, match.field), 'key') === String(match.key);
    return docs.filter((doc) => where.every((match) => isExact(doc, match)));
  }

  /** A filter for the one document that matches, which holds only while those fields are as they were read. */
  async #pin(where: Match<Path>[]): Promise<Doc | undefined> {
    const [doc, another] = await this.#find([], where);
    if (!doc || another) return undefined;
    const names = ['_id', ...where.map(({ field }) => field.name)];
    return Object.fromEntries(names.map((name) => [name, { $eq: valueAt(doc, name) ?? null }]));
  }

  async select(reads: Read<Path>[], where: Match<Path>[]): Promise<unknown[][]> {
    const paths = reads.map(([path]) => path);
    const docs = await this.#find(paths, where);
    return docs.map((doc) => reads.map((read) => readOf(doc, read)));
  }

  /** On the driver's collection, where no setter or hook can hash the hash. */
  async swap({ where, field, from, to, also = new Map() }: Swap<Path>): Promise<boolean> {
    const filter = await this.#pin([...where, { field, holds: from }]);
    if (!filter) return false;
    const values = [...also, [field, to] as const].map(([path, value]) => [
      path.name,
      value === null ? null : path.type.cast(inTypeOf(path, value)),
    ]);
    const update = { $set: Object.fromEntries(values) };
    return (await this.#model.collection.updateOne(filter, update, BYTE_FOR_BYTE)).matchedCount === 1;
  }

  async remove(where: Match<Path>[]): Promise<void> {
    const filter = await this.#pin(where);
    if (filter) await this.#model.collection.deleteOne(filter, BYTE_FOR_BYTE);
  }

  #newDocument(values: Values<Path>): InstanceType<Model> {
    const doc = new this.#model();
    for (const [path, value] of values) doc.set(path.name, inTypeOf(path, value));
    return doc;
  }

  /** A setter or a `validate` hook may fill the path, so a document that is never saved is validated to see. */
  async mayFill({ name }: Path, values: Values<Path>): Promise<boolean> {
    try {
      await this.#newDocument(values).validate({ pathsToSkip: [this.#names.hash] });
      return true;
    } catch (error) {
      return (error as { errors?: Record<string, { kind?: string }> }).errors?.[name]?.kind !== 'required';
    }
  }

  async insert(values: Values<Path>): Promise<AccountId | undefined> {
    const { id, hash } = this.#names;
    const doc = this.#newDocument(values);
    // A validator of the hash's field was written for passwords.
    await doc.validate({ pathsToSkip: [hash] });
    await doc.save({ validateBeforeSave: false });
    return keyOf(this.field(id, 'fields.id'), textOf(doc.get(id), 'key')) ?? undefined;
  }

  refusal(error: unknown, names: Path[]): 'name' | 'key' | undefined {
    const { code, keyPattern = {}, errors = {} } = error as { code?: number; keyPattern?: Doc; errors?: Doc };
    if (code === DUPLICATE_KEY) return '_id' in keyPattern ? 'key' : 'name';
    return areAllAmong(Object.keys(errors), names) ? 'name' : undefined;
  }

  canHold = async (path: Path, name: string): Promise<boolean> => this.keyValue(path, name) !== undefined;
  howToWiden = async (): Promise<string> => '// MongoDB does not limit the length of a field.';
}

/** The documents' own fields, and the id that every document has. */
type FieldsOf<Model> = Model extends {
  castObject(...args: never[]): infer Raw;
  hydrate(...args: never[]): { _id: infer Id };
}
  ? Omit<Raw, '_id'> & { _id: Id }
  : Doc;

/** Makes a user store over a Mongoose model. */
export function createMongooseStore<
  Users extends { modelName: string },
  Shown extends FieldName<FieldsOf<Users>> | 'id' = never,
  Id extends string = '_id',
  Username extends string = 'username',
>(
  model: Users,
  options: OrmStoreOptions<FieldsOf<Users>, Shown, Id, Username> = {},
): OrmStore<FieldsOf<Users>, Shown, Id | Username> {
  assertModel(model, ['schema', 'modelName'], 'a Mongoose model');
  const settings = settingsOf('createMongooseStore', options, '_id');
  const mapping = resolveMapping(settings, new Documents(model as unknown as Model, settings));
  return createMappedStore(settings, async () => mapping);
}
