// The option `oldSecondFactor`, and its checks at start-up.
import { checkOptions, invalidOption, is, isRecord, type Schema } from '@saltcellar/core/internal';

/** For django-otp and django-allauth, whose tables are found by their usual names. */
export interface DjangoSecondFactor {
  from: 'django';
}

/** For Laravel Fortify and Jetstream. */
export interface FortifySecondFactor {
  from: 'fortify';
  /** Laravel's `APP_KEY`, exactly as in its `.env`. Give a list if it has `APP_PREVIOUS_KEYS` too. */
  appKey: string | readonly string[];
}

/** For devise-two-factor. An app that was upgraded from version 4 may need the keys of both versions. */
export interface DeviseSecondFactor {
  from: 'devise';
  /** Up to version 4: the model's `otp_secret_encryption_key`. */
  encryptionKey?: string;
  /** From version 5: `active_record_encryption.primary_key`, which may be a list. */
  primaryKey?: string | readonly string[];
  /** From version 5: `active_record_encryption.key_derivation_salt`. */
  keyDerivationSalt?: string;
}

/** Says which old app keeps its users' authenticators in this database, and gives the keys that decrypt them. */
export type OldSecondFactor = DjangoSecondFactor | FortifySecondFactor | DeviseSecondFactor;

const from = is.required(is.oneOf('django', 'fortify', 'devise'));
const keys = is.rule('a non-empty string, or a list of them', (value) => {
  const list = [value].flat();
  return list.length > 0 && list.every((each) => is.text.accepts(each));
});

const SCHEMAS: Record<string, Schema> = {
  django: { from },
  fortify: { from, appKey: is.required(keys) },
  devise: { from, encryptionKey: is.text, primaryKey: keys, keyDerivationSalt: is.text },
};

/** The bytes of each APP_KEY. */
export function laravelKeysOf({ appKey }: FortifySecondFactor): Buffer[] {
  const prefix = 'base64:';
  return [appKey]
    .flat()
    .map((key) =>
      key.startsWith(prefix) ? Buffer.from(key.slice(prefix.length), 'base64') : Buffer.from(key),
    );
}

export function checkOldSecondFactor(creator: string, option: OldSecondFactor): void {
  const where = `${creator}: oldSecondFactor`;
  // `from` is checked first, because it decides which other keys there may be.
  checkOptions(where, isRecord(option) && { from: option.from }, { from });
  checkOptions(where, option, SCHEMAS[option.from] as Schema);

  if (option.from === 'fortify' && laravelKeysOf(option).some(({ length }) => length !== 16 && length !== 32))
    throw invalidOption(
      `${where}: "appKey" must hold 16 or 32 bytes. Copy APP_KEY whole, with its "base64:".`,
    );
  if (option.from !== 'devise') return;
  const { encryptionKey, primaryKey, keyDerivationSalt } = option;
  if (Boolean(primaryKey) !== Boolean(keyDerivationSalt) || !(encryptionKey ?? primaryKey)) {
    throw invalidOption(
      `${where} needs encryptionKey for devise-two-factor 4, or primaryKey and keyDerivationSalt for 5 or later.`,
    );
  }
}
