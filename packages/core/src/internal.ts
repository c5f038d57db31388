// For Saltcellar's own packages, which are released together. Not public: it changes without notice.
export {
  checkOptions,
  invalidArgument,
  invalidOption,
  is,
  isRecord,
  type Rule,
  type Schema,
} from '@saltcellar/hasher/internal';
export { isAccountId } from './account-id.js';
export { createAuthFactory, OPTIONS } from './auth.js';
export type { Caller } from './context.js';
export { warn } from './events.js';
export { hasMethods, requireMethods } from './store/scoped-store.js';
export { Gateway, type AdapterOptions, type RequestOptions } from './web/gateway.js';
export { NO_STORE, replyTo, type ErrorBody, type Refusal } from './web/replies.js';
export { runHook, watchForAnswer } from './web/hooks.js';
export { isBasePath, isOrigin } from './web/options.js';
export { routeAt, type RouteName } from './web/routes.js';
export { hasSession, recordOf, startSession, type SessionRecord } from './web/sessions.js';
export { Site, type SiteOptions } from './web/site.js';
export { isPrivateChannel } from './web/transport.js';
