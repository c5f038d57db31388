import { onTestFinished, vi } from 'vitest';

/** Collects the process warnings of this test, in place of printing them. */
export function captureWarnings(): string[] {
  const warnings: string[] = [];
  const spy = vi.spyOn(process, 'emitWarning').mockImplementation((warning) => {
    if (!String(warning).includes("OWASP's minimum")) warnings.push(String(warning));
  });
  onTestFinished(() => spy.mockRestore());
  return warnings;
}

/**
 * For a file whose tests cause these warnings and assert on the events that go with them. Any other warning
 * is still printed.
 */
export function expectWarnings(...patterns: RegExp[]): void {
  const emitWarning = process.emitWarning.bind(process) as (...details: unknown[]) => void;
  process.emitWarning = (warning: string | Error, ...details: unknown[]): void => {
    if (!patterns.some((pattern) => pattern.test(String(warning)))) emitWarning(warning, ...details);
  };
}
