import {
  getCountries,
  isSupportedCountry,
  parsePhoneNumberFromString,
} from 'libphonenumber-js/min';

export const PHONE_COUNTRIES: string[] = getCountries();

/** A number as people write it, in E.164 form. Null when no text message could reach it. */
export function toE164(written: string | null, country: string): string | null {
  const number = parsePhoneNumberFromString(
    written ?? '',
    isSupportedCountry(country) ? country : undefined,
  );
  return number?.isPossible() && !number.ext ? number.number : null;
}
