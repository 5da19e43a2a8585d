import {
  prepareZXingModule,
  readBarcodes,
  type ReaderOptions,
  type ReadInputBarcodeFormat,
} from 'zxing-wasm/reader';
import { toPixels, type Picture, type Pixels } from './picture';
import type { LinearSymbology, RawRead, Symbology } from './read';

/** A URL, or the bytes. Left alone, the library would fetch its code from a public CDN. */
export type ZxingCode = string | ArrayBuffer;

/** Plain `Code39` would also rewrite a label as Code 32, PZN or full ASCII. */
const FORMATS: Record<Symbology, ReadInputBarcodeFormat> = {
  // not translated: the decoder’s name for it
  codabar: 'Codabar',
  code39: 'Code39Std',
  code93: 'Code93',
  code128: 'Code128',
  ean13: 'EAN13',
  itf: 'ITF',
  // not translated: the decoder’s name for it
  telepen: 'Telepen',
  qr: 'QRCodeModel2',
};

/** By the letter in a read's identifier, from ISO/IEC 15424. */
const SYMBOLOGIES: Record<string, Symbology> = {
  A: 'code39',
  B: 'telepen',
  C: 'code128',
  E: 'ean13',
  F: 'codabar',
  G: 'code93',
  I: 'itf',
  Q: 'qr',
};

const [BLACK, WHITE] = [255 << 24, -1];

export async function loadZxing(code: ZxingCode): Promise<void> {
  const overrides = typeof code === 'string' ? { locateFile: () => code } : { wasmBinary: code };
  await prepareZXingModule({ overrides, fireImmediately: true });
}

async function read(pixels: Pixels, options: ReaderOptions): Promise<RawRead[]> {
  // not translated: an option of the decoder
  const results = await readBarcodes(pixels as ImageData, { textMode: 'Plain', ...options });
  return results.flatMap(({ text, symbologyIdentifier }) => {
    const symbology = SYMBOLOGIES[symbologyIdentifier.charAt(1)];
    const isNumeric = symbology === 'telepen' && symbologyIdentifier !== ']B0';
    return symbology ? { text, symbology, isNumeric } : [];
  });
}

export function zxingReadsQr(picture: Picture): Promise<RawRead[]> {
  return read(toPixels(picture), {
    formats: [FORMATS.qr],
    tryInvert: false,
    maxNumberOfSymbols: 4,
  });
}

export function zxingReadsLine(bars: number[], wanted: LinearSymbology[]): Promise<RawRead[]> {
  const colours = new Int32Array(bars.length);
  for (let index = 0; index < bars.length; index += 1) colours[index] = bars[index] ? BLACK : WHITE;
  return read(
    { data: new Uint8ClampedArray(colours.buffer), width: bars.length, height: 1 },
    {
      formats: wanted.map((symbology) => FORMATS[symbology]),
      binarizer: 'FixedThreshold',
      minLineCount: 1,
      maxNumberOfSymbols: 1,
      tryInvert: false,
      tryRotate: false,
      tryDownscale: false,
    },
  );
}
