export { replyTo } from '@saltcellar/core/internal';
export { PasswordStrategy, type PasswordStrategyOptions } from './strategy.js';
