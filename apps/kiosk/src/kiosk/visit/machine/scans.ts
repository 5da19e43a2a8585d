import { barcodeKey } from '@carrel/domain';
import type { Sound } from '@carrel/ui';
import type { Receipt } from '../../../shell/session';
import type { Outcome, Request, Scan } from './state';

/** An unknown publisher's barcode and a label are one book's when they come this close together. */
const LABEL_FOLLOWS_MS = 8000;
const LABEL_PRECEDES_MS = 3000;

export function isSameNumber(one: string, other: string): boolean {
  return barcodeKey(one) === barcodeKey(other);
}

export function isRefused({ outcome }: Scan): boolean {
  return outcome.state === 'refused';
}

/** A book that was not on loan is not returned by a scan. */
export function isDone({ outcome }: Scan): boolean {
  if (outcome.state === 'returned') return outcome.checkin.loanId !== null;
  return outcome.state === 'borrowed';
}

export function receiptOf(scan: Scan): Receipt | null {
  if (scan.outcome.state === 'borrowed') return scan.outcome.checkout.receipt;
  return scan.outcome.state === 'returned' && isDone(scan) ? scan.outcome.checkin.receipt : null;
}

export function refused(request: Request, phrase: string): Scan {
  return { ...request, outcome: { state: 'refused', trouble: { phrase } } };
}

export function soundOf(outcome: Outcome): Sound {
  if (outcome.state === 'refused') return 'refusal';
  if (outcome.state === 'borrowed') return 'success';
  if (outcome.state !== 'returned') return 'attention';
  const { bin, fine, loanId } = outcome.checkin;
  return bin === 'returns' && fine === 0 && loanId !== null ? 'success' : 'attention';
}

function isOfSameBook(product: Scan, label: Scan, areNeighbours: boolean): boolean {
  if (!product.productOf || label.productOf || product.kind !== label.kind) return false;
  if (label.title && product.productOf.length > 0)
    return product.productOf.includes(label.title.id);
  const gap = label.at - product.at;
  return areNeighbours && gap <= LABEL_FOLLOWS_MS && -gap <= LABEL_PRECEDES_MS;
}

/** Whether a publisher's barcode is on a book whose label has been scanned. */
export function isOnScannedBook(scans: Scan[], product: Scan): boolean {
  return scans.some((label, index) => isOfSameBook(product, label, index === 0));
}

/** A second scan changes nothing, so it must not take away what the first one did. */
function standing(scans: Scan[], scan: Scan): Scan {
  const before = scans.find(({ barcode }) => isSameNumber(barcode, scan.barcode));
  const isOutdone = before?.kind === scan.kind && isDone(before) && !isDone(scan);
  return isOutdone ? before : scan;
}

/** A label that is scanned again moves to the top. A refusal stays until its book is dealt with. */
export function withScan(scans: Scan[], scan: Scan): Scan[] {
  const isReplaced = (other: Scan, index: number): boolean =>
    isSameNumber(other.barcode, scan.barcode)
      ? other.kind === scan.kind || isRefused(other)
      : isOfSameBook(other, scan, index === 0);
  return [standing(scans, scan), ...scans.filter((other, index) => !isReplaced(other, index))];
}
