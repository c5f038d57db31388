export { passwordAuth, requireUser, type PasswordAuthOptions, type User } from './plugin.js';
