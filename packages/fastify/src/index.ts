export { requireUser } from './guard.js';
export { passwordAuth, type PasswordAuthOptions, type User } from './plugin.js';
export { signIn } from './sign-in.js';
export { userOfToken } from './user-of-token.js';
