import { Body, Controller, Get, HttpCode, Post, Req, Res, UseGuards } from '@nestjs/common';
import { JwtService } from '@nestjs/jwt';
import { ApiBearerAuth, ApiBody, ApiCreatedResponse, ApiOkResponse } from '@nestjs/swagger';
import type { Request, Response } from 'express';
import type { Login } from 'saltcellar';
import { CurrentLogin, CurrentUser, PasswordGuard, PasswordService } from 'saltcellar/nestjs';
import { CredentialsDto, PasswordChangeDto, TokenDto } from './auth.dto.js';
import { JwtGuard, type Claims } from './jwt.guard.js';
import type { User } from './users.js';

@Controller()
export class AuthController {
  constructor(
    private readonly jwt: JwtService,
    private readonly passwords: PasswordService<User>,
  ) {}

  @Post('auth/register')
  @ApiBody({ type: CredentialsDto })
  @ApiCreatedResponse({ description: 'The account exists. Log in next.' })
  async register(
    @Req() request: Request,
    @Res({ passthrough: true }) response: Response,
    // Field by field, so that nothing else in the body can reach the flow.
    @Body('username') username: string,
    @Body('password') password: string,
  ): Promise<{ user?: User }> {
    // `handle` gives the throttle the caller's address, and throws a refusal as the right HTTP error.
    const { user } = await this.passwords.handle(request, response, (caller) =>
      this.passwords.register({ username, password, ...caller }),
    );
    return { user };
  }

  @Post('auth/login')
  @HttpCode(200)
  @UseGuards(PasswordGuard)
  @ApiBody({ type: CredentialsDto })
  @ApiOkResponse({ type: TokenDto })
  login(@CurrentLogin() login: Login<User>): Promise<TokenDto> {
    return this.issueToken(login);
  }

  /** Voids every earlier token of the account, the caller's included, so it answers with a new one. */
  @Post('auth/change-password')
  @HttpCode(200)
  @UseGuards(JwtGuard)
  @ApiBearerAuth()
  @ApiBody({ type: PasswordChangeDto })
  @ApiOkResponse({ type: TokenDto })
  async changePassword(
    @Req() request: Request,
    @Res({ passthrough: true }) response: Response,
    @CurrentUser() user: User,
    @Body('currentPassword') currentPassword: string,
    @Body('newPassword') newPassword: string,
  ): Promise<TokenDto> {
    const login = await this.passwords.handle(request, response, (caller) =>
      this.passwords.changePassword({ id: user.id, currentPassword, newPassword, ...caller }),
    );
    return this.issueToken(login);
  }

  @Get('me')
  @UseGuards(JwtGuard)
  @ApiBearerAuth()
  me(@CurrentUser() user: User): { user: User } {
    return { user };
  }

  private async issueToken({ id, tag }: Claims): Promise<TokenDto> {
    return { accessToken: await this.jwt.signAsync({ id, tag }) };
  }
}
