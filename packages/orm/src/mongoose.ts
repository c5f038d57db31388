import type { AccountId } from '@saltcellar/core';
import {
  containsPath,
  createMappedStore,
  toFieldType,
  isSafeText,
  parseKey,
  resolveMapping,
  type Condition,
  type FieldRead,
  type Settings,
  type ValidationFailure,
  type RowSource,
  type CompareAndSwap,
  type FieldValues,
} from '@saltcellar/sql/shared';
import {
  pathsOf,
  anyCasePatterns,
  readValue,
  textOf,
  valueAt,
  valueOf,
  type Doc,
  type Path,
  type Schema,
} from './mongoose-paths.js';
import { validateDocument, type Document } from './mongoose-validation.js';
import {
  areAllAmong,
  assertModel,
  requireField,
  resolveOrmSettings,
  type FieldName,
  type OrmStore,
  type OrmStoreOptions,
} from './options.js';

interface Model {
  new (): Document;
  modelName: string;
  schema: Schema;
  validate(values: object, paths: string[]): Promise<unknown>;
  find(filter: Doc, projection: Doc, options: object): PromiseLike<Doc[]>;
  collection: {
    updateOne(filter: Doc, update: Doc, options: object): Promise<{ matchedCount: number }>;
    deleteOne(filter: Doc, options: object): Promise<unknown>;
  };
}

const DUPLICATE_KEY = 11000;
/** Overrides a collection's own collation, which may ignore case. */
const BYTE_FOR_BYTE = { collation: { locale: 'simple' } };

