import { describe, expect, it } from 'vitest';
import { startTestServer } from '../testing';
import { signedEvent, startStripeStandIn, stripeError } from './testing/stripe-stand-in';

const COMPLETED = 'checkout.session.completed';

async function setUp({ currency = 'USD', owed = 7_50 } = {}) {
  const stripe = await startStripeStandIn();
  const { apiUrl, secretKey, webhookSecret } = stripe.settings;
  const { admin, url } = await startTestServer({
    env: {
      STRIPE_API_URL: apiUrl,
      STRIPE_SECRET_KEY: secretKey,
      STRIPE_WEBHOOK_SECRET: webhookSecret,
    },
  });
  await admin.settings.update.mutate({ currency });
  const { memberId } = await admin.members.register.mutate({ name: 'Ada' });
  await admin.ledger.charge.mutate({ memberId, amount: owed });

  async function start(input = {}) {
    const { paymentId } = await admin.payments.start.mutate({ memberId, ...input });
    const session = stripe.sessions.get(paymentId);
    return {
      session,
      paid: { ...session, payment_status: 'paid' },
      state: async () => (await admin.payments.status.query({ paymentId })).state,
    };
  }
  const deliver = async (event) => (await fetch(`${url}/webhooks/stripe`, event)).status;
  const balance = async () => (await admin.members.get.query({ memberId })).balance;
  return { stripe, admin, memberId, start, deliver, balance };
}

describe('paying online', () => {
  it('posts nothing until the webhook, and then once however often that comes', async () => {
    const { admin, memberId, start, deliver, balance } = await setUp();
    const { paid, state } = await start({ amount: 5_00 });
    expect([await state(), await balance()]).toEqual(['open', 7_50]);
    const event = signedEvent(COMPLETED, paid);
    const events = [event, event, signedEvent('checkout.session.async_payment_succeeded', paid)];
    expect(await Promise.all(events.map(deliver))).toEqual([200, 200, 200]);
    await deliver(signedEvent('checkout.session.expired', paid));
    expect([await state(), await balance()]).toEqual(['paid', 2_50]);
    expect((await admin.ledger.list.query({ memberId })).items).toMatchObject([
      { kind: 'payment', method: 'online' },
      { kind: 'charge' },
    ]);
  });

  it('takes no webhook that is unsigned, altered, old or about something else', async () => {
    const { start, deliver, balance } = await setUp();
    const { paid } = await start();
    const event = signedEvent(COMPLETED, paid);
    const refused = [
      { ...event, headers: {} },
      { method: 'POST' },
      { ...event, body: event.body.replace('750', '751') },
      signedEvent(COMPLETED, paid, { secret: 'another' }),
      signedEvent(COMPLETED, paid, { at: Date.now() - 600_000 }),
    ];
    for (const each of refused) expect(await deliver(each)).toBe(400);
    expect(await deliver(signedEvent(COMPLETED, { ...paid, id: 'cs_test_of_the_gift_shop' }))).toBe(
      200,
    );
    expect(await deliver(signedEvent('customer.created', {}))).toBe(200);
    expect(await balance()).toBe(7_50);
  });

  it('leaves a credit when the debt was waived meanwhile', async () => {
    const { admin, memberId, start, deliver, balance } = await setUp();
    const { paid } = await start();
    await admin.ledger.waive.mutate({ memberId, amount: 7_50, reason: 'Was in hospital' });
    await deliver(signedEvent(COMPLETED, paid));
    expect(await balance()).toBe(-7_50);
    await expect(start()).rejects.toThrow('nothing to pay');
  });

  it('waits for a bank debit to clear, or to fail', async () => {
    const { start, deliver, balance } = await setUp();
    const [bounced, cleared] = [await start(), await start()];
    for (const { session } of [bounced, cleared]) await deliver(signedEvent(COMPLETED, session));
    expect([await cleared.state(), await balance()]).toEqual(['processing', 7_50]);
    await deliver(signedEvent('checkout.session.async_payment_failed', bounced.session));
    await deliver(signedEvent('checkout.session.async_payment_succeeded', cleared.paid));
    expect([await bounced.state(), await cleared.state(), await balance()]).toEqual([
      'failed',
      'paid',
      0,
    ]);
  });

  it.for([
    ['JPY', 500, 500, 0],
    ['ISK', 500, 50_000, 0],
    ['KWD', 1255, 1260, -5],
    ['HUF', 500_00, 50_000, 0],
    ['MGA', 500_25, 501, -75],
  ])('asks for %s %i as %i, and leaves %i', async ([currency, owed, asked, left]) => {
    const { start, deliver, balance } = await setUp({ currency, owed });
    const { paid } = await start();
    expect(paid).toMatchObject({ amount_total: asked, currency: currency.toLowerCase() });
    await deliver(signedEvent(COMPLETED, paid));
    expect(await balance()).toBe(left);
  });

  it('opens one page for a repeated request, gets past a passing fault, and explains the rest', async () => {
    const { stripe, start } = await setUp();
    stripe.nextReplies.push(stripeError(500, { type: 'api_error' }));
    await start({ requestId: 'one' });
    await start({ requestId: 'one' });
    expect(stripe.sessions.size).toBe(1);
    await expect(start({ amount: 10 })).rejects.toThrow('too little to pay by card');
    await expect(start({ amount: 7_51 })).rejects.toThrow('$7.50 or less');
    stripe.nextReplies.push(
      stripeError(
        429,
        { code: 'rate_limit', message: 'Too many requests' },
        { 'stripe-should-retry': 'false' },
      ),
    );
    await expect(start()).rejects.toThrow('Try again later, or pay at the desk');
  });

  it('says to pay at the desk without keys', async () => {
    const { admin } = await startTestServer();
    expect(await admin.payments.options.query()).toEqual({ online: false });
    await expect(admin.payments.start.mutate({ memberId: 'any' })).rejects.toThrow(
      'pay at the desk',
    );
  });
});
