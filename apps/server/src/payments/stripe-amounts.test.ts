import { expect, it } from 'vitest';
import { decimalOfStripeAmount, roundUpForStripe, toStripeAmount } from './stripe-amounts';

it.for([
  ['USD', 2, 1250, 1250, '12.50'],
  ['JPY', 0, 500, 500, '500'],
  ['ISK', 0, 500, 50_000, '500.00'],
  ['UGX', 0, 500, 50_000, '500.00'],
  ['KWD', 3, 1255, 1260, '1.260'],
  ['HUF', 2, 500_00, 50_000, '500.00'],
  ['HUF', 0, 500, 50_000, '500.00'],
  ['MGA', 2, 500_01, 501, '501'],
  ['MGA', 0, 500, 500, '500'],
  ['IQD', 3, 500_001, 50_001, '500.01'],
])(
  'gives Stripe %s with %i places %i as %i, and reads it back as %s',
  ([currency, currencyDigits, amount, atStripe, decimal]) => {
    const unit = { currency, currencyDigits };
    expect(toStripeAmount(roundUpForStripe(amount, unit), unit)).toBe(atStripe);
    expect(decimalOfStripeAmount(atStripe, currency)).toBe(decimal);
  },
);
