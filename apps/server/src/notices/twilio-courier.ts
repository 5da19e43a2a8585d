import type { Courier, SendResult, TextMessage } from '@carrel/api/kernel';
import { say } from '@carrel/domain';
import { z } from 'zod';
import { retryAfterMs } from './retry-after';

export interface TwilioSettings {
  apiUrl: string;
  accountSid: string;
  authToken: string;
  /** A number, or the SID of a messaging service. */
  from: string;
}

const OPTED_OUT = 21610;
/** Twilio answers 400 to these, yet they pass or the library can mend them: its sender, a full queue. */
const MENDABLE = new Set([21212, 21603, 21606, 21611, 21659, 21660]);

const twilioError = z.object({ code: z.number(), message: z.string() });

async function judge(response: Response): Promise<SendResult> {
  const { data: error } = twilioError.safeParse(await response.json().catch(() => null));
  if (response.ok) return { outcome: 'sent' };
  const reason = error
    ? say('Twilio error {code}: {text}', { code: error.code, text: error.message })
    : say('Twilio answered {status}.', { status: response.status });
  if (error?.code === OPTED_OUT) return { outcome: 'gone', reason };
  if (response.status === 400 && !MENDABLE.has(error?.code ?? 0))
    return { outcome: 'refused', reason };
  return { outcome: 'retry', reason, afterMs: retryAfterMs(response.headers.get('retry-after')) };
}

export function twilioCourier({
  apiUrl,
  accountSid,
  authToken,
  from,
}: TwilioSettings): Courier<TextMessage> {
  const url = new URL(`/2010-04-01/Accounts/${accountSid}/Messages.json`, apiUrl);
  const authorization = `Basic ${Buffer.from(`${accountSid}:${authToken}`).toString('base64')}`;
  const senderField = /^MG[\da-f]{32}$/i.test(from) ? 'MessagingServiceSid' : 'From';

  return {
    async send({ to, body }, signal) {
      const form = new URLSearchParams({ To: to, [senderField]: from, Body: body });
      return judge(
        await fetch(url, { method: 'POST', headers: { authorization }, body: form, signal }),
      );
    },
  };
}
