import { once } from 'node:events';
import type { AddressInfo } from 'node:net';
import { simpleParser } from 'mailparser';
import { SMTPServer } from 'smtp-server';
import { onTestFinished } from 'vitest';
import { eventually } from './example.js';

/** An SMTP server on loopback that keeps what it is sent. */
export async function startMailbox() {
  const unread: { to: string[]; subject?: string; link: string }[] = [];
  const smtp = new SMTPServer({
    disabledCommands: ['AUTH', 'STARTTLS'],
    disableReverseLookup: true,
    closeTimeout: 1,
    onData(stream, { envelope }, done) {
      const to = envelope.rcptTo.map(({ address }) => address);
      simpleParser(stream).then(({ subject, text = '' }) => {
        unread.push({ to, subject, link: /^http\S+$/m.exec(text)?.[0] ?? '' });
        done();
      }, done);
    },
  });
  const server = smtp.listen(0, '127.0.0.1');
  await once(server, 'listening');
  onTestFinished(() => new Promise<void>((resolve) => smtp.close(resolve)));

  return {
    url: `smtp://127.0.0.1:${(server.address() as AddressInfo).port}`,
    next: () => eventually(() => unread.shift() ?? Promise.reject(new Error('No mail came.'))),
  };
}
