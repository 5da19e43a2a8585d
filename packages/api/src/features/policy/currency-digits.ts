import type { Db } from '@carrel/db';
import { currencyCodes, isoDigits } from '@carrel/domain';
import { storedSettings } from '../../records';
import { raiseDoubt } from './digits-question';

// Version 0.1.0 stored no decimal places with a library, and asked Intl each time.

/** Every Intl gave these none, though ISO 4217 does. */
const WERE_WHOLE = 'AFN ALL IQD IRR KPW LAK LBP MGA MMK SLL SOS SYP YER'.split(' ');
/** Intl gave these 0 or 2, by the release of Node.js or of the browser. */
const IN_DOUBT = ['COP', 'HUF', 'IDR', 'PKR', 'RSD'];

function digitsShownSoFar(currency: string): number {
  if (WERE_WHOLE.includes(currency)) return 0;
  const isCertain = currencyCodes().includes(currency) && !IN_DOUBT.includes(currency);
  if (isCertain) return isoDigits(currency);
  const format = new Intl.NumberFormat('en', { style: 'currency', currency });
  return format.resolvedOptions().maximumFractionDigits ?? 2;
}

/** Fixes the decimal places of a library that has none stored, so that its amounts read as before. */
export async function ensureCurrencyDigits(db: Db): Promise<void> {
  const stored = await storedSettings.get(db);
  if (!stored?.currency || stored.currencyDigits !== undefined) return;
  await storedSettings.set(db, { ...stored, currencyDigits: digitsShownSoFar(stored.currency) });
  if (IN_DOUBT.includes(stored.currency)) await raiseDoubt(db, stored.maxDebt ?? 0);
}
