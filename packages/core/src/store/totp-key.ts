// An authenticator's key, and the forms in which other apps keep one.

/** How codes are worked out from a key (RFC 6238). */
export interface TotpParameters {
  algorithm: (typeof ALGORITHMS)[number];
  digits: number;
  /** The length of a step, in seconds. */
  period: number;
  /** When step 0 began by our clock, in seconds since 1970. It also makes up for a device's clock drift. */
  epoch: number;
}

export interface TotpKey {
  /** In base32. */
  key: string;
  parameters: TotpParameters;
  /** The step of the last code accepted. Only a later one passes. */
  lastStep: number;
}

/** The stored text holds the position in this list, so new algorithms go at the end. */
export const ALGORITHMS = ['SHA1', 'SHA256', 'SHA512'] as const;

export const USUAL_PARAMETERS: TotpParameters = { algorithm: 'SHA1', digits: 6, period: 30, epoch: 0 };

const isBetween = (value: number, min: number, max: number): boolean =>
  Number.isInteger(value) && value >= min && value <= max;

/** A key that another app made, with whatever it stored beside it. A string says why it cannot be used. */
export function totpKeyOf(
  base32: string,
  { lastStep = 0, ...given }: Partial<TotpParameters & { lastStep: number }> = {},
): TotpKey | string {
  const key = base32.replace(/[\s\0-]|=+[\s\0]*$/g, '').toUpperCase();
  const parameters = { ...USUAL_PARAMETERS, ...given };
  const { digits, period, epoch } = parameters;
  if (!/^[A-Z2-7]{16,103}$/.test(key))
    return 'The key is not base32 of 80 to 512 bits. The old app may have encrypted it.';
  if (!isBetween(digits, 6, 8)) return "The key's codes must have 6, 7 or 8 digits.";
  // A code is good for three steps, so a longer period would give a stolen one too long a life.
  if (!isBetween(period, 10, 300)) return "The key's period must be from 10 to 300 seconds.";
  if (!isBetween(epoch, -(2 ** 40), 2 ** 40) || !isBetween(lastStep, -1, 2 ** 32 - 1))
    return "The key's start time, drift or last used step is not a usable number.";
  return { key, parameters, lastStep: Math.max(lastStep, 0) };
}

export const isOtpauthUri = (text: string): boolean => /^\s*otpauth:/i.test(text);

/** Reads the URI that an authenticator scans. A string says why it cannot be used. */
export function parseOtpauthUri(uri: string): TotpKey | string {
  const [, query] = /^\s*otpauth:\/\/totp(?:\/[^?]*)?\?([^#]*)/i.exec(uri) ?? [];
  if (query === undefined) return 'The URI is not of the form otpauth://totp/label?secret=…';

  const values = new Map<string, string>();
  for (const [name, value] of new URLSearchParams(query)) {
    if (values.has(name.toLowerCase())) return 'The URI gives a parameter twice.';
    values.set(name.toLowerCase(), value);
  }
  const secret = values.get('secret');
  if (!secret) return 'The URI has no secret.';
  const algorithmName = (values.get('algorithm') ?? 'SHA1').toUpperCase().replace('-', '');
  const algorithm = ALGORITHMS.find((each) => each === algorithmName);
  if (!algorithm) return "The URI's algorithm is not SHA1, SHA256 or SHA512.";
  return totpKeyOf(secret, {
    algorithm,
    digits: Number(values.get('digits') ?? USUAL_PARAMETERS.digits),
    period: Number(values.get('period') ?? USUAL_PARAMETERS.period),
  });
}

export async function hexToBase32(hex: string): Promise<string> {
  const { Secret } = await import('otpauth');
  return Secret.fromHex(hex).base32;
}
