import { randomBytes, randomUUID } from 'node:crypto';
import { createRequire } from 'node:module';
import { createMongooseStore } from 'saltcellar/orm';
import { beforeAll, describe, expect, test, vi } from 'vitest';
import { bcryptHash, newAccount } from '../../packages/sql/test/helpers.js';
import { expectEmailValidation } from './email-validation.js';
import { FIELDS, hashAgain, MODELS, ormSuite } from './suite.js';

const { TEST_MONGO_URL = '' } = process.env;
if (!TEST_MONGO_URL) console.warn('Skipped Mongoose: set TEST_MONGO_URL to run it.');

/** Ignores case, accents and spaces, in every query that names no other. */
const LOOSE = { locale: 'en', strength: 1, alternate: 'shifted' };

describe.skipIf(!TEST_MONGO_URL).each(['mongoose', 'mongoose-oldest'])('%s', (version) => {
  const mongoose = createRequire(import.meta.url)(version);
  const { Schema, connection } = mongoose;
  mongoose.set('sanitizeFilter', true).set('autoCreate', false).set('autoIndex', false);

  let queries = 0;
  beforeAll(async () => {
    const dbName = `saltcellar_${randomBytes(5).toString('hex')}`;
    await mongoose.connect(TEST_MONGO_URL, { dbName, monitorCommands: true });
    connection.getClient().on('commandStarted', () => queries++);
    await connection.createCollection('loose', { collation: LOOSE });
    for (const model of ['users', 'big', 'uuids']) {
      await connection.collection(model).createIndex({ username: 1 }, { unique: true });
      await connection.collection(model).createIndex({ email: 1 }, { unique: true, sparse: true });
    }
    return () => connection.dropDatabase().finally(() => mongoose.disconnect());
  });

  // The oldest version has neither BigInt nor UUID.
  const ids = {
    bigint: { _id: Schema.Types.BigInt ?? Number },
    uuid: { _id: { type: Schema.Types.UUID ?? String, default: () => randomUUID() } },
  };
  const models = Object.fromEntries(
    Object.entries(MODELS).map(([name, id]) => {
      const schema = new Schema({
        ...ids[id],
        username: { type: String, required: true, validate: (value) => value !== 'admin' },
        password: { type: String, select: false, maxlength: 30, set: (value) => value && hashAgain(value) },
        ...Object.fromEntries(
          ['email', 'stamp', 'history', 'devices', 'factor', 'tenant'].map((each) => [each, String]),
        ),
        role: { type: String, default: 'member' },
        confirmed: { type: Boolean, default: false },
        factorOn: Boolean,
        changedAt: Date,
        deletedAt: Date,
      });
      schema.pre('save', function () {
        this.password = hashAgain(this.password);
      });
      schema.pre(/^find/, function () {
        void this.where({ deletedAt: null });
      });
      return [name, mongoose.model(name, schema, name)];
    }),
  );
  const store = (model, options) => createMongooseStore(models[model], options);

  ormSuite({
    idField: '_id',
    idModels: Schema.Types.BigInt ? undefined : ['users', 'uuids'],
    store,
    queries: () => queries,
    rows: (model) => connection.collection(model).find().toArray(),
    insert: (model, { id, ...doc }) => connection.collection(model).insertOne({ _id: id, ...doc }),
    update: (model, username, $set) => connection.collection(model).updateOne({ username }, { $set }),
  });

  test("a change of case between a swap's read and its write fails it, whatever the collation", async () => {
    const loose = store('loose', { fields: FIELDS });
    const { id } = await loose.create(newAccount('racer', { hash: 'Hash' }), {});
    const { collection } = models.loose;
    const write = collection.updateOne.bind(collection);
    vi.spyOn(collection, 'updateOne').mockImplementationOnce((...given) =>
      write({ username: 'racer' }, { $set: { password: 'hash' } }).then(() => write(...given)),
    );
    expect(await loose.replaceHash({ id, from: 'Hash', to: 'new' }, {})).toBe(false);
    expect((await loose.findById(id, {})).hash).toBe('hash');
  });

  test("`user` may list Mongoose's virtual id", async () => {
    const { id, user } = await store('users', { fields: FIELDS, user: ['id'] }).create(
      newAccount('virtual'),
      {},
    );
    expect({ ...user }).toEqual({ id });
  });

  test('a required path that a profile leaves empty is refused, unless a hook fills it', async () => {
    const required = { type: String, required: true };
    const schema = new Schema({ username: String, passwordHash: String, nick: required, slug: required });
    schema.pre('validate', function () {
      this.slug ??= this.username;
    });
    const strict = createMongooseStore(mongoose.model('strict', schema));
    const create = (name, nick) =>
      strict.create(newAccount(name, { profile: { nick, slug: undefined } }), {});
    expect(await create('taken', 'T')).not.toBeNull();
    for (const name of ['taken', 'free']) await expect(create(name)).rejects.toThrow('"nick" is missing');
  });

  test('a value that a validator refuses names its field, and no validator reveals a taken name', async () => {
    const isFree = (username) =>
      model.exists({ username }).then((found) => !found || Promise.reject(new Error('Taken')));
    const schema = new Schema({
      username: { type: String, minlength: 3, validate: isFree },
      passwordHash: String,
      age: { type: Number, min: 0 },
    });
    const model = mongoose.model('checked', schema);
    const create = (name, profile) => createMongooseStore(model).create(newAccount(name, { profile }), {});
    expect([(await create('taken')).username, await create('taken')]).toEqual(['taken', null]);
    await expect(create('a')).rejects.toThrow('The field "username" is not valid.');
    for (const name of ['taken', 'free'])
      for (const age of [-1, 'old'])
        await expect(create(name, { age })).rejects.toThrow('"age" is not valid');
    await expect(store('users', { fields: FIELDS }).create(newAccount('admin'), {})).rejects.toThrow(
      '"username" is not valid',
    );
  });

  test("a new email address must pass its path's validators, and no other", async () => {
    const schema = new Schema({
      username: { type: String, required: true },
      passwordHash: String,
      contact: { email: { type: String, validate: async (email) => email.endsWith('@example.com') } },
    });
    schema.pre('validate', async function trimName() {
      this.username = this.username.trim();
    });
    const model = mongoose.model('staff', schema);
    await expectEmailValidation(createMongooseStore(model, { fields: { email: 'contact.email' } }));
  });

  test('nested paths work, and their parent can neither show nor set the hash', async () => {
    const schema = new Schema({
      local: { email: { type: String, lowercase: true }, password: String },
      about: new Schema({ name: String, ok: { type: Boolean, default: true } }),
    });
    const model = mongoose.model('nested', schema);
    const fields = { username: 'local.email', hash: 'local.password', active: 'about.ok' };
    expect(() => createMongooseStore(model, { fields, user: ['local'] })).toThrow(/the hash column/);

    const nested = createMongooseStore(model, {
      fields,
      user: ['about'],
      normalize: (name) => name.toLowerCase(),
    });
    const profile = { local: { password: 'mine' }, about: { ok: false }, 'about.name': 'Ada' };
    expect(await nested.create(newAccount('ada@example.com', { profile }), {})).toMatchObject({
      hash: bcryptHash,
      disabled: false,
      user: { about: { name: 'Ada' } },
    });
    const mailed = createMongooseStore(model, { fields: { ...fields, email: 'local.email' } });
    const { id } = await mailed.findByUsername('ada@example.com', {});
    await mailed.changeEmail({ id, from: 'ada@example.com', to: 'Ada@New.example', hash: bcryptHash }, {});
    expect(await model.countDocuments({ 'local.email': 'Ada@New.example' })).toBe(1);
    // Older than both the setter and the flag.
    await model.collection.insertOne({ local: { email: 'Bob@Example.com' } });
    expect(await nested.findByUsername('bob@example.com', {})).toMatchObject({ hash: null, disabled: false });
  });
});
