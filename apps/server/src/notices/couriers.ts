import type { Couriers } from '@carrel/api/kernel';
import type { Host } from '../part';
import { pushCourier } from './push-courier';
import { senderOf, smtpCourier } from './smtp-courier';
import { twilioCourier } from './twilio-courier';

type Environment = Host['settings']['env'];

function emailCourier({ SMTP_URL: url, MAIL_FROM: from }: Environment): Couriers['email'] {
  if (!url) return undefined;
  if (!from) throw new Error('SMTP_URL needs MAIL_FROM too: the address that notices come from.');
  return smtpCourier({ url, from });
}

function smsCourier(env: Environment): Couriers['sms'] {
  const { TWILIO_ACCOUNT_SID: accountSid, TWILIO_AUTH_TOKEN: authToken, TWILIO_FROM: from } = env;
  if (accountSid && authToken && from)
    return twilioCourier({ apiUrl: env.TWILIO_API_URL, accountSid, authToken, from });
  if (!accountSid && !authToken && !from) return undefined;
  throw new Error(
    'Text messages need all of TWILIO_ACCOUNT_SID, TWILIO_AUTH_TOKEN and TWILIO_FROM.',
  );
}

/** Push needs no account, but push services want to know how to reach the sender. */
function pushContact({ MAIL_FROM: from }: Environment, publicUrl: string): string | undefined {
  if (from) return `mailto:${senderOf(from).address}`;
  return publicUrl.startsWith('https:') ? publicUrl : undefined;
}

export function couriersFor(env: Environment, publicUrl: Host['publicUrl']): Couriers {
  return {
    email: emailCourier(env),
    sms: smsCourier(env),
    // HTTPS can be turned on while the server runs.
    get push() {
      const contact = pushContact(env, publicUrl());
      return contact ? pushCourier({ contact }) : undefined;
    },
  };
}
