import { moneyToDecimal, type Money, type MoneyUnit } from '@carrel/domain';

// Stripe counts in hundredths unless it says otherwise, even where the currency has no such coin,
// as with ISK and UGX. So its unit may be coarser or finer than the library's.
const WHOLE_UNITS = 'BIF CLP DJF GNF JPY KMF KRW MGA PYG RWF VND VUV XAF XOF XPF'.split(' ');
const THOUSANDTHS = 'BHD JOD KWD OMR TND'.split(' ');

function stripeDigits(currency: string): number {
  if (WHOLE_UNITS.includes(currency)) return 0;
  return THOUSANDTHS.includes(currency) ? 3 : 2;
}

/** Stripe takes nothing finer than its unit, and thousandths only in tens. */
export function roundUpForStripe(amount: Money, { currency, currencyDigits }: MoneyUnit): Money {
  const finest = Math.min(2, stripeDigits(currency));
  const step = 10 ** Math.max(0, currencyDigits - finest);
  return Math.ceil(amount / step) * step;
}

/** The amount must have been rounded up. */
export function toStripeAmount(amount: Money, { currency, currencyDigits }: MoneyUnit): number {
  const extra = stripeDigits(currency) - currencyDigits;
  return extra >= 0 ? amount * 10 ** extra : amount / 10 ** -extra;
}

export function decimalOfStripeAmount(amount: number, currency: string): string {
  return moneyToDecimal(amount, { currency, currencyDigits: stripeDigits(currency) });
}
