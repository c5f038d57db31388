// Reads a Django user's second factor, from django-allauth's table or from django-otp's.
import { invalidOption } from '@saltcellar/core/internal';
import type { Column } from '../tables/dialects/dialect.js';
import type { Table } from '../tables/table.js';
import { allauthReader } from './allauth.js';
import { UnreadableValue } from './decryption.js';
import { otpCodesReader, otpKeysReader } from './django-otp.js';
import type { OldFactorReader } from './reading.js';

const ALLAUTH = 'mfa_authenticator';
const TOTP_DEVICES = 'otp_totp_totpdevice';
const STATIC_DEVICES = 'otp_static_staticdevice';
const STATIC_TOKENS = 'otp_static_statictoken';

/** `indicators` has one column for each of Django's tables of devices, under that table's name. */
export async function djangoReader(
  findTable: (name: string) => Promise<Table | undefined>,
  indicators: Column[],
): Promise<OldFactorReader> {
  const [allauth, totpDevices, staticDevices, staticTokens] = await Promise.all(
    [ALLAUTH, TOTP_DEVICES, STATIC_DEVICES, STATIC_TOKENS].map(findTable),
  );
  if (!allauth && !totpDevices) {
    throw invalidOption(
      `oldSecondFactor: the database has no table ${TOTP_DEVICES} or ${ALLAUTH} that this login may read. ` +
        'If Django is retired and its keys are copied, remove the option.',
    );
  }
  const readAllauth = allauth && allauthReader(allauth);
  const readKeys = totpDevices && otpKeysReader(totpDevices);
  const readCodes = staticDevices && staticTokens && otpCodesReader(staticDevices, staticTokens);

  return {
    indicators,
    async read({ id }, set) {
      const hasOtherDevices = set.some(({ name }) => ![ALLAUTH, TOTP_DEVICES, STATIC_DEVICES].includes(name));
      // A project that moved to allauth may still have django-otp's rows, which it no longer accepts.
      if (readAllauth && set.some(({ name }) => name === ALLAUTH)) {
        const found = await readAllauth(id);
        return { ...found, hasOtherKinds: found.hasOtherKinds || hasOtherDevices };
      }

      const [newest, ...older] = (await readKeys?.(id)) ?? [];
      if (!newest) {
        const tables = set.map(({ name }) => name).join(' and ');
        throw new UnreadableValue(
          `Django has a second factor for this account in ${tables}, but no authenticator key.`,
        );
      }
      return {
        keys: [newest, ...older],
        recoveryCodes: (await readCodes?.(id)) ?? [],
        hasOtherKinds: hasOtherDevices,
      };
    },
  };
}
