// Writes core's digests of long common passwords. Build the packages before and after.
import { readFileSync, writeFileSync } from 'node:fs';
import { shortDigest } from '../../packages/core/dist/esm/policy/long-common.js';
import { otherLeaks, phrases, topMillion } from './sources.js';

const MIN_LENGTH = 15;
/** Shorter runs of letters, such as "tobeornottobe", reach that length when they are typed with spaces. */
const RUN_TOGETHER = { pattern: /^[a-z]{12,14}$/, commonest: 3000 };

const listed = [
  ...[...topMillion, ...otherLeaks].filter(({ length }) => length >= MIN_LENGTH),
  ...topMillion.filter((each) => RUN_TOGETHER.pattern.test(each)).slice(0, RUN_TOGETHER.commonest),
  ...phrases,
];
const digests = [...new Set(listed.map(shortDigest))].sort();
const notice = readFileSync(new URL('../../NOTICE', import.meta.url), 'utf8');
writeFileSync(
  new URL('../../packages/core/src/policy/long-common-digests.ts', import.meta.url),
  `/*!\n${notice}*/\n// Written by scripts/long-passwords/build.js.\nexport const DIGESTS: string =\n  '${digests.join('')}';\n`,
);
console.log(`Wrote ${digests.length} digests.`);
