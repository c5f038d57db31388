import type { Account } from './contract.js';
import { withUserId } from './user-id.js';

/**
 * A store may hand out its own rows, and change them while a flow is using one. The fields are listed, because
 * a model may keep them behind getters, which a spread would miss.
 */
export function copyOfAccount<User>(found: Account<User>): Account<User> {
  return {
    id: found.id,
    user: withUserId(found.user, found.id),
    hash: found.hash ?? null,
    salt: found.salt,
    stamp: found.stamp,
    disabled: found.disabled,
    lockedUntil: found.lockedUntil,
    username: found.username,
    email: found.email,
    emailConfirmed: found.emailConfirmed,
    passwordChangedAt: found.passwordChangedAt,
    secondFactorEnabled: found.secondFactorEnabled,
    secondFactor: found.secondFactor,
    appChecksSecondFactor: found.appChecksSecondFactor,
    userShowsSecondFactor: found.userShowsSecondFactor,
    devices: found.devices,
  } satisfies Record<keyof Account<User>, unknown>;
}
