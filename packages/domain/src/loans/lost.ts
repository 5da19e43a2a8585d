import type { Draft } from '../decision/draft';
import type { Money } from '../money/money';
import { chargeLoan } from '../money/post';
import type { Policy } from '../policy/policy';
import { closeLoan, timingOf, type LoanEnding } from './close-loan';
import { aboutLoan, type Loan } from './loan';
import { moveEnd } from './move-end';

/** What losing the copy costs its borrower, besides any fine. A licence seat costs nothing. */
export function replacementCharge(policy: Policy, loan: Loan, price: Money | null): Money {
  return loan.digital ? 0 : (price ?? policy.settings.defaultReplacementPrice);
}

/** The borrower owes the fine so far and the copy's price. */
export function loseLoan(draft: Draft, open: Loan): void {
  const ending = { at: draft.now, branchId: open.branchId, status: 'lost' } as const;
  const { loan } = closeLoan(draft, open, ending);
  const { price } = draft.copies.get(loan.copyId);
  if (loan.digital) return;
  chargeLoan(draft, loan, 'lost', replacementCharge(draft.policy, loan, price));
}

/**
 * A lost copy is back. Within the refund window its price comes off the borrower's account, once:
 * the loan stops being lost, so a second scan finds nothing to settle.
 */
export function settleFoundCopy(
  draft: Draft,
  copyId: string,
  ending: LoanEnding,
): { loan: Loan | undefined; credited: Money } {
  const [lost] = draft.loans.where((loan) => loan.copyId === copyId && loan.status === 'lost');
  if (!lost) return { loan: undefined, credited: 0 };

  const { at, branchId } = ending;
  const { loan, credited } = moveEnd(draft, lost, { ...ending, lostAt: lost.endedAt ?? at });
  const data = { found: true, ...timingOf(draft, ending) };
  draft.emit({ type: 'loan.returned', ...aboutLoan(loan), branchId, data });
  return { loan, credited };
}
