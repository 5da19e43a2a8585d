import { prepareZXingModule, readBarcodes, type ReaderOptions } from 'zxing-wasm/reader';
import wasmUrl from 'zxing-wasm/reader/zxing_reader.wasm?url';
import { toRead, type Read, type Symbology } from './read';

const SYMBOLOGIES: Record<string, Symbology> = {
  // not translated: the decoder’s name for it
  Codabar: 'codabar',
  Code39: 'code39',
  Code128: 'code128',
  EANUPC: 'ean13',
  ITF: 'itf',
};

const COMMON: ReaderOptions = {
  // not translated: the decoder’s names for them
  formats: ['Codabar', 'Code39', 'Code128', 'EAN13', 'ITF'],
  // not translated: an option of the decoder
  textMode: 'Plain',
  tryInvert: false,
};

/** Left alone, the library would fetch its code from a public CDN. */
export async function loadZxing(): Promise<void> {
  await prepareZXingModule({ overrides: { locateFile: () => wasmUrl }, fireImmediately: true });
}

async function read(image: ImageData, options: ReaderOptions): Promise<Read[]> {
  const results = await readBarcodes(image, { ...COMMON, ...options });
  return results.flatMap(({ text, symbology }) => {
    const known = SYMBOLOGIES[symbology];
    return (known && toRead(text, known)) ?? [];
  });
}

export function zxingReadsPicture(image: ImageData): Promise<Read[]> {
  return read(image, { tryHarder: true, maxNumberOfSymbols: 4 });
}

export function zxingReadsLine(bars: Uint8Array): Promise<Read[]> {
  const pixels = Uint32Array.from(bars, (bar) => (bar ? 0xff000000 : 0xffffffff));
  return read(new ImageData(new Uint8ClampedArray(pixels.buffer), bars.length, 1), {
    binarizer: 'FixedThreshold',
    minLineCount: 1,
    tryRotate: false,
    tryDownscale: false,
  });
}
