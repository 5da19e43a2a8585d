import { currentLocale } from '../i18n';

/** `a and b`, or `a or b`. */
export function addressList(
  addresses: string[],
  type: Intl.ListFormatType = 'conjunction',
): string {
  return new Intl.ListFormat(currentLocale(), { type }).format(addresses);
}
