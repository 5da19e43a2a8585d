import { isDigital, isSameVisit } from '../catalog/copy';
import type { Draft } from '../decision/draft';
import { refuse } from '../decision/refusal';
import { checkIn, type CheckinOutcome } from '../loans/checkin';
import { requireLentBy, timingOf } from '../loans/close-loan';
import { endLoanAt } from './end-at';
import type { Report, Trust } from './report';
import type { CopyPast } from './sightings';

const NO_LOAN: CheckinOutcome = { loan: undefined, fine: 0, credited: 0, wasLost: false };

/** A return that ends no loan may be that of a later one, dated by a slow clock. */
function doubtUnexplained(past: CopyPast, { at }: Report): void {
  if (past.seen('in').some((seen) => seen.at < at && isSameVisit(seen.at, at))) return;
  const atStake = past.loansAfter(at).find((loan) => loan.status === 'open' || loan.finePosted > 0);
  if (atStake) requireLentBy(atStake, at);
}

/** The copy has moved on since, so only its past and the money change. */
function recordLateReturn(
  draft: Draft,
  past: CopyPast,
  report: Report,
  trust: Trust,
): CheckinOutcome {
  const { copyId, branchId, at } = report;
  const ended = past.loans().find((loan) => loan.status === 'returned' && loan.endedAt === at);
  if (ended) return { ...NO_LOAN, loan: ended };
  // Someone is being billed for a copy that may be lying in the bin.
  if (!trust.confirmed && past.loansAfter(at).some(({ status }) => status === 'lost')) {
    refuse('LOST_SINCE', 'This copy was lent again after that, and then declared lost.');
  }
  const loan = past.loanAt(at);
  if (loan) return { ...endLoanAt(draft, past, loan, report, trust), wasLost: false };

  if (!trust.confirmed) doubtUnexplained(past, report);
  const { titleId } = draft.copies.get(copyId);
  const data = timingOf(draft, { at, offline: true });
  draft.emit({ type: 'copy.seen_earlier', titleId, copyId, branchId, data });
  return NO_LOAN;
}

export function recordReturn(
  draft: Draft,
  past: CopyPast,
  report: Report,
  trust: Trust,
): CheckinOutcome {
  const { copyId, branchId, at } = report;
  const copy = draft.copies.get(copyId);
  if (isDigital(copy) && !trust.confirmed) {
    refuse(
      'COPY_IS_DIGITAL',
      'This is a digital copy. Its borrower can return it from their account.',
    );
  }
  // It ends no loan, and its time is no evidence of where the copy was.
  if (report.clock === 'fast' && copy.status === 'available') return NO_LOAN;
  // A copy that was declared lost from its borrower was in the bin all along, and counts as found.
  const isFound = copy.status === 'lost' && past.loanAt(at)?.status === 'lost';
  const isGone = copy.status === 'lost' || copy.status === 'withdrawn';
  const isGoneSince = isGone && !isFound && past.between('missing', at).length > 0;
  return isGoneSince || past.wasHandledAfter(at)
    ? recordLateReturn(draft, past, report, trust)
    : checkIn(draft, { copyId, branchId, at, offline: true });
}
