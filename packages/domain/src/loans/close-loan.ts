import type { Draft } from '../decision/draft';
import { refuse } from '../decision/refusal';
import { accruingFine } from '../money/fines';
import type { Money } from '../money/money';
import { chargeLoan, lowerLoanCharges } from '../money/post';
import { dateAt } from '../policy/policy';
import { phrase } from '../text/sentences';
import type { Instant } from '../time/dates';
import { aboutLoan, type Loan } from './loan';

/** The loan as it stood at that time: a copy already in the book drop was never really renewed. */
function withoutRenewalsAfter(loan: Loan, at: Instant): Loan {
  const firstVoid = loan.renewals.find((renewal) => renewal.at > at);
  if (!firstVoid) return loan;
  const renewals = loan.renewals.filter((renewal) => renewal.at <= at);
  return {
    ...loan,
    dueOn: firstVoid.previousDueOn,
    dueAt: firstVoid.previousDueAt,
    renewals,
    finePosted: renewals.reduce((sum, renewal) => sum + renewal.fine, 0),
  };
}

export interface ClosedLoan {
  loan: Loan;
  /** The fine for the loan's last period. */
  fine: Money;
  /** What was taken off fines posted earlier. */
  credited: Money;
}

export interface LoanEnding {
  at: Instant;
  branchId: string;
  status?: 'returned' | 'lost';
}

/** Ends an open loan and settles its overdue fine. Where the copy goes is up to the caller. */
export function closeLoan(draft: Draft, open: Loan, ending: LoanEnding): ClosedLoan {
  const { at, branchId, status = 'returned' } = ending;
  if (at < open.lentAt) {
    refuse('RETURNED_BEFORE_LENT', 'That is before this loan began. Choose a later time.', {
      lentAt: open.lentAt,
    });
  }
  const asItStood = withoutRenewalsAfter(open, at);
  const fine = accruingFine(draft.policy, asItStood, at);
  const total = asItStood.finePosted + fine;
  const loan = draft.loans.put({
    ...asItStood,
    status,
    finePosted: total,
    endedAt: at,
    endedOn: dateAt(draft.policy, branchId, at),
    reviewAt: null,
  });
  draft.emit({
    type: status === 'lost' ? 'loan.lost' : 'loan.returned',
    ...aboutLoan(loan),
    branchId,
    data: { fine, ...(at !== draft.now && { backdatedTo: at }) },
  });

  if (total >= open.finePosted) {
    chargeLoan(draft, loan, 'overdue', total - open.finePosted);
    return { loan, fine, credited: 0 };
  }
  const note = phrase('Return backdated');
  const credited = lowerLoanCharges(draft, loan, { category: 'overdue', total, note });
  return { loan, fine, credited };
}
