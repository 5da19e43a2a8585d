import { decode, preferLabels } from '@carrel/ui/scanner';
import Quagga from '@ericblade/quagga2';
import { readBarcodes } from 'zxing-wasm/reader';
import wasmUrl from 'zxing-wasm/reader/zxing_reader.wasm?url';
import { loadZxing } from '../../packages/ui/src/scanner/decoding/zxing';
import { copyOf, type Copy } from './copies';

type Decoder = (picture: Blob) => Promise<string | undefined>;

async function quaggaAlone(picture: Blob): Promise<string | undefined> {
  const src = URL.createObjectURL(picture);
  for (const locate of [true, false]) {
    const result = await Quagga.decodeSingle({
      src,
      locate,
      inputStream: { size: 800 },
      decoder: {
        readers: [
          'code_128_reader',
          'ean_reader',
          'code_39_reader',
          'codabar_reader',
          'i2of5_reader',
        ],
      },
    });
    const { code, format } = result?.codeResult ?? {};
    if (!code) continue;
    if (format === 'codabar') return code.slice(1, -1);
    return format === 'ean_13' ? code.replace(/^0/, '') : code.replace(/\p{Cc}/gu, '');
  }
  return undefined;
}

async function zxingAlone(picture: Blob): Promise<string | undefined> {
  await loadZxing(wasmUrl);
  const bitmap = await createImageBitmap(picture);
  const context = new OffscreenCanvas(bitmap.width, bitmap.height).getContext('2d');
  if (!context) throw new Error('This browser has no canvas.');
  context.drawImage(bitmap, 0, 0);
  const [read] = await readBarcodes(context.getImageData(0, 0, bitmap.width, bitmap.height), {
    formats: ['Codabar', 'Code39', 'Code93', 'Code128', 'EAN13', 'ITF', 'Telepen', 'QRCode'],
    textMode: 'Plain',
    tryInvert: false,
  });
  if (read?.symbology === 'Codabar') return read.text.slice(1, -1);
  if (read?.symbology === 'EANUPC') return read.text.replace(/^0(?=\d{12}$)/, '');
  return read?.text.replace(/\p{Cc}/gu, '');
}

async function shipped(picture: Blob): Promise<string | undefined> {
  return preferLabels(await decode(await createImageBitmap(picture)))[0]?.text;
}

const DECODERS: Record<string, Decoder> = {
  'Quagga2 alone': quaggaAlone,
  'zxing-wasm alone': zxingAlone,
  Carrel: shipped,
};

export interface Attempt {
  text: string;
  ms: number;
}

async function attempt(decoder: string, base64: string, copy: Copy): Promise<Attempt> {
  const file = new Blob([Uint8Array.from(atob(base64), (byte) => byte.charCodeAt(0))]);
  const picture = await copyOf(file, copy);
  const start = performance.now();
  const text = (await DECODERS[decoder]?.(picture)) ?? '';
  return { text, ms: performance.now() - start };
}

declare global {
  interface Window {
    attempt: typeof attempt;
  }
}
window.attempt = attempt;
