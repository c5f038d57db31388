import type { PepperOptions } from '@saltcellar/hasher';
import { checkOptions, is, type Schema } from '@saltcellar/hasher/internal';

/** Authenticator codes (TOTP) and recovery codes. */
export interface SecondFactorOptions {
  /** Your site's name, as the authenticator app shows it. */
  issuer: string;
  /** The id of the key that encrypts what is stored. */
  current: string;
  /** By id, 32 bytes in base64 from `saltcellar keygen`. Keep them out of the database. */
  keys: PepperOptions['keys'];
}

const SCHEMA: Schema<SecondFactorOptions> = {
  // A colon parts the issuer from the name in the URI.
  issuer: is.required(
    is.rule('a name with no colon', (value) => typeof value === 'string' && /^[^:]+$/.test(value)),
  ),
  current: is.required(is.text),
  keys: is.required(is.object),
};

export const checkSecondFactor = (options: SecondFactorOptions): void =>
  checkOptions('secondFactor', options, SCHEMA);
