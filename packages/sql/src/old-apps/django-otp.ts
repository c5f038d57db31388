// Reads the authenticators and recovery codes in django-otp's tables.
import { hexToBase32, type TotpKey } from '@saltcellar/core/internal';
import { parseFlag } from '../mapping/values.js';
import type { Table } from '../tables/table.js';
import { UnreadableValue } from './decryption.js';
import { requireColumn, requireKey, selectText } from './reading.js';

const DEVICE_COLUMNS = ['key', 'step', 't0', 'digits', 'drift', 'last_t'] as const;

type Row<Name extends string> = Record<Name, string | null>;

/** Gives a function that reads a user's confirmed devices, newest first. */
function confirmedDevices<Name extends string>(
  table: Table,
  names: readonly Name[],
): (userId: unknown) => Promise<Row<Name | 'id'>[]> {
  const user = requireColumn(table, 'user_id');
  const columns = Object.fromEntries(
    ['id', 'confirmed', ...names].map((name) => [name, requireColumn(table, name)]),
  );
  return async (userId) => {
    const rows = await selectText(table, columns, [{ field: user, key: userId }]);
    const confirmed = rows.filter((row) => parseFlag(row.confirmed ?? null) === true);
    return confirmed.sort((a, b) => Number(b.id) - Number(a.id)) as Row<Name | 'id'>[];
  };
}

async function keyOf(device: Row<(typeof DEVICE_COLUMNS)[number]>): Promise<TotpKey> {
  const hex = device.key ?? '';
  if (!/^([\da-f]{2})+$/i.test(hex)) throw new UnreadableValue('A key in otp_totp_totpdevice is not hex.');
  const period = Number(device.step);
  return requireKey(await hexToBase32(hex), {
    digits: Number(device.digits),
    period,
    // The drift is the number of steps by which the device's clock is ahead.
    epoch: Number(device.t0) - Number(device.drift) * period,
    lastStep: Number(device.last_t),
  });
}

export function otpKeysReader(devices: Table): (userId: unknown) => Promise<TotpKey[]> {
  const readDevices = confirmedDevices(devices, DEVICE_COLUMNS);
  return async (userId) => Promise.all((await readDevices(userId)).map(keyOf));
}

export function otpCodesReader(devices: Table, tokens: Table): (userId: unknown) => Promise<string[]> {
  const readDevices = confirmedDevices(devices, []);
  const device = requireColumn(tokens, 'device_id');
  const token = requireColumn(tokens, 'token');
  return async (userId) => {
    const codes: string[] = [];
    for (const { id } of await readDevices(userId)) {
      const rows = await selectText(tokens, { token }, [{ field: device, key: id }]);
      codes.push(...rows.map((row) => row.token ?? ''));
    }
    return codes;
  };
}
