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
