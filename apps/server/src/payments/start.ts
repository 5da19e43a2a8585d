import { transact, type Library } from '@carrel/api/kernel';
import { PROVIDER, reviewPayments, settlePayment } from '@carrel/api/payments';
import { MINUTE } from '@carrel/domain';
import { raw, type RequestHandler } from 'express';
import type { Host, Part } from '../part';
import { repeat } from '../repeat';
import { StripeGateway } from './stripe-gateway';

/** Stripe sends again, for three days, whatever is not answered with a success. */
function receiveWebhook(library: Library, gateway: StripeGateway): RequestHandler {
  return async (request, response) => {
    const signature = request.get('stripe-signature') ?? '';
    const report = await gateway
      .readWebhook(request.body, signature)
      .catch(() => 'unsigned' as const);
    if (report === 'unsigned') {
      library.log.warn(
        {},
        'A webhook was refused. If it came from Stripe, check STRIPE_WEBHOOK_SECRET and the clock',
      );
      // not translated: an answer to Stripe
      response.status(400).json({ error: { message: 'The signature does not match.' } });
      return;
    }
    if (report) await transact(library, PROVIDER, (tx) => settlePayment(tx, report));
    response.json({ received: true });
  };
}

export async function startPayments({ library, settings, routes, publicUrl }: Host): Promise<Part> {
  const {
    STRIPE_SECRET_KEY: secretKey,
    STRIPE_WEBHOOK_SECRET: webhookSecret,
    STRIPE_API_URL: apiUrl,
  } = settings.env;
  if (secretKey && webhookSecret) {
    const gateway = new StripeGateway({ apiUrl, secretKey, webhookSecret }, (error) => {
      library.log.error({ reason: String(error) }, 'A call to Stripe failed');
    });
    library.services.payments = {
      gateway,
      get publicUrl() {
        return publicUrl();
      },
    };
    // The signature is over the bytes as they came, so they are not parsed first.
    routes.post(
      '/webhooks/stripe',
      raw({ type: () => true, limit: '1mb' }),
      receiveWebhook(library, gateway),
    );
    return repeat(library.log, {
      // not translated: for the log
      name: 'Reviewing online payments',
      firstAfterMillis: MINUTE,
      everyMillis: MINUTE,
      run: (signal) => reviewPayments(library, signal),
    });
  }
  if (secretKey || webhookSecret) {
    throw new Error('Paying online needs both STRIPE_SECRET_KEY and STRIPE_WEBHOOK_SECRET.');
  }
  return { stop() {} };
}
