import { checkOptions, defined, is, type Schema } from '@saltcellar/hasher/internal';

/** The limits of the `devices` option. A device is one login: a session, or a chain of refresh tokens. */
export interface DeviceOptions {
  /** How many devices an account may have. One more removes the one that was used least recently. Default 20. */
  max?: number;
  /** A device that has not refreshed for so many days must log in again. Default 30. */
  idleDays?: number;
  /** A device must log in again so many days after its login, however often it refreshed. Default 90. */
  maxDays?: number;
}

export type DeviceLimits = Required<DeviceOptions>;

const DAYS = is.rule('a number of days above 0', (value) => typeof value === 'number' && value > 0);
const SCHEMA: Schema<DeviceOptions> = { max: is.integer(1, 200), idleDays: DAYS, maxDays: DAYS };

export function checkDevices(options: true | DeviceOptions): void {
  if (options !== true) checkOptions('devices', options, SCHEMA);
}

export function deviceLimitsOf(options: true | DeviceOptions): DeviceLimits {
  return { max: 20, idleDays: 30, maxDays: 90, ...(options !== true && defined(options)) };
}
