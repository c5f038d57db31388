// With `devices`, a logout revokes the request's device before the session or the cookies are given up. If that
// cannot be stored, the client still holds its login and can try again.
import { invalidOption } from '@saltcellar/hasher/internal';
import { because, fail } from '../results.js';
import { deviceIn } from '../validity/tags.js';
import { tokenIn } from './bearer.js';
import { distinctRecords, type LoginSession } from './login-session.js';
import type { Refusal } from './replies.js';
import { noTenant, type RequestReader } from './request-reader.js';

const NEEDS_REFRESH_TOKEN =
  'The access token has expired or is not valid. To log out, send the refreshToken.';

/** An `Auth` that the app wrote may wrap one with `devices`. We cannot revoke through it, and must not pretend to. */
async function requireNoDevice<User, Request extends object>(
  loginSession: LoginSession<User, Request>,
  request: Request,
): Promise<void> {
  const tag: unknown = (await loginSession.recordIn(request))?.tag;
  if (typeof tag !== 'string' || !tag.startsWith('3.') || deviceIn(tag) === undefined) return;
  throw invalidOption(
    'This login has a device, which logout cannot revoke through your own `auth`. Give the result of createAuth, ' +
      'or a copy of it such as { ...auth, login }.',
  );
}

/** It does not resume the login first, so it works while the account is locked or its password has expired. */
export async function revokeRequestLogin<User, Request extends object>(
  reader: RequestReader<User, Request>,
  loginSession: LoginSession<User, Request>,
  request: Request,
): Promise<{ ok: true } | Refusal> {
  if (!reader.authOptions) await requireNoDevice(loginSession, request);
  if (!reader.devices) return { ok: true };

  const { tokens } = loginSession;
  const records = distinctRecords([await loginSession.recordIn(request), tokens?.refreshRecordIn(request)]);
  for (const record of records) {
    const result = await reader.revoke(request, record);
    if (!result.ok) return result;
  }

  // Without a tenant, a refresh token cannot be read, though it may well be valid.
  const hasRefreshToken = tokens?.refreshTokenIn(request) !== undefined;
  if (records.length === 0 && hasRefreshToken && !reader.tenantOf(request)) return noTenant();
  // Cookies that hold no login are simply deleted. A client that keeps its own tokens is told that none was revoked.
  if (records.length > 0 || !tokens || tokens.cookies) return { ok: true };
  if (hasRefreshToken) return fail('invalid-token');
  if (tokenIn(request) === undefined) return { ok: true };
  return because({ ok: false, reason: 'unauthenticated' }, { fault: NEEDS_REFRESH_TOKEN });
}
