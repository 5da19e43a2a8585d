import type { BarcodeKind } from '@carrel/domain';
import { t } from '../i18n';

export const BARCODE_KIND_NAMES: Record<BarcodeKind, string> = {
  codabar: t('Codabar'),
  code39: t('Code 39'),
  code39FullAscii: t('Code 39, full ASCII'),
  code93: t('Code 93'),
  code128: t('Code 128'),
  itf: t('Interleaved 2 of 5'),
  telepenNumeric: t('Telepen numeric'),
  telepenAlpha: t('Telepen alpha'),
  qr: t('QR code'),
  ean13: t('EAN-13 and UPC'),
};
