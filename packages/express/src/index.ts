export { redirectToHttps, requireUser } from './guards.js';
export type { PasswordAuthOptions, RouteReply } from './options.js';
export { passwordAuth } from './password-auth.js';
export { signIn } from './sign-in.js';
export { userOfToken } from './user-of-token.js';

// Declared exactly as @types/passport does, so that the two merge.
declare global {
  namespace Express {
    /** Extend this interface with the fields of your `user`. */
    interface User {}

    interface Request {
      user?: User | undefined;
    }
  }
}
