import { createTransport } from 'nodemailer';
import type { TokenMessage } from 'saltcellar';
import { config } from './config.js';

const MAILS = {
  'email-confirmation': { subject: 'Confirm your address', path: '/confirm-email' },
  'password-reset': { subject: 'Reset your password', path: '/reset-password' },
};

const transport = config.smtpUrl ? createTransport(config.smtpUrl) : undefined;

/** `origin` is configured. Taken from the Host header, it would let a stranger point the link at their site. */
export async function mailToken(origin: string, { kind, to, token }: TokenMessage<unknown>): Promise<void> {
  const { subject, path } = MAILS[kind];
  const text = `${subject}:\n${origin}${path}?token=${token}\n\nIf you did not ask for this, ignore it.\n`;
  if (transport) await transport.sendMail({ from: config.mailFrom, to, subject, text });
  else console.log(`\nMail to ${to}\n${text}`);
}
