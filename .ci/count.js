// Prints the closing line from vitest's report, and fails on a skip or on a file that did not load.
import { readFileSync } from 'node:fs';

const { testResults } = JSON.parse(readFileSync(process.argv[2], 'utf8') || '{ "testResults": [] }');
const tests = testResults.flatMap(({ assertionResults }) => assertionResults);
const count = (status) => tests.filter((test) => test.status === status).length;

const brokenFiles = testResults.filter(
  ({ status, assertionResults }) =>
    status === 'failed' && assertionResults.every((test) => test.status !== 'failed'),
);
const skipped = tests.filter(({ status }) => status !== 'passed' && status !== 'failed');
for (const { fullName } of skipped) console.error(`Skipped, which CI does not allow: ${fullName}`);

const [passed, failed] = [count('passed'), count('failed') + brokenFiles.length];
console.log(`${passed} passed, ${failed} failed${skipped.length > 0 ? `, ${skipped.length} skipped` : ''}`);
process.exitCode = passed > 0 && failed + skipped.length === 0 ? 0 : 1;
