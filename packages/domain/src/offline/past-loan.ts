import type { Draft } from '../decision/draft';
import { refuse } from '../decision/refusal';
import { collectHolds, holdsMetBy } from '../holds/end-hold';
import { aboutLoan, type Loan } from '../loans/loan';
import { loanFor, type NewLoan } from '../loans/open-loan';
import { accruingFine } from '../money/fines';
import { formatMoney } from '../money/money';
import { chargeLoan } from '../money/post';
import { dateAt } from '../policy/policy';
import { say } from '../text/sentences';
import type { Instant } from '../time/dates';
import { withRenewalsAskedFor } from './renewals';
import type { Trust } from './report';
import type { CopyPast } from './sightings';

/**
 * Records a loan that was over before the server heard of it, and leaves the copy where it is.
 * Its member had no reminders and its true return may be yet to come, so a fine waits for staff.
 */
export function recordPastLoan(
  draft: Draft,
  past: CopyPast,
  wanted: Omit<NewLoan, 'limit'> & { endedAt: Instant },
  { confirmed }: Trust,
): Loan {
  const { policy } = draft;
  const { memberId, copyId, branchId, at, endedAt } = wanted;
  const copy = draft.copies.get(copyId);
  const lent = loanFor(draft, { ...wanted, limit: null });
  const renewed = withRenewalsAskedFor(policy, past, lent, endedAt);
  const fine = renewed.finePosted + accruingFine(policy, renewed, endedAt);
  if (fine > 0 && !confirmed) {
    const amount = formatMoney(fine, policy.settings, policy.settings.locale);
    const message = say(
      'This copy has come back since, and recording the loan would charge {amount}.',
      { amount },
    );
    refuse('PAST_LOAN_IS_FINED', message, { fine });
  }

  const loan = draft.loans.put({
    ...renewed,
    status: 'returned',
    finePosted: fine,
    endedAt,
    endedOn: dateAt(policy, branchId, endedAt),
    reviewAt: null,
  });
  draft.copies.update(copyId, { loanCount: copy.loanCount + 1 });
  const data = { lentAt: loan.lentAt, endedAt, fine };
  draft.emit({ type: 'loan.recorded_late', ...aboutLoan(loan), data });
  chargeLoan(draft, loan, 'overdue', fine);
  // They have had the book, so a hold that they had placed by then wants it no more.
  const met = holdsMetBy(draft, memberId, copy).filter(({ placedAt }) => placedAt <= at);
  collectHolds(draft, met, copy);
  return loan;
}
