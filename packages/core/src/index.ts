export {
  createHasher,
  SaltcellarError,
  type ErrorCode,
  type Hasher,
  type HasherOptions,
} from '@saltcellar/hasher';
export { enableTestMode } from '@saltcellar/hasher/internal';
export { createAuth, type AllFlows, type Auth, type SecondFactorFlows } from './auth.js';
export type { Caller } from './context.js';
export type { AuthEvent } from './events.js';
export type { Device } from './flows/devices.js';
export type { AuthOptions, TokenMessage } from './options.js';
export type { PasswordRule, PolicyOptions } from './policy/options.js';
export type { Failure, Login, PasswordProblem } from './results.js';
export type { SecondFactorOptions } from './second-factor/options.js';
export { storeConformance, type ConformanceCheck, type ConformanceOptions } from './store/conformance.js';
export type {
  Account,
  AccountId,
  DevicesChange,
  EmailChange,
  NewAccount,
  PasswordChange,
  RetiredHash,
  SecondFactorChange,
  StoreCall,
  UserStore,
} from './store/contract.js';
export {
  createMemoryStore,
  type MemoryAccount,
  type MemoryStore,
  type MemoryUser,
} from './store/memory-store.js';
export type { ThrottleOptions } from './throttle/options.js';
export type { Bearer } from './web/bearer.js';
