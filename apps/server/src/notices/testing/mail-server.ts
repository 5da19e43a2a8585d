import { once } from 'node:events';
import type { AddressInfo } from 'node:net';
import { simpleParser, type ParsedMail } from 'mailparser';
import { SMTPServer } from 'smtp-server';
import { onTestFinished } from 'vitest';
import type { SmtpSettings } from '../smtp-courier';
import { loopbackCertificate } from './loopback';

export interface MailServer {
  settings: SmtpSettings;
  received: (ParsedMail & { recipients: string[] })[];
  /** Reply codes with which to turn away the next recipients. */
  nextRefusals: number[];
}

function smtpError(responseCode: number): Error {
  return Object.assign(new Error('Not accepted'), { responseCode });
}

/** A real SMTP server on loopback, with STARTTLS and a certificate of its own making, until the test ends. */
export async function startMailServer(): Promise<MailServer> {
  const received: MailServer['received'] = [];
  const nextRefusals: number[] = [];
  const server = new SMTPServer({
    ...(await loopbackCertificate()),
    disableReverseLookup: true,
    closeTimeout: 1,
    onAuth: ({ username, password }, _, done) =>
      password === 'p@ss' ? done(null, { user: username }) : done(smtpError(535)),
    onRcptTo(_address, _session, done) {
      const code = nextRefusals.shift();
      done(code ? smtpError(code) : undefined);
    },
    async onData(stream, { envelope }, done) {
      // A sender that is stopped in mid-message has sent nothing.
      const mail = await simpleParser(stream).catch(() => undefined);
      if (!mail) return done(smtpError(451));
      received.push({ ...mail, recipients: envelope.rcptTo.map(({ address }) => address) });
      done();
    },
  });
  const listener = server.listen(0, '127.0.0.1');
  await once(listener, 'listening');
  onTestFinished(() => server.close());
  const url = `smtp://library:p%40ss@127.0.0.1:${(listener.address() as AddressInfo).port}`;
  return { settings: { url, from: 'desk@library.example' }, received, nextRefusals };
}
