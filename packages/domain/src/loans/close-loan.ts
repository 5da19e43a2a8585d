import type { Draft } from '../decision/draft';
import type { Json } from '../decision/events';
import { refuse } from '../decision/refusal';
import { accruingFine } from '../money/fines';
import type { Money } from '../money/money';
import { chargeLoan, lowerLoanCharges } from '../money/post';
import { dateAt } from '../policy/policy';
import { phrase } from '../text/sentences';
import type { Instant } from '../time/dates';
import { aboutLoan, type Loan } from './loan';

/** The loan as it stood at that time: a copy already in the book drop was never really renewed. */
export function withoutRenewalsAfter(loan: Loan, at: Instant): Loan {
  const renewals = loan.renewals.filter((renewal) => renewal.at <= at);
  const finePosted = renewals.reduce((sum, renewal) => sum + renewal.fine, 0);
  const firstVoid = loan.renewals.find((renewal) => renewal.at > at);
  if (!firstVoid) return { ...loan, finePosted };
  const { previousDueOn: dueOn, previousDueAt: dueAt } = firstVoid;
  return { ...loan, dueOn, dueAt, renewals, finePosted };
}

export function requireLentBy(loan: Loan, at: Instant): void {
  if (at >= loan.lentAt) return;
  refuse('RETURNED_BEFORE_LENT', 'That is before this loan began. Choose a later time.', {
    lentAt: loan.lentAt,
  });
}

/** What an event says of a return that happened before it was recorded. */
export function timingOf(draft: Draft, { at, offline }: ReturnTime): Record<string, Json> {
  return { ...(at !== draft.now && { backdatedTo: at }), ...(offline && { offline }) };
}

export interface ReturnTime {
  at: Instant;
  /** A device saw the copy then. Otherwise the copy is in hand now, whatever the time given. */
  offline?: boolean;
}

export interface ClosedLoan {
  loan: Loan;
  /** The fine for the loan's last period. */
  fine: Money;
  /** What was taken off fines posted earlier. */
  credited: Money;
}

export interface LoanEnding extends ReturnTime {
  branchId: string;
  status?: 'returned' | 'lost';
}

/** Ends an open loan and settles its overdue fine. Where the copy goes is up to the caller. */
export function closeLoan(draft: Draft, open: Loan, ending: LoanEnding): ClosedLoan {
  const { at, branchId, status = 'returned' } = ending;
  requireLentBy(open, at);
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
    data: { fine, ...timingOf(draft, ending) },
  });

  if (total >= open.finePosted) {
    chargeLoan(draft, loan, 'overdue', total - open.finePosted);
    return { loan, fine, credited: 0 };
  }
  const note = phrase('Return backdated');
  const credited = lowerLoanCharges(draft, loan, { category: 'overdue', total, note });
  return { loan, fine, credited };
}
