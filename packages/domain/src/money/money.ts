/** Whole minor units of the library's currency: cents, pence, yen. Never a fraction. */
export type Money = number;

/** What an amount is counted in. A library's settings are one. */
export interface MoneyUnit {
  /** ISO 4217. */
  currency: string;
  /** Decimal places: with 2, the amount 1250 is 12.50. */
  currencyDigits: number;
}

/** The amount as a plain decimal, such as `12.50`, built without floating-point arithmetic. */
export function moneyToDecimal(amount: Money, { currencyDigits: digits }: MoneyUnit): string {
  const sign = amount < 0 ? '-' : '';
  const text = String(Math.abs(amount)).padStart(digits + 1, '0');
  if (digits === 0) return sign + text;
  return `${sign}${text.slice(0, -digits)}.${text.slice(-digits)}`;
}

/** Reads `12`, `12.5` or `12,50`. Null when it is no amount, or finer than the currency allows. */
export function parseMoney(text: string, { currencyDigits: digits }: MoneyUnit): Money | null {
  const parts = /^(-?)(\d{0,12})(?:[.,](\d*))?$/.exec(text.trim());
  if (!parts || !/\d/.test(text)) return null;
  const [, sign, whole, fraction = ''] = parts;
  // "1,000" is a thousand to some and one to others.
  const mayBeThousands = fraction.length === 3 && digits < 3;
  if (mayBeThousands || /[1-9]/.test(fraction.slice(digits))) return null;
  const amount = Number(`${whole}${fraction.slice(0, digits).padEnd(digits, '0')}`);
  return sign && amount > 0 ? -amount : amount;
}

/** With three decimal places `1,000` can be one dinar, but not where a comma marks thousands. */
export function parseTypedMoney(text: string, unit: MoneyUnit, locale: string): Money | null {
  const commaIsDecimal = (0.5).toLocaleString(locale).includes(',');
  return !commaIsDecimal && /,\d{3}$/.test(text.trim()) ? null : parseMoney(text, unit);
}

export function formatMoney(amount: Money, unit: MoneyUnit, locale = 'en'): string {
  const format = new Intl.NumberFormat(locale, {
    style: 'currency',
    currency: unit.currency,
    minimumFractionDigits: unit.currencyDigits,
    maximumFractionDigits: unit.currencyDigits,
  });
  return format.format(moneyToDecimal(amount, unit) as Intl.StringNumericLiteral);
}
