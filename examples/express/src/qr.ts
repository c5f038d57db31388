import { renderSVG } from 'uqr';

/** An authenticator's key as a QR code, and in groups for typing. Drawn here, so that no service sees it. */
export function showKey(uri: string): { qr: string; key: string } | undefined {
  const key = /^otpauth:.+[?&]secret=([A-Z2-7]+)/.exec(uri)?.[1];
  return key && uri.length < 1000 ? { qr: renderSVG(uri), key: key.replace(/.{4}(?!$)/g, '$& ') } : undefined;
}
