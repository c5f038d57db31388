// For Saltcellar's own packages, which are released together. Not public: it changes without notice.
export {
  checkOptions,
  invalidArgument,
  invalidOption,
  is,
  isRecord,
  type Schema,
} from '@saltcellar/hasher/internal';
export { isAccountId } from './account-id.js';
export { createAuthFactory, OPTIONS } from './auth.js';
export type { Caller } from './context.js';
export { warn } from './events.js';
export { MOVE_DEVICE } from './flows/move-device.js';
export { parseRemoval, parseSharedFactor, sharedFactorText } from './store/factor-text.js';
export { invalidField } from './store/invalid-field.js';
export { READ_OLD_FACTOR, type OldFactor, type ReadOldFactor } from './store/old-factor.js';
export { hexToBase32, totpKeyOf, type TotpKey } from './store/totp-key.js';
export { withUserId } from './store/user-id.js';
export { causeOf } from './results.js';
export type { Tokens } from './web/bearer.js';
export { BODY_ERRORS, declaresLargeBody, hasParsedType, MAX_BODY_BYTES } from './web/body.js';
export { dropReplyIfClientLeaves, finishFastifyReply, type FastifyReplyLike } from './web/fastify-reply.js';
export {
  checkLogin,
  RequestReader,
  type AdapterOptions,
  type LoadUserOption,
  type ProvedLogin,
  type RequestOptions,
} from './web/request-reader.js';
export type { TokenTenant } from './web/login-session.js';
export { appendCookies } from './web/token-cookies.js';
export { defaultUserOf, restoreDefaultUser, setDefaultUser, setRequestUser } from './web/request-user.js';
export { protectPassportLogin, runHook, watchForAnswer } from './web/patches.js';
export {
  checkGuardOptions,
  isBasePath,
  isOrigin,
  isRealm,
  unknownRealm,
  type GuardOptions,
  type RouteOptions,
} from './web/options.js';
export { NO_STORE, replyTo, statusOf, type Refusal } from './web/replies.js';
export {
  refusalsOf,
  routeAt,
  ROUTES,
  type AccountRouteName,
  type AnyRouteName,
  type FactorRouteName,
  type RouteName,
} from './web/routes.js';
export { checkAgain } from './web/late-body.js';
export { hasSession, renewSessionId, startSession, type SessionRecord } from './web/sessions.js';
export { RouteHandler, type ReplyBody, type RouteHandlerOptions } from './web/route-handler.js';
export { isLoopback, isSecureConnection, type WebRequest } from './web/transport.js';
