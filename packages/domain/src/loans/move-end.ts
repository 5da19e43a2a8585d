import type { Draft } from '../decision/draft';
import { accruingFine } from '../money/fines';
import type { Money } from '../money/money';
import { lowerLoanCharges } from '../money/post';
import { dateAt } from '../policy/policy';
import { phrase } from '../text/sentences';
import { daysBetween, type Instant } from '../time/dates';
import { requireLentBy, withoutRenewalsAfter, type ClosedLoan } from './close-loan';
import type { Loan } from './loan';

export interface NewEnd {
  at: Instant;
  branchId: string;
  /** When it was declared lost, if it ever was. Its fine stopped then. */
  lostAt?: Instant;
}

function refundPrice(draft: Draft, loan: Loan, { at, branchId, lostAt }: NewEnd): Money {
  if (lostAt === undefined) return 0;
  const { policy } = draft;
  const daysLost = daysBetween(dateAt(policy, loan.branchId, lostAt), dateAt(policy, branchId, at));
  if (daysLost > policy.settings.lostRefundDays) return 0;
  const note = phrase('Lost copy found');
  return lowerLoanCharges(draft, loan, { category: 'lost', total: 0, note });
}

/**
 * Gives a loan that has ended, or was lost, the time at which its copy really came back. Charges
 * only ever go down. A borrower who has been erased from the loan cannot be credited.
 */
export function moveEnd(draft: Draft, ended: Loan, end: NewEnd): ClosedLoan {
  const { at, branchId, lostAt } = end;
  requireLentBy(ended, at);
  const wasStillFined = lostAt === undefined || at < lostAt;
  const asItStood = withoutRenewalsAfter(ended, at);
  const fine = wasStillFined ? accruingFine(draft.policy, asItStood, at) : 0;
  const total = Math.min(ended.finePosted, wasStillFined ? asItStood.finePosted + fine : Infinity);
  const loan = draft.loans.put({
    ...asItStood,
    status: 'returned',
    finePosted: total,
    endedAt: at,
    endedOn: dateAt(draft.policy, branchId, at),
  });
  if (loan.memberId === null) return { loan, fine, credited: 0 };

  const lowering = { category: 'overdue', total, note: phrase('Return backdated') } as const;
  const offFine = total < ended.finePosted ? lowerLoanCharges(draft, loan, lowering) : 0;
  return { loan, fine, credited: offFine + refundPrice(draft, loan, end) };
}
