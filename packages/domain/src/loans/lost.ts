import type { Draft } from '../decision/draft';
import type { Money } from '../money/money';
import { chargeLoan, lowerLoanCharges } from '../money/post';
import { dateAt } from '../policy/policy';
import { phrase } from '../text/sentences';
import { daysBetween, type Instant } from '../time/dates';
import { closeLoan } from './close-loan';
import { aboutLoan, type Loan } from './loan';

/** The borrower owes the fine so far and the copy's price. */
export function loseLoan(draft: Draft, open: Loan): void {
  const ending = { at: draft.now, branchId: open.branchId, status: 'lost' } as const;
  const { loan } = closeLoan(draft, open, ending);
  const { price } = draft.copies.get(loan.copyId);
  if (loan.digital) return;
  chargeLoan(draft, loan, 'lost', price ?? draft.policy.settings.defaultReplacementPrice);
}

/**
 * A lost copy is back. Within the refund window its price comes off the borrower's account, once:
 * the loan stops being lost, so a second scan finds nothing to settle.
 */
export function settleFoundCopy(
  draft: Draft,
  copyId: string,
  branchId: string,
  at: Instant,
): { loan: Loan | undefined; credited: Money } {
  const [lost] = draft.loans.where((loan) => loan.copyId === copyId && loan.status === 'lost');
  if (!lost) return { loan: undefined, credited: 0 };

  const endedOn = dateAt(draft.policy, branchId, at);
  const daysLost = daysBetween(lost.endedOn ?? endedOn, endedOn);
  const loan = draft.loans.update(lost.id, { status: 'returned', endedAt: at, endedOn });
  draft.emit({ type: 'loan.returned', ...aboutLoan(loan), branchId, data: { found: true } });

  if (loan.memberId === null || daysLost > draft.policy.settings.lostRefundDays) {
    return { loan, credited: 0 };
  }
  const note = phrase('Lost copy found');
  return { loan, credited: lowerLoanCharges(draft, loan, { category: 'lost', total: 0, note }) };
}
