import type { BarcodeKind } from '@carrel/domain';
import { isIsbn, type RawRead, type Read, type Symbology } from './read';
import { spellCode39 } from './spell-code39';
import { spellTelepen } from './spell-telepen';

/** Shorter reads of the symbologies that have no check digit are mostly noise or fragments. */
const MIN_LENGTH: Partial<Record<Symbology, number>> = { codabar: 4, code39: 3, itf: 6 };

/** One word as long as a UUID, or a short number in groups. */
const LABEL_IN_QR = /^([\w\-./$+#*]{1,36}|(?=.{1,24}$)[A-Z\d-]+( [\d-]+)+)$/i;
const WEB_ADDRESS = /\.[a-z]{2,}(\/|$)/i;

function textOf(raw: RawRead, kinds: readonly BarcodeKind[]): string | undefined {
  const { text, symbology } = raw;
  if (symbology === 'code39') return spellCode39(text, kinds);
  if (symbology === 'telepen') return spellTelepen(raw, kinds);
  if (symbology === 'ean13' && isIsbn(text)) return text;
  if (!kinds.includes(symbology)) return undefined;
  if (symbology === 'codabar') return text.replace(/^[A-D]|[A-D]$/gi, '');
  // A UPC is an EAN whose first digit is an unprinted zero.
  if (symbology === 'ean13') return text.replace(/^0(?=\d{12}$)/, '');
  if (symbology !== 'qr') return text;
  const trimmed = text.trim();
  return LABEL_IN_QR.test(trimmed) && !WEB_ADDRESS.test(trimmed) ? trimmed : undefined;
}

/**
 * A read as it is printed under the bars. Undefined when its kind is switched off, when the bars
 * could mean two things, and for a QR code that is no label.
 */
export function spell(raw: RawRead, kinds: readonly BarcodeKind[]): Read | undefined {
  const { symbology } = raw;
  const text = textOf(raw, kinds)?.replace(/\p{Cc}/gu, '') ?? '';
  return text.length >= (MIN_LENGTH[symbology] ?? 1) ? { text, symbology } : undefined;
}
