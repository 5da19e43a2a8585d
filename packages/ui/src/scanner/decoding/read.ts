export type LinearSymbology =
  'codabar' | 'code39' | 'code93' | 'code128' | 'ean13' | 'itf' | 'telepen';
export type Symbology = LinearSymbology | 'qr';

export interface Read {
  text: string;
  symbology: Symbology;
}

/** What the bars hold, before `spell` has made it the text that is printed under them. */
export interface RawRead extends Read {
  /** For Telepen: the bars can only be digits, and `text` is those digits. */
  isNumeric?: boolean;
}

export function isIsbn(text: string): boolean {
  return /^97[89]\d{10}$/.test(text);
}
