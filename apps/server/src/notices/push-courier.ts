import { once } from 'node:events';
import type { IncomingMessage } from 'node:http';
import { request } from 'node:https';
import type { PushCourier, SendResult } from '@carrel/api/kernel';
import { phrase, say } from '@carrel/domain';
import {
  guardedLookup,
  isPublicAddress,
  mayBePublic,
  PrivateAddressError,
  type AddressRule,
} from './public-address';
import { retryAfterMs } from './retry-after';

export interface PushSettings {
  /** How a push service can reach the library: a `mailto:` or `https:` address. */
  contact: string;
  /** Tests admit their own push service with these two. */
  isAllowed?: AddressRule;
  ca?: string;
}

const KEEP_SECONDS = 24 * 60 * 60;

/** By RFC 8030. A redirect is not followed, and the answer's body is never read or shown. */
function judge({ statusCode = 0, headers }: IncomingMessage): SendResult {
  if (statusCode >= 200 && statusCode < 300) return { outcome: 'sent' };
  if (statusCode === 404 || statusCode === 410) {
    return {
      outcome: 'gone',
      reason: phrase('The phone no longer takes notifications from the library.'),
    };
  }
  const reason = say('The push service answered {status}.', { status: statusCode });
  if (statusCode !== 408 && statusCode !== 429 && statusCode < 500)
    return { outcome: 'refused', reason };
  return { outcome: 'retry', reason, afterMs: retryAfterMs(headers['retry-after']) };
}

export function pushCourier({
  contact,
  isAllowed = isPublicAddress,
  ca,
}: PushSettings): PushCourier {
  const lookup = guardedLookup(isAllowed);
  const accepts = (endpoint: string): boolean => mayBePublic(endpoint, isAllowed);

  return {
    accepts,
    async send({ to, vapid, payload }, signal) {
      const { generateRequestDetails } = await import('web-push');
      const { method, headers, body } = generateRequestDetails(to, JSON.stringify(payload), {
        vapidDetails: { subject: contact, ...vapid },
        TTL: KEEP_SECONDS,
      });
      try {
        if (!accepts(to.endpoint)) throw new PrivateAddressError();
        const call = request(to.endpoint, { method, headers, lookup, ca, signal, agent: false });
        const [response] = (await once(call.end(body), 'response')) as [IncomingMessage];
        response.destroy();
        return judge(response);
      } catch (error) {
        if (error instanceof PrivateAddressError) return { outcome: 'gone', reason: error.message };
        throw error;
      }
    },
  };
}
