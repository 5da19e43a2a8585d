/**
 * What a camera can read. Code 39 and Telepen each have two readings of the same bars, so each
 * reading is a kind. `ean13` is the shop's barcode, UPC included; an ISBN is read without it.
 */
export const BARCODE_KINDS = [
  'codabar',
  'code39',
  'code39FullAscii',
  'code93',
  'code128',
  'itf',
  'telepenNumeric',
  'telepenAlpha',
  'qr',
  'ean13',
] as const;

export type BarcodeKind = (typeof BARCODE_KINDS)[number];
