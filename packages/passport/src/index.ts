export { PasswordStrategy, type PasswordStrategyOptions } from './strategy.js';
