import { BARCODE_KINDS, type BarcodeKind } from '@carrel/domain';
import { locate } from './locate';
import { locateQr } from './locate-qr';
import { toPicture, type Pixels } from './picture';
import { loadQuagga } from './quagga';
import type { RawRead, Read } from './read';
import { readRegions } from './read-region';
import { spell } from './spell';
import { loadZxing, zxingReadsQr, type ZxingCode } from './zxing';

export type FrameReader = (frame: Pixels, kinds?: readonly BarcodeKind[]) => Promise<Read[]>;

/**
 * Finds the stripes and QR codes in a frame, and reads them. Bars of a kind that is switched off
 * are still read, and then dropped, so that they cannot be taken for another kind.
 */
export async function loadFrameReader(zxingCode: ZxingCode): Promise<FrameReader> {
  const [quagga] = await Promise.all([loadQuagga(), loadZxing(zxingCode)]);

  return async (frame, kinds = BARCODE_KINDS) => {
    const picture = toPicture(frame);
    const qrCodes = kinds.includes('qr') ? locateQr(picture) : undefined;
    const spelled = (reads: RawRead[]): Read[] => reads.flatMap((read) => spell(read, kinds) ?? []);
    const inQr = spelled(qrCodes ? await zxingReadsQr(qrCodes) : []);
    const inBars = spelled(await readRegions(picture, locate(picture), quagga, inQr.length > 0));
    return [...inBars, ...inQr];
  };
}
