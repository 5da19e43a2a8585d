import type { Override } from '../decision/refusal';
import type { Instant, LocalDate } from '../time/dates';

export const REPORT_KINDS = ['checkout', 'checkin', 'renewal'] as const;
export type ReportKind = (typeof REPORT_KINDS)[number];

/** What a device says was done with a copy while it had no server. */
export interface Report {
  copyId: string;
  branchId: string;
  at: Instant;
  /** Its name in the audit trail. */
  device: string | null;
  /** Which way the device's clock is known to have been wrong. A fast one's `at` is its arrival. */
  clock?: 'a little fast' | 'fast' | 'reset';
}

export interface MemberReport extends Report {
  memberId: string;
  cardReplaced?: boolean;
  /** The due date that the device gave the member. */
  dueOn?: LocalDate;
  /** A checkout of a copy that the member has already is meant as a renewal. */
  renews?: boolean;
}

/** How far a report is believed against the rules and the records. */
export interface Trust {
  override?: Override;
  /** Whoever had the copy at that time gave it up. */
  returnFirst?: boolean;
  /** The device may not be refused: limits, debt, blocks and an earlier loan do not stop its loan. */
  noBlock?: boolean;
  /** Staff have read the copy's story and say that it is true. Only the impossible is refused. */
  confirmed?: boolean;
}
