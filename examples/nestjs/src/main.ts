import { NestFactory } from '@nestjs/core';
import type { NestExpressApplication } from '@nestjs/platform-express';
import { DocumentBuilder, SwaggerModule } from '@nestjs/swagger';
import { AppModule } from './app.module.js';
import { databaseFile } from './config.js';

const app = await NestFactory.create<NestExpressApplication>(AppModule, {
  logger: ['fatal', 'error', 'warn'],
});
// The proxy that ends TLS runs on this machine. Name yours here if it does not.
if (process.env.NODE_ENV === 'production') app.set('trust proxy', 'loopback');

const api = new DocumentBuilder().setTitle('Saltcellar with NestJS').addBearerAuth().build();
SwaggerModule.setup('docs', app, SwaggerModule.createDocument(app, api));

await app.listen(Number(process.env.PORT || 3000), '127.0.0.1');
const address = await app.getUrl();
console.log(`Users are in ${databaseFile}\nTry the API at ${address}/docs\nListening on ${address}`);
