// Prints the closing line from vitest's reports, and fails on a skip or on a file that did not load.
import { readFileSync } from 'node:fs';

const read = (path) => JSON.parse(readFileSync(path, 'utf8') || '{ "testResults": [] }').testResults;
const testsOf = (files) => files.flatMap(({ assertionResults }) => assertionResults);
const [whole, repeated] = process.argv.slice(2).map(read);

const testResults = [...whole, ...repeated];
// The second run picks its tests by name, and reports the rest as skipped.
const tests = [...testsOf(whole), ...testsOf(repeated).filter(({ status }) => status !== 'skipped')];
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
