// All of this app's login.
import { Controller, Get, Module, UseGuards } from '@nestjs/common';
import { JwtModule, JwtService } from '@nestjs/jwt';
import { ApiBearerAuth } from '@nestjs/swagger';
import { CurrentUser, PasswordController, PasswordModule, UserGuard } from 'saltcellar/nestjs';
import { createTypeOrmStore } from 'saltcellar/orm';
import { DataSource } from 'typeorm';
import { jwtSecret } from './config.js';
import { User } from './user.entity.js';

@Controller('auth')
class AuthController extends PasswordController {}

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
      imports: [JwtModule.register({ secret: jwtSecret(), signOptions: { expiresIn: '1h' } })],
      inject: [DataSource, JwtService],
      useFactory: (db: DataSource, jwt: JwtService) => ({
        store: createTypeOrmStore(db.getRepository(User), { fields: { stamp: 'passwordStamp' } }),
        bearer: jwt,
        register: true,
      }),
    }),
  ],
  controllers: [AuthController, MeController],
})
export class AuthModule {}
