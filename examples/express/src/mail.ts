import { createTransport } from 'nodemailer';
import type { TokenMessage } from 'saltcellar';
import { config } from './config.js';

const MAILS = {
  'email-confirmation': { subject: 'Confirm your address', path: '/confirm-email' },
  'password-reset': { subject: 'Reset your password', path: '/reset-password' },
};

const transport = config.smtpUrl ? createTransport(config.smtpUrl) : undefined;

async function send(to: string, subject: string, text: string): Promise<void> {
  if (transport) await transport.sendMail({ from: config.mailFrom, to, subject, text });
  else console.log(`\nMail to ${to}\n${text}`);
}

/** `origin` is configured. Taken from the Host header, it would let a stranger point the link at their site. */
export function mailToken(origin: string, { kind, to, token }: TokenMessage<unknown>): Promise<void> {
  const { subject, path } = MAILS[kind];
  return send(
    to,
    subject,
    `${subject}:\n${origin}${path}?token=${token}\n\nIf you did not ask for this, ignore it.\n`,
  );
}

/** If someone else made the change, this is how the owner finds out. */
export function mailAddressChanged(previousEmail: string): Promise<void> {
  const text = 'Your account now has another email address. If you did not change it, contact us at once.\n';
  return send(previousEmail, 'Your email address was changed', text);
}
