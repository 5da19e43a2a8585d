import { reviewPayments } from '@carrel/api/payments';
import { onlinePayments } from '@carrel/db/schema/payments';
import { addMillis, DAY, HOUR, toInstant } from '@carrel/domain';
import { describe, expect, it } from 'vitest';
import { startTestServer } from '../testing';
import { signedEvent, startStripeStandIn, stripeError } from './testing/stripe-stand-in';

const COMPLETED = 'checkout.session.completed';

async function setUp({ currency = 'USD', owed = 7_50 } = {}) {
  const stripe = await startStripeStandIn();
  const { apiUrl, secretKey, webhookSecret } = stripe.settings;
  let now = toInstant(Date.now());
  const { admin, url, library } = await startTestServer({
    clock: () => now,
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
  const processing = async () => (await admin.members.get.query({ memberId })).processing;
  function reviewAfter(millis) {
    now = addMillis(now, millis);
    return reviewPayments(library);
  }
  /** The payer finishes the page with a bank debit. */
  function debit({ session }) {
    Object.assign(session, { status: 'complete', payment_intent: { status: 'processing' } });
    return signedEvent(COMPLETED, session);
  }
  const paying = { start, deliver, debit, reviewAfter };
  return { stripe, admin, library, memberId, balance, processing, ...paying };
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

  it('takes a debit that is clearing off what can be paid online, until it fails', async () => {
    const { start, deliver, debit, processing } = await setUp();
    const first = await start({ amount: 5_00 });
    await deliver(debit(first));
    expect(await processing()).toBe(5_00);
    await expect(start({ amount: 2_51 })).rejects.toThrow('$2.50 or less');
    const rest = await start();
    expect(rest.session.amount_total).toBe(2_50);
    await deliver(debit(rest));
    await expect(start()).rejects.toThrow('$7.50 is still clearing');

    await deliver(signedEvent('checkout.session.async_payment_failed', first.session));
    await deliver(debit(first));
    expect([await first.state(), await processing()]).toEqual(['failed', 2_50]);
    expect((await start()).session.amount_total).toBe(5_00);
  });

  it('never leaves pages open for more than is owed', async () => {
    const { stripe, admin, memberId, start, reviewAfter } = await setUp();
    const open = () => [...stripe.sessions.values()].filter(({ status }) => status === 'open');
    const [part] = [await start({ amount: 5_00 }), await start({ amount: 2_50 })];
    expect(open()).toHaveLength(2);
    await Promise.allSettled([start(), start(), start()]);
    expect([open().length, await part.state()]).toEqual([1, 'expired']);

    await reviewAfter(0);
    expect(open()).toHaveLength(1);
    await admin.ledger.pay.mutate({ memberId, amount: 1_00 });
    await reviewAfter(0);
    expect(open()).toEqual([]);
  });

  it('opens no second page when the first was paid and its webhook is late, or Stripe is silent', async () => {
    const { stripe, start, balance } = await setUp();
    const { session } = await start();
    const busy = stripeError(429, { code: 'rate_limit' }, { 'stripe-should-retry': 'false' });
    stripe.nextReplies.push(busy, busy);
    await expect(start()).rejects.toThrow('Try again later');
    stripe.nextReplies.length = 0;

    Object.assign(session, { status: 'complete', payment_status: 'paid' });
    await expect(start()).rejects.toThrow('nothing to pay');
    expect([stripe.sessions.size, await balance()]).toEqual([1, 0]);
  });

  it('asks Stripe about payments that never report', async () => {
    const { admin, memberId, start, deliver, debit, reviewAfter, processing } = await setUp();
    const payments = [];
    for (const amount of [1_00, 2_00, 3_00, 1_50]) payments.push(await start({ amount }));
    const [cleared, bounced, stuck, unheard] = payments;
    for (const each of [cleared, bounced, stuck]) await deliver(debit(each));
    cleared.session.payment_status = 'paid';
    bounced.session.payment_intent.status = 'requires_payment_method';
    Object.assign(unheard.session, { status: 'complete', payment_status: 'paid' });

    await reviewAfter(7 * HOUR);
    const states = await Promise.all(payments.map(({ state }) => state()));
    expect(states).toEqual(['paid', 'failed', 'processing', 'paid']);
    const { items } = await admin.ledger.list.query({ memberId });
    expect(items.toSorted((a, b) => a.amount - b.amount)).toMatchObject([
      { amount: -1_50, reference: unheard.session.id },
      { amount: -1_00, reference: cleared.session.id },
      { kind: 'charge' },
    ]);
    expect(await processing()).toBe(3_00);
    await reviewAfter(30 * DAY);
    expect(await processing()).toBe(0);
  });

  it('posts money for a page whose id was never saved, and acknowledges none that it cannot post', async () => {
    const { library, start, deliver, balance } = await setUp();
    const { paid } = await start();
    await library.database.write((db) => db.update(onlinePayments).set({ sessionId: null }));
    expect([await deliver(signedEvent(COMPLETED, paid)), await balance()]).toEqual([200, 0]);
    expect(await library.database.read.select().from(onlinePayments)).toMatchObject([
      { state: 'paid', sessionId: paid.id },
    ]);

    // As after restoring a backup from before the page was opened.
    await library.database.write((db) => db.delete(onlinePayments));
    expect(await deliver(signedEvent(COMPLETED, paid))).toBe(500);
    const sale = { ...paid, success_url: 'https://shop.example/thanks' };
    expect(await deliver(signedEvent(COMPLETED, sale))).toBe(200);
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
