import type { CheckoutOrder, CheckoutReport, PaymentGateway } from '@carrel/api/kernel';
import { refuse } from '@carrel/domain';
import type Stripe from 'stripe';
import { decimalOfStripeAmount, roundUpForStripe, toStripeAmount } from './stripe-amounts';

export interface StripeSettings {
  apiUrl: string;
  secretKey: string;
  webhookSecret: string;
}

const STATES: Record<string, CheckoutReport['state']> = {
  'checkout.session.completed': 'paid',
  'checkout.session.async_payment_succeeded': 'paid',
  'checkout.session.async_payment_failed': 'failed',
  'checkout.session.expired': 'expired',
};

function toSession(order: CheckoutOrder): Stripe.Checkout.SessionCreateParams {
  const price = {
    currency: order.unit.currency.toLowerCase(),
    unit_amount: toStripeAmount(order.amount, order.unit),
    product_data: { name: order.description },
  };
  return {
    mode: 'payment',
    client_reference_id: order.paymentId,
    line_items: [{ quantity: 1, price_data: price }],
    // The ledger has one currency, so the payer is not offered another.
    adaptive_pricing: { enabled: false },
    success_url: order.returnUrl,
    cancel_url: order.cancelUrl,
    expires_at: Math.floor(Date.parse(order.expiresAt) / 1000),
  };
}

function stateOf(session: Stripe.Checkout.Session): CheckoutReport['state'] | undefined {
  if (session.status === 'expired') return 'expired';
  if (session.status !== 'complete') return undefined;
  const intent = typeof session.payment_intent === 'string' ? null : session.payment_intent;
  const hasFailed = intent?.status === 'requires_payment_method' || intent?.status === 'canceled';
  return hasFailed ? 'failed' : 'paid';
}

function statusOf(error: unknown): unknown {
  return error instanceof Error && 'statusCode' in error ? error.statusCode : undefined;
}

function toReport(
  session: Stripe.Checkout.Session,
  state: CheckoutReport['state'] | undefined,
): CheckoutReport | null {
  if (!state) return null;
  const { client_reference_id: paymentId, amount_total: total, currency } = session;
  if (!paymentId || total === null || !currency) return null;
  return {
    paymentId,
    sessionId: session.id,
    // A bank debit completes the page days before the money is there.
    state: state === 'paid' && session.payment_status !== 'paid' ? 'processing' : state,
    amount: decimalOfStripeAmount(total, currency.toUpperCase()),
    currency: currency.toUpperCase(),
    returnUrl: session.success_url,
  };
}

export class StripeGateway implements PaymentGateway {
  readonly roundUp = roundUpForStripe;
  private client: Promise<Stripe> | undefined;

  constructor(
    private readonly settings: StripeSettings,
    private readonly onFault: (error: unknown) => void,
  ) {}

  async openCheckout(order: CheckoutOrder): Promise<{ sessionId: string; url: string }> {
    const stripe = await this.stripe();
    try {
      const { id, url } = await stripe.checkout.sessions.create(toSession(order), {
        idempotencyKey: order.paymentId,
      });
      if (!url) throw new Error(`Stripe gave no address for the checkout ${id}.`);
      return { sessionId: id, url };
    } catch (error) {
      if (error instanceof stripe.errors.StripeError && error.code === 'amount_too_small') {
        refuse('AMOUNT_TOO_SMALL', 'That is too little to pay by card. Please pay at the desk.');
      }
      return this.refuseAfter(error);
    }
  }

  async closeCheckout(sessionId: string): Promise<CheckoutReport | null> {
    const { sessions } = (await this.stripe()).checkout;
    try {
      return toReport(await sessions.expire(sessionId), 'expired');
    } catch (error) {
      // Only an open session can be expired, so this one may just have been paid.
      const session = await this.retrieve(sessionId);
      if (session?.status === 'open') this.refuseAfter(error);
      return session && toReport(session, stateOf(session));
    }
  }

  async readCheckout(sessionId: string): Promise<CheckoutReport | null> {
    const session = await this.retrieve(sessionId);
    return session && toReport(session, stateOf(session));
  }

  /** Throws unless Stripe signed these very bytes in the last five minutes. Null for other business. */
  async readWebhook(body: Buffer, signature: string): Promise<CheckoutReport | null> {
    const { webhooks } = await this.stripe();
    const { type, data } = webhooks.constructEvent(body, signature, this.settings.webhookSecret);
    return toReport(data.object as Stripe.Checkout.Session, STATES[type]);
  }

  /** Only the PaymentIntent tells a failed debit from a slow one, and a restricted key may not read it. */
  private async retrieve(
    sessionId: string,
    expand = ['payment_intent'],
  ): Promise<Stripe.Checkout.Session | null> {
    try {
      return await (await this.stripe()).checkout.sessions.retrieve(sessionId, { expand });
    } catch (error) {
      // As after a change from test keys to live ones.
      if (statusOf(error) === 404) return null;
      if (statusOf(error) === 403 && expand.length > 0) return this.retrieve(sessionId, []);
      return this.refuseAfter(error);
    }
  }

  private refuseAfter(error: unknown): never {
    this.onFault(error);
    return refuse(
      'PAYMENT_SERVICE_DOWN',
      'Paying online is not possible just now. Try again later, or pay at the desk.',
    );
  }

  private stripe(): Promise<Stripe> {
    const { hostname, port, protocol } = new URL(this.settings.apiUrl);
    const secure = protocol === 'https:';
    return (this.client ??= import('stripe').then(
      ({ default: Client }) =>
        new Client(this.settings.secretKey, {
          host: hostname,
          port: port || (secure ? 443 : 80),
          protocol: secure ? 'https' : 'http',
          timeout: 10_000,
          maxNetworkRetries: 2,
          telemetry: false,
        }),
    ));
  }
}
