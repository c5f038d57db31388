import { createRequire } from 'node:module';

const require = createRequire(import.meta.url);

/** A copy of mysql2 whose every connection first runs `statement`. */
export function mysql2With(name, statement) {
  const driver = require(name);
  return {
    ...driver,
    createPool: (options) => driver.createPool(options).on('connection', (each) => each.query(statement)),
    createConnection(options) {
      const connection = driver.createConnection(options);
      connection.query(statement, () => undefined);
      return connection;
    },
  };
}
