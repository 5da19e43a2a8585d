import { isIsbn, type Read } from './decoding/read';

/** Two sightings agree when no more than this many frames lie between them. */
const MAX_FRAMES_BETWEEN = 4;
/** A label has left once it has been missing this long, and for this many frames. */
const GONE_AFTER_MS = 1500;
const GONE_AFTER_FRAMES = 4;
/** After this long, on a slow device or across other screens, two frames without it are enough. */
const LONG_GONE_MS = 4000;

interface Sighting {
  isScanned: boolean;
  missingFrames: number;
  seenAt: number;
}

/** Publishers print ISBNs and shop barcodes, and now and then a QR code as short as a label's. */
function rankOf({ text, symbology }: Read): number {
  if (symbology === 'ean13') return 1;
  if (symbology === 'qr') return isIsbn(text) ? 1 : 2;
  return 3;
}

/** A book often shows its publisher's barcode beside the library's label, which is the one meant. */
export function preferLabels(reads: Read[]): Read[] {
  const best = Math.max(...reads.map(rankOf));
  return reads.filter((read) => rankOf(read) === best);
}

/** Turns the reads of successive frames into scans: once two frames agree, and once a showing. */
export class FrameAgreement {
  private readonly sightings = new Map<string, Sighting>();

  /** Whether it was scanned and has not left since. */
  isInView(text: string): boolean {
    return this.sightings.get(text)?.isScanned === true;
  }

  /** @param at When the frame was taken, in milliseconds. */
  see(reads: Read[], at: number): string[] {
    const inView = new Set(reads.map(({ text }) => text));
    for (const [text, sighting] of this.sightings) {
      if (isGone(sighting, at)) this.sightings.delete(text);
      else if (!inView.has(text)) sighting.missingFrames += 1;
    }

    const meant = new Set(preferLabels(reads).map(({ text }) => text));
    const scans: string[] = [];
    for (const text of inView) {
      const before = this.sightings.get(text);
      this.sightings.set(text, { isScanned: before !== undefined, missingFrames: 0, seenAt: at });
      if (before?.isScanned === false && meant.has(text)) scans.push(text);
    }
    return scans;
  }
}

function isGone({ isScanned, missingFrames, seenAt }: Sighting, now: number): boolean {
  if (!isScanned) return missingFrames > MAX_FRAMES_BETWEEN;
  if (missingFrames >= 2 && now - seenAt >= LONG_GONE_MS) return true;
  return missingFrames >= GONE_AFTER_FRAMES && now - seenAt >= GONE_AFTER_MS;
}
