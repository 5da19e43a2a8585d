import type { Draft } from '../decision/draft';
import { refuse } from '../decision/refusal';
import { collectHolds, holdsMetBy } from '../holds/end-hold';
import { branchOf } from '../policy/policy';
import { say } from '../text/sentences';
import type { Instant, LocalDate } from '../time/dates';
import { dueBy, nextReview } from './due-dates';
import { aboutLoan, borrowerOf, type Loan } from './loan';
import { openLoan } from './open-loan';

export interface ExistingLoan {
  memberId: string;
  copyId: string;
  branchId: string;
  lentAt: Instant;
  dueOn?: LocalDate;
  renewalCount?: number;
}

function requireLendable(draft: Draft, { memberId, copyId, lentAt }: ExistingLoan): void {
  const { status } = draft.copies.get(copyId);
  if (status !== 'available' && draft.holdOn(copyId)?.memberId !== memberId) {
    refuse(
      'COPY_NOT_AVAILABLE',
      say(
        'The copy is {status, select, on_loan {on loan} on_hold_shelf {on hold shelf} ' +
          'in_transit {in transit} under_repair {under repair} lost {lost} other ' +
          '{withdrawn}}.',
        { status },
      ),
      { status },
    );
  }
  if (draft.members.get(memberId).status === 'closed') {
    refuse('MEMBER_CLOSED', 'This account is closed. Reopen it first.');
  }
  if (lentAt > draft.now) refuse('LENT_IN_FUTURE', 'The loan date has not come yet.');
}

/** Records a loan made in another system. The copy has already left, so no limit applies. */
export function carryOverLoan(draft: Draft, existing: ExistingLoan): Loan {
  const { memberId, copyId, branchId, lentAt, dueOn, renewalCount = 0 } = existing;
  requireLendable(draft, existing);
  const due = dueBy(branchOf(draft.policy, branchId), dueOn);
  const opened = openLoan(draft, { memberId, copyId, branchId, at: lentAt, limit: null, due });
  const renewal = { at: lentAt, previousDueOn: opened.dueOn, previousDueAt: opened.dueAt, fine: 0 };
  const loan = draft.loans.update(opened.id, {
    renewals: Array.from({ length: renewalCount }, () => renewal),
    // The old system sent the reminders up to now. A licence seat must still return itself.
    reviewAt: opened.digital ? draft.now : nextReview(draft.policy, opened, draft.now),
  });
  draft.emit({ type: 'loan.imported', ...aboutLoan(loan), data: { dueOn: loan.dueOn } });
  return loan;
}

/** Takes over an open loan of another Carrel library as it is. The copy has counted it already. */
export function restoreLoan(draft: Draft, loan: Loan): Loan {
  const { copyId, branchId } = loan;
  const memberId = borrowerOf(loan);
  requireLendable(draft, { ...loan, memberId });
  const copy = draft.copies.get(copyId);
  draft.copies.update(copyId, {
    status: 'on_loan',
    currentBranchId: branchId,
    destinationBranchId: null,
    needsClearing: false,
  });
  collectHolds(draft, holdsMetBy(draft, memberId, copy), copy);
  draft.emit({ type: 'loan.imported', ...aboutLoan(loan), data: { dueOn: loan.dueOn } });
  return draft.loans.put(loan);
}
