export { passwordAuth, type PasswordAuth, type PasswordAuthOptions } from './password-auth.js';
