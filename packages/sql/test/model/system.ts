// The real thing: two instances of Saltcellar over one SQLite database, whose writes can be made to fail.
import { createAuth, createHasher } from '@saltcellar/core';
import { createSqlStore } from '@saltcellar/sql';
import Database from 'libsql';
import { KEYS, secondFactor } from '../../../../test/support/authenticator.js';
import { CHEAP, TOKEN_SECRET } from '../helpers.js';

const RAISE = { throws: "raise(abort, 'the disk is full')", 'does nothing': 'raise(ignore)' };

export class System {
  sent = [];
  timeCost = 1;
  pepperKey = undefined;
  instances = [];
  hasher;
  database = new Database(':memory:');
  shape;
  devices;
  stores;

  constructor(shape, devices) {
    this.shape = shape;
    this.devices = devices;
    this.database.exec(`${shape.schema}; create table faults (name text, kind text)`);
    for (const name of shape.tables) {
      const steps = Object.entries(RAISE).map(
        ([kind, raise]) => `select ${raise} from faults where name = '${name}' and kind = '${kind}';`,
      );
      for (const event of ['insert', 'update', 'delete'])
        this.database.exec(
          `create trigger ${name}_${event} before ${event} on ${name} begin ${steps.join(' ')} end`,
        );
    }
    this.stores = [0, 1].map(() => createSqlStore({ db: this.database, ...shape.options }));
    this.restart();
  }

  /** As after a deployment with other settings. */
  restart() {
    this.hasher = createHasher({
      current: { ...CHEAP, timeCost: this.timeCost },
      legacy: [{ format: 'digest', algorithm: 'md5' }],
      ...(this.pepperKey && { pepper: { current: this.pepperKey, keys: KEYS } }),
    });
    this.instances = this.stores.map((store) =>
      createAuth({
        store,
        hasher: this.hasher,
        secondFactor,
        throttle: false,
        devices: this.devices && { max: 100 },
        tokenSecret: TOKEN_SECRET,
        sendToken: (message) => this.sent.push(message),
      }),
    );
  }

  row() {
    return this.stores[0].findByUsername('ada', {});
  }

  /** Runs `work` while every write to one table throws, or silently does nothing. An error becomes a refusal. */
  async withFault(fault, work) {
    if (!fault) return work();
    const table = this.shape.tables[fault.table % this.shape.tables.length];
    this.database.exec(`insert into faults values ('${table}', '${fault.kind}')`);
    try {
      return await work();
    } catch (error) {
      if (!String(error.code).startsWith('SALTCELLAR_')) throw error;
      return { ok: false, reason: error.code };
    } finally {
      this.database.exec('delete from faults');
    }
  }
}
