// A device's label helps its owner to recognise it in a list. The client chooses it, so it proves nothing.

export const MAX_LABEL_LENGTH = 48;

/** The first match counts. Edge also calls itself Chrome, and Chrome also calls itself Safari. */
const BROWSERS: [name: string, pattern: RegExp][] = [
  ['Edge', /\bEdg(e|A|iOS)?\//],
  ['Opera', /\bOPR\//],
  ['Samsung Internet', /\bSamsungBrowser\//],
  ['Firefox', /\b(Firefox|FxiOS)\//],
  ['Chrome', /(Chrome|CriOS)\//],
  ['Safari', /\bSafari\//],
];

/** Android also calls itself Linux, and an iPhone also mentions Mac OS. */
const SYSTEMS: [name: string, pattern: RegExp][] = [
  ['Android', /\bAndroid\b/],
  ['iPhone', /\biPhone\b/],
  ['iPad', /\biPad\b/],
  ['Windows', /\bWindows\b/],
  ['ChromeOS', /\bCrOS\b/],
  ['macOS', /\bMacintosh\b/],
  ['Linux', /\bLinux\b/],
];

/** Such as "Firefox on Windows". For any other client it is the start of the User-Agent header. */
export function labelOf(userAgent: unknown): string {
  const header = typeof userAgent === 'string' ? userAgent.slice(0, 512) : '';
  const [browser] = BROWSERS.find(([, pattern]) => pattern.test(header)) ?? [];
  const [system] = SYSTEMS.find(([, pattern]) => pattern.test(header)) ?? [];
  if (browser && system) return `${browser} on ${system}`;

  // What remains is harmless in HTML, JSON and logs, and any column can store it in one byte a character.
  const plain = header.replace(/[^\w.,;:()/+-]+/g, ' ').trim();
  return plain.slice(0, MAX_LABEL_LENGTH).trimEnd() || 'Unknown device';
}
