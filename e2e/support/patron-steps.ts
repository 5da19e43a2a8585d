import type { Browser, Page } from 'playwright-core';
import { afterAll, beforeAll } from 'vitest';
import {
  startStripeStandIn,
  signedEvent,
} from '../../apps/server/src/payments/testing/stripe-stand-in';
import { launchBrowser } from './browser';

/** One browser for all of a file's tests. */
export function sharedBrowser(options?: Parameters<typeof launchBrowser>[0]): () => Browser {
  let browser: Browser;
  beforeAll(async () => {
    browser = await launchBrowser(options);
  });
  afterAll(() => browser.close());
  return () => browser;
}

export function press(page: Page, name: string | RegExp): Promise<void> {
  return page.getByRole('button', { name, exact: true }).click();
}

export function expectText(page: Page, text: string | RegExp): Promise<void> {
  return page.getByText(text).first().waitFor();
}

/** A stand-in for Stripe, the settings that point Carrel at it, and a payer who pays. */
export async function startCardPayments() {
  const { settings, sessions } = await startStripeStandIn();
  const lastSession = () => [...sessions.values()].at(-1)!;
  return {
    env: {
      STRIPE_API_URL: settings.apiUrl,
      STRIPE_SECRET_KEY: settings.secretKey,
      STRIPE_WEBHOOK_SECRET: settings.webhookSecret,
    },
    lastSession,
    /** By a bank debit, which is yet to clear. */
    async debit(libraryUrl: string) {
      const completed = signedEvent('checkout.session.completed', lastSession());
      await fetch(`${libraryUrl}/webhooks/stripe`, completed);
    },
    async pay(libraryUrl: string) {
      const paid = { ...lastSession(), payment_status: 'paid' };
      await fetch(`${libraryUrl}/webhooks/stripe`, signedEvent('checkout.session.completed', paid));
    },
  };
}
