import type { Draft } from '../decision/draft';
import type { CheckinOutcome } from '../loans/checkin';
import type { CheckoutOutcome } from '../loans/checkout';
import type { Loan } from '../loans/loan';
import { recordCheckout } from './checkouts';
import { recordRenewal } from './renewals';
import type { MemberReport, Report, Trust } from './report';
import { recordReturn } from './returns';
import { CopyPast, type Sighting } from './sightings';
import { doubtClock } from './wrong-clocks';

export type AnyReport =
  (Report & { kind: 'checkin' }) | (MemberReport & { kind: 'checkout' | 'renewal' });

export type Recorded =
  | ({ kind: 'checkin' } & CheckinOutcome)
  | ({ kind: 'checkout' } & CheckoutOutcome)
  | { kind: 'renewal'; loan: Loan };

/**
 * Fits a report into its copy's past, so that loans and money come out as if it had arrived when it
 * happened. Where that takes a guess, it is refused. The draft must hold the copy's loans from
 * then on, with their borrowers' ledgers.
 */
export function recordReport(
  draft: Draft,
  report: AnyReport,
  sightings: Sighting[],
  trust: Trust = {},
): Recorded {
  const past = new CopyPast(draft, report.copyId, sightings);
  doubtClock(draft, past, report.kind, report);
  switch (report.kind) {
    case 'checkin':
      return { kind: 'checkin', ...recordReturn(draft, past, report, trust) };
    case 'checkout':
      return { kind: 'checkout', ...recordCheckout(draft, past, report, trust) };
    case 'renewal':
      return { kind: 'renewal', loan: recordRenewal(draft, past, report) };
  }
}
