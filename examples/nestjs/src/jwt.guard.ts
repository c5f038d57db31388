import { Injectable, UnauthorizedException, type CanActivate, type ExecutionContext } from '@nestjs/common';
import { JwtService } from '@nestjs/jwt';
import type { Request } from 'express';
import type { Login } from 'saltcellar';
import { PasswordService } from 'saltcellar/nestjs';
import type { User } from './users.js';

export type Claims = Pick<Login<User>, 'id' | 'tag'>;

/** Accepts a bearer token until it expires, its account goes, or the password changes. */
@Injectable()
export class JwtGuard implements CanActivate {
  constructor(
    private readonly jwt: JwtService,
    private readonly passwords: PasswordService<User>,
  ) {}

  async canActivate(context: ExecutionContext): Promise<boolean> {
    const request = context.switchToHttp().getRequest<Request & { user?: User }>();
    const token = /^Bearer (\S+)$/i.exec(request.headers.authorization ?? '')?.[1] ?? '';
    const claims = await this.jwt.verifyAsync<Claims>(token).catch(() => undefined);
    // The signature shows only that we issued the token. `resume` says whether it is still good.
    const result = claims && (await this.passwords.resume({ id: claims.id, tag: claims.tag }));
    if (!result?.ok) throw new UnauthorizedException();
    request.user = result.user;
    return true;
  }
}
