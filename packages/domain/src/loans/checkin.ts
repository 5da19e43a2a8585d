import { lastSeen } from '../catalog/copy';
import { sendOutOfCirculation } from '../catalog/copy-status';
import type { Draft } from '../decision/draft';
import { refuse } from '../decision/refusal';
import { routeCopy } from '../holds/routing';
import type { Money } from '../money/money';
import type { Instant } from '../time/dates';
import { closeLoan, timingOf, type LoanEnding } from './close-loan';
import { aboutLoan, type Loan } from './loan';
import { settleFoundCopy } from './lost';
import { moveEnd } from './move-end';

export interface CheckinCommand {
  copyId: string;
  branchId: string;
  /** When it was really handed in (the book drop), if not now. */
  at?: Instant;
  /** A device saw it at that time, so it may have left again since. */
  offline?: boolean;
  /** It came back damaged: it goes to repair and fills no hold. */
  damaged?: boolean;
}

export interface CheckinOutcome {
  /** Undefined when the copy was not on loan. */
  loan: Loan | undefined;
  fine: Money;
  /** Charges taken off because the return was backdated or a lost copy came back. */
  credited: Money;
  wasLost: boolean;
}

/** Staff may scan a copy again because they forgot the book drop's date the first time. */
function backdateLastLoan(draft: Draft, copyId: string, ending: LoanEnding): CheckinOutcome {
  const { at, branchId } = ending;
  const since = draft.loans.where(
    (loan) => loan.copyId === copyId && loan.status === 'returned' && (loan.endedAt ?? at) > at,
  );
  const [last] = since;
  if (since.length !== 1 || !last?.memberId || last.lentAt > at || last.finePosted === 0) {
    return { loan: undefined, fine: 0, credited: 0, wasLost: false };
  }
  const moved = moveEnd(draft, last, ending);
  const data = { fine: moved.fine, ...timingOf(draft, ending) };
  draft.emit({ type: 'loan.return_backdated', ...aboutLoan(last), branchId, data });
  return { ...moved, wasLost: false };
}

function settleLoan(draft: Draft, copyId: string, ending: LoanEnding): CheckinOutcome {
  if (draft.copies.get(copyId).status === 'lost') {
    return { ...settleFoundCopy(draft, copyId, ending), fine: 0, wasLost: true };
  }
  const open = draft.openLoanOn(copyId);
  if (!open) return backdateLastLoan(draft, copyId, ending);
  return { ...closeLoan(draft, open, ending), wasLost: false };
}

/** Any scan at a returns point: it ends a loan, receives a transit or captures a pulled copy. */
export function checkIn(draft: Draft, command: CheckinCommand): CheckinOutcome {
  const { copyId, branchId, at = draft.now, offline } = command;
  const copy = draft.copies.get(copyId);
  const { status, titleId } = copy;
  if (at > draft.now) {
    refuse('RETURNED_IN_FUTURE', 'That time has not come yet. Choose now or an earlier time.');
  }
  if (status === 'withdrawn') {
    refuse('COPY_WITHDRAWN', 'This copy was withdrawn. Please hand it in at the desk.');
  }

  const ending = { at, branchId, offline };
  const outcome = settleLoan(draft, copyId, ending);
  const lastSeenAt = offline ? lastSeen(copy, at, draft.now) : draft.now;
  draft.copies.update(copyId, { currentBranchId: branchId, needsClearing: false, lastSeenAt });
  if (command.damaged) {
    draft.copies.update(copyId, { condition: 'damaged' });
    sendOutOfCirculation(draft, copyId, 'under_repair');
  } else if (status !== 'under_repair') {
    routeCopy(draft, copyId);
  }

  if (!outcome.loan || (status !== 'on_loan' && status !== 'lost')) {
    const data = { from: status, to: draft.copies.get(copyId).status, ...timingOf(draft, ending) };
    draft.emit({ type: 'copy.routed', titleId, copyId, branchId, data });
  }
  return outcome;
}
