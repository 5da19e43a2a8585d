// The minor units of ISO 4217. Intl is no use for this: it gives the decimals that people usually
// write, and those differ between releases of Node.js and between browsers.
const CODES_BY_DIGITS = {
  0: 'BIF CLP DJF GNF ISK JPY KMF KRW PYG RWF UGX VND VUV XAF XOF XPF',
  2: `
    AED AFN ALL AMD ANG AOA ARS AUD AWG AZN BAM BBD BDT BGN BMD BND BOB BRL BSD BTN BWP BYN BZD
    CAD CDF CHF CNY COP CRC CUC CUP CVE CZK DKK DOP DZD EGP ERN ETB EUR FJD FKP GBP GEL GHS GIP
    GMD GTQ GYD HKD HNL HRK HTG HUF IDR ILS INR IRR JMD KES KGS KHR KPW KYD KZT LAK LBP LKR LRD
    LSL MAD MDL MGA MKD MMK MNT MOP MRU MUR MVR MWK MXN MYR MZN NAD NGN NIO NOK NPR NZD PAB PEN
    PGK PHP PKR PLN QAR RON RSD RUB SAR SBD SCR SDG SEK SGD SHP SLE SLL SOS SRD SSP STN SVC SYP
    SZL THB TJS TMT TOP TRY TTD TWD TZS UAH USD UYU UZS VES WST XCD XCG XDR XSU YER ZAR ZMW ZWG
    ZWL`,
  3: 'BHD IQD JOD KWD LYD OMR TND',
};

function digitsByCode(): Map<string, number> {
  const pairs = Object.entries(CODES_BY_DIGITS).flatMap(([digits, list]) => {
    const codes = list.trim().split(/\s+/);
    return codes.map((code) => [code, Number(digits)] as const);
  });
  return new Map(pairs);
}

export function currencyCodes(): string[] {
  return [...digitsByCode().keys()];
}

/** The decimal places that a library takes on with this currency. */
export function isoDigits(currency: string): number {
  return digitsByCode().get(currency) ?? 2;
}
