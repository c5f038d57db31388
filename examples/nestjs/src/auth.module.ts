// All of this app's login.
import { Controller, Get, Module, UseGuards } from '@nestjs/common';
import { JwtModule, JwtService } from '@nestjs/jwt';
import { ApiBearerAuth } from '@nestjs/swagger';
import { AccountController, CurrentUser, PasswordModule, UserGuard } from 'saltcellar/nestjs';
import { createTypeOrmStore } from 'saltcellar/orm';
import { DataSource } from 'typeorm';
import { jwtSecret, tokenSecret } from './config.js';
import { User } from './user.entity.js';

@Controller('auth')
class AuthController extends AccountController {}

@Controller()
class MeController {
  @Get('me')
  @UseGuards(UserGuard)
  @ApiBearerAuth()
  me(@CurrentUser() user: Pick<User, 'id' | 'username'>): object {
    return { user };
  }
}

@Module({
  imports: [
    PasswordModule.forRootAsync({
      isGlobal: true,
      imports: [JwtModule.register({ secret: jwtSecret, signOptions: { expiresIn: '15m' } })],
      inject: [DataSource, JwtService],
      useFactory: (db: DataSource, jwt: JwtService) => ({
        store: createTypeOrmStore(db.getRepository(User), {
          fields: { stamp: 'passwordStamp', devices: 'devices' },
        }),
        bearer: jwt,
        register: true,
        devices: true,
        tokenSecret,
      }),
    }),
  ],
  controllers: [AuthController, MeController],
})
export class AuthModule {}
