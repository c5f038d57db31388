// The package sqlite3 needs an install script, so Sequelize gets the part of its interface that it uses, over libsql.
const Libsql = require('libsql');

function answer(callback, work) {
  let result;
  try {
    result = work();
  } catch (error) {
    return setImmediate(() =>
      callback?.(Object.assign(error, { code: error.code.replace(/(CONSTRAINT)_.*/, '$1') })),
    );
  }
  return setImmediate(() =>
    callback?.call({ changes: result.changes, lastID: result.lastInsertRowid }, null, result),
  );
}

const bindable = (value) => (typeof value === 'boolean' ? Number(value) : value);
const named = (values = {}) =>
  Object.fromEntries(Object.entries(values).map(([key, value]) => [key.slice(1), bindable(value)]));
const withBuffers = (row) =>
  Object.fromEntries(
    Object.entries(row).map(([key, value]) => [
      key,
      value instanceof ArrayBuffer ? Buffer.from(value) : value,
    ]),
  );

exports.Database = class {
  constructor(path, _mode, opened) {
    this.database = new Libsql(path);
    setImmediate(() => opened());
  }
  serialize(work) {
    work();
  }
  run(text, values, callback) {
    answer(callback, () => this.database.prepare(text).run(named(values)));
  }
  all(text, ...rest) {
    answer(rest.pop(), () => this.database.prepare(text).all(named(rest[0])).map(withBuffers));
  }
  close(callback) {
    this.database.close();
    callback();
  }
};
