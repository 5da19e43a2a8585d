import type { Instant } from '@carrel/domain';
import type { Api, Outputs } from '@carrel/ui';
import type { TitleBrief } from '../../catalog/cover';
import type { Receipt } from '../../shell/session';

/** A screen that a patron may be on the way to while showing their card. */
export type Goal =
  | { name: 'borrow'; barcode?: string }
  | { name: 'account' }
  | { name: 'search'; query?: string; titleId?: string; holdsAtOnce?: boolean };

export type Screen =
  | Goal
  | { name: 'home' | 'return' | 'finish' }
  | { name: 'found'; barcode: string; title: TitleBrief; issue: string | null }
  | { name: 'card'; goal: Goal }
  | { name: 'pin'; goal: Goal; card: string }
  | { name: 'goodbye'; note?: string };

export interface Patron {
  card: string;
  /** Present once the PIN has been checked. A card alone can only borrow. */
  member?: { name: string; api: Api };
}

/** A failed call, or the kiosk's own words, translated when shown. */
export type Trouble = { error: unknown } | { phrase: string };

export type Outcome =
  | { state: 'pending' }
  | { state: 'borrowed'; checkout: Outputs['circulation']['checkout'] }
  | { state: 'returned'; checkin: Outputs['circulation']['checkin'] }
  | { state: 'queued'; at: Instant }
  | { state: 'refused'; trouble: Trouble; title?: TitleBrief; issue?: string | null };

export interface Scan {
  kind: 'checkout' | 'checkin';
  barcode: string;
  outcome: Outcome;
}

export interface VisitState {
  /** Goes up each time the kiosk starts over. */
  number: number;
  screen: Screen;
  /** Why the last step on this screen did not work. */
  trouble?: Trouble;
  patron?: Patron;
  /** Newest first. */
  scans: Scan[];
  receipts: Receipt[];
}

export function receiptOf(outcome: Outcome): Receipt | null {
  if (outcome.state === 'borrowed') return outcome.checkout.receipt;
  return outcome.state === 'returned' ? outcome.checkin.receipt : null;
}

/** A label that is scanned again moves to the top. Refusals stay, or one could be missed. */
export function withScan(scans: Scan[], scan: Scan): Scan[] {
  const isReplaced = ({ kind, barcode }: Scan): boolean =>
    kind === scan.kind && barcode === scan.barcode;
  return [scan, ...scans.filter((other) => !isReplaced(other))];
}
