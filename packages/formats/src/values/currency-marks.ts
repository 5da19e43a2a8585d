/** Names of whole units. Not `p`, `fils` or `k`, which change the amount. */
const WHOLE_UNITS = new Set(
  `rs re rp rm r kr kč zł ft lei лв руб грн tl fr sfr s q gs bs kd bd jd ro dt dh da ksh tk
  euro euros dollar dollars peso pesos pound pounds rupee rupees rupiah reais dinar dinars 元 円
  원`.split(/\s+/),
);
const SIGN = /^[a-z]{0,3}\p{Sc}[a-z]{0,3}$/iu;
const CODES = new Set(Intl.supportedValuesOf('currency'));
const SIDES = /\b(?:CR|DR)\b/g;

/** What stands around an amount's digits, without its sign, brackets and full stops. */
export function markIn(text: string): string {
  return text.replace(SIDES, '').replace(/\de[+-]\d|[^\p{L}\p{Sc}]/giu, '');
}

export function isWholeUnit(mark: string): boolean {
  if (mark === '¢') return false;
  return (
    mark === '' ||
    SIGN.test(mark) ||
    WHOLE_UNITS.has(mark.toLowerCase()) ||
    CODES.has(mark.toUpperCase())
  );
}

/** Only a code, or a sign that few currencies share, shows that for sure. */
export function isOtherCurrency(mark: string, currency: string): boolean {
  if (CODES.has(mark.toUpperCase())) return mark.toUpperCase() !== currency;
  const [sign] = /\p{Sc}/u.exec(mark) ?? [];
  const format = { style: 'currency', currency, currencyDisplay: 'narrowSymbol' } as const;
  return sign !== undefined && !(0).toLocaleString('en', format).includes(sign);
}
