import { Module } from '@nestjs/common';
import { TypeOrmModule } from '@nestjs/typeorm';
import Sqlite from 'libsql';
import { AuthModule } from './auth.module.js';
import { databaseFile } from './config.js';
import { User } from './user.entity.js';

@Module({
  imports: [
    TypeOrmModule.forRoot({
      // libsql has the interface of better-sqlite3, and installs without a compiler.
      type: 'better-sqlite3',
      driver: Sqlite,
      database: databaseFile,
      entities: [User],
      // Stands in for your migrations.
      synchronize: true,
    }),
    AuthModule,
  ],
})
export class AppModule {}
