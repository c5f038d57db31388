// Everything that comes from the environment. Development needs nothing set.
import { randomBytes } from 'node:crypto';
import { fileURLToPath } from 'node:url';

const isProduction = process.env.NODE_ENV === 'production';

function requiredInProduction(name: string): string | undefined {
  const value = process.env[name] || undefined;
  if (isProduction && !value) throw new Error(`Set ${name}: it is required when NODE_ENV is production.`);
  return value;
}

/** A random secret lasts until a restart, which then voids every session and mailed link. */
const secret = (name: string): string => requiredInProduction(name) ?? randomBytes(32).toString('base64url');

const defaultDatabase = fileURLToPath(new URL('../data/users.sqlite', import.meta.url));

export const ISSUER = 'Saltcellar example';

export const config = {
  isProduction,
  port: Number(process.env.PORT || 3000),
  origin: requiredInProduction('ORIGIN'),
  sessionSecret: secret('SESSION_SECRET'),
  tokenSecret: secret('TOKEN_SECRET'),
  // Not random: a restart would lock out everyone who has an authenticator.
  secondFactorKey:
    requiredInProduction('SECOND_FACTOR_KEY') ?? Buffer.from('public key, for development only'),
  // Without it, reset links would go to the log.
  smtpUrl: requiredInProduction('SMTP_URL'),
  mailFrom: requiredInProduction('MAIL_FROM') ?? 'no-reply@example.com',
  // The default file may hold the demo users, whose passwords are public.
  databaseUrl: requiredInProduction('DATABASE_URL') ?? `sqlite:${defaultDatabase}`,
  redisUrl: process.env.REDIS_URL,
  redisPrefix: process.env.REDIS_PREFIX || 'throttle',
};
