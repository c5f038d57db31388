// The package sqlite3 needs an install script, so the ORMs get its interface over libsql.
const Libsql = require('libsql');

const bindable = (value) => (typeof value === 'boolean' ? Number(value) : value);
/** A list, or an object whose keys begin with `$`. */
const parametersOf = (values = []) =>
  Array.isArray(values)
    ? values.map(bindable)
    : Object.fromEntries(Object.entries(values).map(([key, value]) => [key.slice(1), bindable(value)]));

function answer(database, method, text, rest) {
  const callback = rest.find((each) => typeof each === 'function');
  try {
    const result = database
      .prepare(text)
      [method](parametersOf(rest.find((each) => typeof each === 'object')));
    // As in sqlite3, only `run` tells what it wrote.
    setImmediate(() =>
      callback?.call({ changes: result.changes, lastID: result.lastInsertRowid }, null, result),
    );
  } catch (error) {
    setImmediate(() =>
      callback?.(Object.assign(error, { code: error.code.replace(/(CONSTRAINT)_.*/, '$1') })),
    );
  }
}

exports.verbose = () => exports;
exports.Database = class {
  constructor(path, ...rest) {
    this.database = new Libsql(path);
    setImmediate(() => rest.at(-1)());
  }
  serialize(work) {
    work();
  }
  run(text, ...rest) {
    answer(this.database, 'run', text, rest);
  }
  all(text, ...rest) {
    answer(this.database, 'all', text, rest);
  }
  close(callback) {
    this.database.close();
    callback();
  }
};
