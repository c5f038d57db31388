// A stand-in for the MongoDB driver's collection. Documents pass through BSON, and mingo runs the filters.
import { setImmediate as turn } from 'node:timers/promises';
import { Query } from 'mingo';

export function standIn({ BSON }, uniqueFields) {
  const stored = [];
  const calls = [];
  const copy = (doc) => BSON.deserialize(BSON.serialize(doc));

  /** mingo knows no BSON types, so each becomes a text of its own. */
  function comparable(value) {
    if (value?._bsontype) return BSON.EJSON.stringify(value, { relaxed: false });
    if (Array.isArray(value)) return value.map(comparable);
    if (value?.constructor !== Object) return value;
    return Object.fromEntries(Object.entries(value).map(([key, each]) => [key, comparable(each)]));
  }
  function matching(filter) {
    const query = new Query(comparable(copy(filter)));
    return stored.filter((doc) => query.test(comparable(doc)));
  }
  const at = (doc, path) => path.split('.').reduce((value, key) => value?.[key], doc);
  function set(doc, path, value) {
    const keys = path.split('.');
    const last = keys.pop();
    keys.reduce((parent, key) => (parent[key] ??= {}), doc)[last] = value;
  }
  function project(doc, projection) {
    const paths = Object.keys(projection);
    if (paths.some((path) => paths.some((other) => path.startsWith(`${other}.`))))
      throw new Error('Path collision');
    const result = {};
    for (const path of ['_id', ...paths])
      if (projection[path] !== 0 && at(doc, path) !== undefined) set(result, path, at(doc, path));
    return copy(result);
  }

  const methods = {
    find: (filter, { projection }) => {
      const docs = matching(filter).map((doc) => project(doc, projection));
      return { toArray: async () => docs };
    },
    insertOne(given) {
      const doc = copy(given);
      const field = ['_id', ...uniqueFields].find(
        (each) => doc[each] !== undefined && matching({ [each]: doc[each] }).length > 0,
      );
      if (field)
        throw Object.assign(new Error('E11000 duplicate key error'), {
          code: 11000,
          keyPattern: { [field]: 1 },
        });
      stored.push(doc);
      return { acknowledged: true, insertedId: doc._id };
    },
    updateOne(filter, { $set }) {
      const [doc] = matching(filter);
      if (doc) for (const [path, value] of Object.entries(copy($set))) set(doc, path, value);
      return { matchedCount: doc ? 1 : 0 };
    },
    deleteOne(filter) {
      const [doc] = matching(filter);
      if (doc) stored.splice(stored.indexOf(doc), 1);
    },
  };
  // Each call is atomic, and others may run between two.
  const later = ([name, method]) => [
    name,
    async (...given) => {
      calls.push([name, ...given]);
      await turn();
      return method(...given);
    },
  ];
  return { stored, calls, methods: Object.fromEntries(Object.entries(methods).map(later)) };
}
