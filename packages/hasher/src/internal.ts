// For Saltcellar's own packages, which are released together. Not public: it changes without notice.
export {
  createDigest,
  DIGEST_ALGORITHMS,
  digestOf,
  hmacOf,
  isDigestAlgorithm,
} from './algorithms/digests.js';
export { encodeText, fromBase64, fromHex, stripPadding, toUnpaddedBase64 } from './encoding.js';
export { assertString, invalidArgument, invalidOption, messageOf } from './errors.js';
export { internalsOf, type HasherInternals } from './internals.js';
export { equalBytes } from './match.js';
export { checkOptions, defined, is, isRecord, type Rule, type Schema } from './options.js';
export { derive } from './pool/derive.js';
export type { Busy } from './pool/queue.js';
export { Series } from './timings.js';
export { exceededLimit, isBelowOwasp, isRunnable, resolveLimits } from './costs.js';
export type { Argon2, Derivation } from './recipe.js';
export { resolveCurrent } from './writer.js';
export { estimateFailureMs, namedKeyId, neededEntries, provedEntries } from './describe.js';
export { kindOfRow } from './failure-costs.js';
export { planHardening, planHash, preview } from './rewrite.js';
export { inspectRow, type ReadableRow, type Row, type UnreadableRow } from './row.js';
