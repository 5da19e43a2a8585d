import type { Courier, Email, SendResult } from '@carrel/api/kernel';
import { say } from '@carrel/domain';
import type { Transporter } from 'nodemailer';

export interface SmtpSettings {
  url: string;
  from: string;
}

interface SmtpError extends Error {
  response?: string;
  responseCode?: number;
  command?: string;
}

const TIMEOUTS = { connectionTimeout: 15_000, greetingTimeout: 15_000, socketTimeout: 30_000 };
const LOOPBACK = /^(?:localhost|127(?:\.\d+){3}|\[::1\])$/i;
const SIGN_IN_NEEDED = 530;
const NAME_AND_ADDRESS = /^\s*"?(.*?)"?\s*<(.+)>\s*$/;

/** A 5xx reply is final (RFC 5321), but one about the library's own sign-in or sender can be mended. */
function judge({ message, response, responseCode = 0, command = '' }: SmtpError): SendResult {
  const aboutThisMail = ['RCPT TO', 'DATA'].includes(command) && responseCode !== SIGN_IN_NEEDED;
  const reason = response ? say('The mail server answered: {response}', { response }) : message;
  return { outcome: responseCode >= 500 && aboutThisMail ? 'refused' : 'retry', reason };
}

/**
 * A password crosses a network only under TLS. A relay on this machine needs none, and seldom has a
 * certificate that anyone trusts. Options in the URL's query come before these.
 */
function security(url: string): object {
  const { hostname, username } = new URL(url);
  if (LOOPBACK.test(hostname)) return { tls: { rejectUnauthorized: false } };
  return { requireTLS: username !== '' };
}

/** Reads `desk@example.org` and `Town Library <desk@example.org>`. */
export function senderOf(from: string): { name?: string; address: string } {
  const [, name, address = from.trim()] = NAME_AND_ADDRESS.exec(from) ?? [];
  return { name, address };
}

export function smtpCourier({ url, from }: SmtpSettings): Courier<Email> {
  const { name: senderName, address } = senderOf(from);
  let transporter: Transporter | undefined;

  return {
    async send({ id, fromName, ...mail }) {
      const { createTransport } = await import('nodemailer');
      transporter ??= createTransport({ url, ...TIMEOUTS, ...security(url) });
      const sending = transporter.sendMail({
        ...mail,
        from: { name: senderName || fromName, address },
        messageId: `<${id}@${address.split('@').at(-1)}>`,
        headers: { 'Auto-Submitted': 'auto-generated' },
      });
      return sending.then(() => ({ outcome: 'sent' }), judge);
    },
  };
}