class MongooseCollection implements RowSource {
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
    return requireField({ name: this.#model.modelName, fields: this.#paths }, name, namedBy);
  }

  /** Only text goes into a filter, so that a name or an id can never be a query operator. */
  keyValue({ kind, type }: Path, text: unknown): unknown {
    if (typeof text === 'string' ? text === '' || !isSafeText(text) : !Number.isSafeInteger(text))
      return undefined;
    if (kind === 'binary') return Buffer.from(String(text), 'hex');
    try {
      type.cast(String(text));
      return String(text);
    } catch {
      return undefined;
    }
  }

  /**
   * Finds documents through the model, whose plugins may hide some. Setters and collations can loosen a filter,
   * so ids and exact values are compared again here.
   */
  async #find(paths: Path[], where: Condition<Path>[]): Promise<Doc[]> {
    const conditions: Doc[] = [];
    for (const match of where) {
      if ('holds' in match) continue;
      const { field } = match;
      const given = 'key' in match ? [match.key] : match.names;
      const values = given.map((each) => this.keyValue(field, each)).filter((value) => value !== undefined);
      if (values.length === 0) return [];
      if ('names' in match && match.anyCase && field.kind === 'text')
        values.push(...anyCasePatterns(match.names[0]));
      conditions.push({ $or: values.map((value) => ({ [field.name]: value })) });
    }
    const names = [...new Set([...paths, ...where.map(({ field }) => field)].map(({ name }) => name))];
    // MongoDB refuses a projection that names both a path and its parent.
    const outermost = names.filter(
      (name) => !names.some((other) => other !== name && containsPath(other, name)),
    );
    const projection = Object.fromEntries(outermost.map((name) => [name, 1]));
    const docs = await this.#model.find({ $and: conditions }, projection, {
      lean: true,
      readPreference: 'primary',
    });
    const isExact = (doc: Doc, match: Condition<Path>): boolean =>
      'holds' in match
        ? readValue(doc, [match.field, 'text']) === match.holds
        : !('key' in match) || textOf(valueOf(doc, match.field), 'key') === String(match.key);
    return docs.filter((doc) => where.every((match) => isExact(doc, match)));
  }

  /** A filter for the one matching document, which matches only while the compared fields are unchanged. */
  async #exactFilter(where: Condition<Path>[]): Promise<Doc | undefined> {
    const [doc, another] = await this.#find([], where);
    if (!doc || another) return undefined;
    const names = ['_id', ...where.map(({ field }) => field.name)];
    return Object.fromEntries(names.map((name) => [name, { $eq: valueAt(doc, name) ?? null }]));
  }

  async select(reads: FieldRead<Path>[], where: Condition<Path>[]): Promise<unknown[][]> {
    const paths = reads.map(([path]) => path);
    const docs = await this.#find(paths, where);
    return docs.map((doc) => reads.map((read) => readValue(doc, read)));
  }

  /** Writes on the driver's own collection, so that no setter or hook can hash the hash again. */
  async swap({
    where,
    unchanged = [],
    field,
    from,
    to,
    also = new Map(),
  }: CompareAndSwap<Path>): Promise<boolean> {
    const filter = await this.#exactFilter([...where, ...unchanged, { field, holds: from }]);
    if (!filter) return false;
    const values = [...also, [field, to] as const].map(([path, value]) => [
      path.name,
      value === null ? null : path.type.cast(toFieldType(path, value)),
    ]);
    const update = { $set: Object.fromEntries(values) };
    return (await this.#model.collection.updateOne(filter, update, BYTE_FOR_BYTE)).matchedCount === 1;
  }

  async remove(where: Condition<Path>[]): Promise<void> {
    const filter = await this.#exactFilter(where);
    if (filter) await this.#model.collection.deleteOne(filter, BYTE_FOR_BYTE);
  }

  #newDocument(values: FieldValues<Path>): Document {
    const doc = new this.#model();
    for (const [path, value] of values) doc.set(path.name, toFieldType(path, value));
    return doc;
  }

  applySetters(path: Path, text: string): unknown {
    return this.#newDocument(new Map([[path, text]])).get(path.name, null, { getters: false });
  }

  async isValid(path: Path, text: string): Promise<boolean> {
    const doc = this.#newDocument(new Map([[path, text]]));
    try {
      // The model's own method runs none of the document's hooks, which expect a whole document.
      await this.#model.validate(doc.toObject({ transform: false, getters: false }), [path.name]);
      return true;
    } catch (error) {
      if ((error as Error).name !== 'ValidationError') throw error;
      return false;
    }
  }

  /** A setter or a hook may fill any path, and `validate` will find one that stays empty. */
  mayFill = async (): Promise<boolean> => true;

  validate(values: FieldValues<Path>): Promise<ValidationFailure | undefined> {
    return validateDocument(this.#newDocument(values), this.#names.hash);
  }

  async insert(values: FieldValues<Path>): Promise<AccountId | undefined> {
    const { id, hash } = this.#names;
    const doc = this.#newDocument(values);
    // The hash field's validators are skipped, because they were written for passwords.
    await doc.validate({ pathsToSkip: [hash] });
    await doc.save({ validateBeforeSave: false });
    return parseKey(this.field(id, 'fields.id'), textOf(doc.get(id), 'key')) ?? undefined;
  }

  classifyWriteError(error: unknown, names: Path[]): 'name' | 'key' | undefined {
    const { code, keyPattern = {}, errors = {} } = error as { code?: number; keyPattern?: Doc; errors?: Doc };
    if (code === DUPLICATE_KEY) return '_id' in keyPattern ? 'key' : 'name';
    return areAllAmong(Object.keys(errors), names) ? 'name' : undefined;
  }

  describeDuplicate(error: unknown): string {
    return Object.keys((error as { keyPattern?: Doc }).keyPattern ?? {}).join(' ');
  }

  canStore = async (path: Path, name: string): Promise<boolean> => this.keyValue(path, name) !== undefined;
  howToWiden = async (): Promise<string> => '// MongoDB does not limit the length of a field.';
}

/** The documents' own fields, and the id that every document has. */
type FieldsOf<Model> = Model extends {
  castObject(...args: never[]): infer Raw;
  hydrate(...args: never[]): { _id: infer Id };
}
  ? Omit<Raw, '_id'> & { _id: Id }
  : Doc;

/** Makes a user store over a Mongoose model. `options.fields` says which field holds what. */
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
  const settings = resolveOrmSettings('createMongooseStore', options, '_id');
  const mapping = resolveMapping(settings, new MongooseCollection(model as unknown as Model, settings));
  return createMappedStore(settings, async () => mapping);
}
