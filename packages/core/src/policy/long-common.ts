// Leaked passwords and famous phrases that are long enough to pass the length rule.
import { digestOf } from '@saltcellar/hasher/internal';

/** 36 bits in base64. With 16,000 listed, each look-up has one chance in four million of a false match. */
const DIGEST_LENGTH = 6;
/** Where less than this is left, the punctuation was the password. */
const MIN_BARE_LENGTH = 10;

/** The same whatever the case, spaces and punctuation. After a change here, write the list again. */
export function shortDigest(password: string): string {
  const folded = password.normalize('NFKC').toLowerCase();
  const bare = folded.replace(/[\s\p{P}]/gu, '');
  const text = bare.length < MIN_BARE_LENGTH ? folded : bare;
  return digestOf('sha256', Buffer.from(text)).toString('base64').slice(0, DIGEST_LENGTH);
}

let listed: Promise<Set<string>> | undefined;

export async function isLongCommon(password: string): Promise<boolean> {
  const digests = await (listed ??= import('./long-common-digests.js').then(
    ({ DIGESTS }) => new Set(DIGESTS.match(new RegExp(`.{${DIGEST_LENGTH}}`, 'g'))),
  ));
  // A digit or a year at the end adds little.
  return [password, password.replace(/\d{1,4}\p{P}{0,3}$/u, '')].some((each) =>
    digests.has(shortDigest(each)),
  );
}
