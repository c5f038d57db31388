// For Saltcellar's own packages, which are released together. Not public: it changes without notice.
export {
  createDigest,
  DIGEST_ALGORITHMS,
  digestOf,
  hmacOf,
  isDigestAlgorithm,
} from './recipes/algorithms/digests.js';
export { encodeText, fromBase64, fromHex, stripPadding, toUnpaddedBase64 } from './support/encoding.js';
export { assertString, invalidArgument, invalidOption, messageOf } from './support/errors.js';
export { internalsOf, type HasherInternals } from './verify/internals.js';
export type { Lineage } from './verify/lineage.js';
export { equalBytes } from './verify/match.js';
export { checkOptions, defined, is, isRecord, type Rule, type Schema } from './support/options.js';
export { derive } from './pool/derive.js';
export type { Busy } from './pool/queue.js';
export { Series } from './verify/timings.js';
export { exceededLimit, isBelowOwasp, isRunnable, resolveLimits } from './recipes/costs.js';
export type { Argon2, Derivation } from './recipes/recipe.js';
export { resolveCurrent } from './formats/writer.js';
export { estimateFailureMs, namedKeyId, neededEntries, provedEntries } from './tools/describe.js';
export { kindOfRow } from './verify/row-kind.js';
export { planHardening, planHash, preview } from './verify/rewrite.js';
export { inspectRow, type ReadableRow, type Row, type UnreadableRow } from './read/row.js';
export { loadKeys, seal, unseal } from './support/keys.js';
export { enableTestMode, isTestMode } from './support/test-mode.js';
