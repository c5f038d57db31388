import { randomBytes } from 'node:crypto';
import { Module } from '@nestjs/common';
import { JwtModule } from '@nestjs/jwt';
import { PasswordModule } from 'saltcellar/nestjs';
import { AuthController } from './auth.controller.js';
import { openUserStore } from './users.js';

function jwtSecret(): string {
  const { JWT_SECRET, NODE_ENV } = process.env;
  if (!JWT_SECRET && NODE_ENV !== 'production') return randomBytes(32).toString('base64url');
  // Whoever holds one token can guess at a short secret offline.
  if (!JWT_SECRET || JWT_SECRET.length < 32)
    throw new Error('Set JWT_SECRET to at least 32 random characters.');
  return JWT_SECRET;
}

@Module({
  imports: [
    PasswordModule.forRootAsync({ useFactory: () => ({ store: openUserStore() }) }),
    JwtModule.register({
      secret: jwtSecret(),
      signOptions: { algorithm: 'HS256', expiresIn: '1h' },
      verifyOptions: { algorithms: ['HS256'] },
    }),
  ],
  controllers: [AuthController],
})
export class AppModule {}
