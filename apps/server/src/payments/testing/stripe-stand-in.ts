import { createHmac, randomUUID } from 'node:crypto';
import { createServer } from 'node:http';
import { serveOnLoopback, type Reply } from '../../notices/testing/loopback';
import type { StripeSettings } from '../stripe-gateway';

const SECRET_KEY = 'sample-secret-key';
const WEBHOOK_SECRET = 'sample-webhook-secret';
const PRICE = 'line_items[0][price_data]';

export interface StripeStandIn {
  settings: StripeSettings;
  /** By idempotency key. */
  sessions: Map<string, Record<string, unknown>>;
  nextReplies: Reply[];
}

export function stripeError(status: number, error: object, headers?: Reply['headers']): Reply {
  return { status, headers, body: { error: { type: 'invalid_request_error', ...error } } };
}

/** The body and header of a webhook, signed as Stripe documents it. */
export function signedEvent(
  type: string,
  object: object,
  { secret = WEBHOOK_SECRET, at = Date.now() } = {},
): RequestInit {
  const body = JSON.stringify(
    { id: `evt_${randomUUID()}`, object: 'event', type, data: { object } },
    null,
    2,
  );
  const time = Math.floor(at / 1000);
  const signature = createHmac('sha256', secret).update(`${time}.${body}`).digest('hex');
  return {
    method: 'POST',
    body,
    headers: {
      'content-type': 'application/json',
      'stripe-signature': `t=${time},v1=${signature}`,
    },
  };
}

/** Only an open session can be expired. Its PaymentIntent is an id unless it is expanded. */
function answerAbout(
  session: Record<string, unknown> | undefined,
  action: string | undefined,
): Reply {
  if (!session) return stripeError(404, { code: 'resource_missing' });
  if (action === '/expire') {
    if (session.status !== 'open') return stripeError(400, { message: 'The session is not open' });
    session.status = 'expired';
  }
  const isExpanded = action?.includes('payment_intent');
  return { status: 200, body: isExpanded ? session : { ...session, payment_intent: 'pi_test' } };
}

/** Stripe's Checkout Sessions resource, as its API reference describes it. */
export async function startStripeStandIn(): Promise<StripeStandIn> {
  const sessions: StripeStandIn['sessions'] = new Map();
  const nextReplies: Reply[] = [];
  const port = await serveOnLoopback(createServer(), ({ method, url, headers }, body) => {
    const scripted = nextReplies.shift();
    if (scripted) return scripted;
    if (headers.authorization !== `Bearer ${SECRET_KEY}`)
      return stripeError(401, { message: 'Invalid API Key provided' });
    const [, sessionId, action] = /^\/v1\/checkout\/sessions\/(\w+)(.*)/.exec(url ?? '') ?? [];
    if (sessionId) {
      const named = [...sessions.values()].find(({ id }) => id === sessionId);
      return answerAbout(named, action);
    }
    if (method !== 'POST' || url !== '/v1/checkout/sessions')
      return stripeError(404, { message: 'Unrecognized request URL' });
    const form = new URLSearchParams(body.toString());
    const amount = Number(form.get(`${PRICE}[unit_amount]`));
    if (form.get('mode') !== 'payment' || !form.get('success_url'))
      return stripeError(400, { code: 'parameter_missing' });
    if (!Number.isInteger(amount)) return stripeError(400, { code: 'parameter_invalid_integer' });
    if (form.get(`${PRICE}[currency]`) === 'kwd' && amount % 10 !== 0)
      return stripeError(400, { message: 'The last digit must be 0' });
    if (amount < 50) return stripeError(400, { code: 'amount_too_small' });

    const key = String(headers['idempotency-key']);
    const id = `cs_test_${sessions.size}`;
    const session = sessions.get(key) ?? {
      id,
      object: 'checkout.session',
      url: `http://${headers.host}/pay/${id}`,
      status: 'open',
      payment_status: 'unpaid',
      amount_total: amount,
      currency: form.get(`${PRICE}[currency]`),
      client_reference_id: form.get('client_reference_id'),
      success_url: form.get('success_url'),
    };
    sessions.set(key, session);
    return { status: 200, body: session };
  });
  const settings = {
    apiUrl: `http://127.0.0.1:${port}`,
    secretKey: SECRET_KEY,
    webhookSecret: WEBHOOK_SECRET,
  };
  return { settings, sessions, nextReplies };
}
