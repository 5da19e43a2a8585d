import type { CustomValues } from '../custom-fields/custom-field';
import type { Money } from '../money/money';
import { MINUTE, type Instant } from '../time/dates';

export const FORMATS = [
  'hardcover',
  'paperback',
  'ebook',
  'audiobook',
  'dvd',
  'magazine',
  'newspaper',
  'journal',
] as const;
export type Format = (typeof FORMATS)[number];

export const CONDITIONS = ['new', 'good', 'fair', 'worn', 'damaged'] as const;
export type Condition = (typeof CONDITIONS)[number];

export const COPY_STATUSES = [
  'available',
  'on_loan',
  'on_hold_shelf',
  'in_transit',
  'under_repair',
  'lost',
  'withdrawn',
] as const;
export type CopyStatus = (typeof COPY_STATUSES)[number];

/** What staff record about one lendable thing. */
export interface CopyDetails {
  barcode: string;
  format: Format;
  condition: Condition;
  price: Money | null;
  /** `YYYY-MM-DD`. */
  purchaseDate: string | null;
  callNumber: string | null;
  rack: string | null;
  shelf: string | null;
  /** A named collection, such as "Local history". */
  collection: string | null;
  /** Which issue of a periodical, or which volume of a set. */
  issue: string | null;
  referenceOnly: boolean;
  rare: boolean;
  /** Where the borrower of a licence seat reads or listens. Nobody else may see it. */
  link: string | null;
  note: string | null;
}

export interface Copy extends CopyDetails {
  id: string;
  titleId: string;
  homeBranchId: string;
  /** Where it is, or where it left from while in transit. */
  currentBranchId: string;
  /** Where it is going while in transit. */
  destinationBranchId: string | null;
  status: CopyStatus;
  /** Its hold ended, and nobody has taken it off the hold shelf yet. */
  needsClearing: boolean;
  /** When it was last lent, returned or found. */
  lastSeenAt: Instant | null;
  /** Survives the erasure of reading history. */
  loanCount: number;
  /** No rule looks at these. */
  custom?: CustomValues | null;
}

export const BLANK_COPY: Omit<CopyDetails, 'barcode'> = {
  format: 'hardcover',
  condition: 'good',
  price: null,
  purchaseDate: null,
  callNumber: null,
  rack: null,
  shelf: null,
  collection: null,
  issue: null,
  referenceOnly: false,
  rare: false,
  link: null,
  note: null,
};

/** An ebook, or an audiobook with a link, is a licence seat and not a thing on a shelf. */
export function isDigital(copy: Pick<CopyDetails, 'format' | 'link'>): boolean {
  return copy.format === 'ebook' || (copy.format === 'audiobook' && copy.link !== null);
}

/** Whether the copy is part of the lending stock, wherever it is now. */
export function circulates(copy: Pick<Copy, 'status' | 'referenceOnly' | 'rare'>): boolean {
  const gone = copy.status === 'lost' || copy.status === 'withdrawn';
  return !gone && !copy.referenceOnly && !copy.rare;
}

/** News of an earlier scan never moves the time back, unless it was set by a clock that ran fast. */
export function lastSeen({ lastSeenAt }: Copy, scannedAt: Instant, now: Instant): Instant {
  return lastSeenAt !== null && lastSeenAt > scannedAt && scannedAt < now ? lastSeenAt : scannedAt;
}

/** Two scans of a copy this close together are one person scanning twice. */
export function isSameVisit(first: Instant, second: Instant): boolean {
  return Math.abs(Date.parse(second) - Date.parse(first)) <= MINUTE;
}
