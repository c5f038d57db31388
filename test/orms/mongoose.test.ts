// Real Mongoose over a stand-in for the driver's collection: no MongoDB server runs here.
import { randomUUID } from 'node:crypto';
import { createRequire } from 'node:module';
import { createMongooseStore } from 'saltcellar/orm';
import { describe, expect, test } from 'vitest';
import { bcryptHash, newAccount } from '../../packages/sql/test/helpers.js';
import { standIn } from './collection.js';
import { FIELDS, hashAgain, MODELS, ormSuite } from './suite.js';

describe.each(['mongoose', 'mongoose-oldest'])('%s', (version) => {
  const mongoose = createRequire(import.meta.url)(version);
  const { Schema, mongo } = mongoose;
  mongoose.set('sanitizeFilter', true);
  const collections = {};

  function modelOf(name, schema, unique = []) {
    schema.set('autoCreate', false).set('autoIndex', false).set('bufferCommands', false);
    const model = mongoose.model(name, schema);
    collections[name] = standIn(mongo, unique);
    Object.assign(model.collection, collections[name].methods);
    return model;
  }

  const ids = {
    bigint: { _id: Schema.Types.BigInt },
    uuid: { _id: { type: Schema.Types.UUID, default: () => randomUUID() } },
  };
  const models = Object.fromEntries(
    Object.entries(MODELS).map(([name, id]) => {
      const schema = new Schema({
        ...ids[id],
        username: { type: String, required: true, validate: (value) => value !== 'admin' },
        password: { type: String, select: false, maxlength: 30, set: (value) => value && hashAgain(value) },
        ...Object.fromEntries(
          ['email', 'stamp', 'history', 'factor', 'tenant'].map((each) => [each, String]),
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
      return [name, modelOf(name, schema, name === 'loose' ? [] : ['username', 'email'])];
    }),
  );
  const store = (model, options) => createMongooseStore(models[model], options);

  ormSuite({
    idField: '_id',
    store,
    queries: () => collections.users.calls.length,
    rows: (model) => JSON.stringify(collections[model].stored),
    insert: (model, { id = new mongo.ObjectId(), ...doc }) =>
      collections[model].methods.insertOne({ _id: id, ...doc }),
    update: (model, username, $set) => collections[model].methods.updateOne({ username }, { $set }),
  });

  test('a swap overrides the collation of the collection', () => {
    const options = collections.users.calls
      .filter(([name, filter]) => name === 'updateOne' && filter._id)
      .map((call) => call[3]);
    expect(new Set(options.map(({ collation }) => collation.locale))).toEqual(new Set(['simple']));
  });

  test('a name that a validator refuses is taken', async () => {
    expect(await store('users', { fields: FIELDS }).create(newAccount('admin'), {})).toBeNull();
  });

  test('nested paths work, and their parent can neither show nor set the hash', async () => {
    const schema = new Schema({
      local: { email: { type: String, lowercase: true }, password: String },
      about: new Schema({ name: String, ok: { type: Boolean, default: true } }),
    });
    const model = modelOf('nested', schema);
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
    // Older than both the setter and the flag.
    collections.nested.stored.push({ _id: new mongo.ObjectId(), local: { email: 'Bob@Example.com' } });
    expect(await nested.findByUsername('bob@example.com', {})).toMatchObject({ hash: null, disabled: false });
  });
});
