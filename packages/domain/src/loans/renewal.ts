import type { Draft } from '../decision/draft';
import { enforce, refuse, type Override } from '../decision/refusal';
import { accruingFine } from '../money/fines';
import type { Money } from '../money/money';
import { chargeLoan } from '../money/post';
import type { Instant } from '../time/dates';
import { dueAfterRenewal, nextReview, type Due } from './due-dates';
import { aboutLoan, type Loan } from './loan';
import { renewalRefusals, type RenewalOccasion } from './renewal-rules';

export interface RenewalOutcome {
  loan: Loan;
  /** The fine so far, which the renewal posted. */
  fine: Money;
}

export interface Extension {
  at: Instant;
  /** Instead of the due date that the terms give. */
  due?: Due;
  automatic?: boolean;
  /** The codes of the refusals that were set aside, and why. */
  overridden?: string[];
  reason?: string;
}

/** Records a renewal of an open loan, asking no rule, and posts the fine so far. */
export function extendLoan(draft: Draft, open: Loan, extension: Extension): RenewalOutcome {
  const { policy } = draft;
  const { at, automatic = false, overridden = [] } = extension;
  const due = extension.due ?? dueAfterRenewal(policy, open, at);
  const fine = accruingFine(policy, open, at);
  const renewal = { at, previousDueOn: open.dueOn, previousDueAt: open.dueAt, fine };
  const loan = draft.loans.update(open.id, {
    ...due,
    renewals: [...open.renewals, renewal],
    finePosted: open.finePosted + fine,
    reviewAt: nextReview(policy, { ...open, ...due }, at),
  });
  draft.emit({
    type: 'loan.renewed',
    ...aboutLoan(loan),
    reason: overridden.length > 0 ? extension.reason : null,
    data: { ...due, fine, automatic, ...(overridden.length > 0 && { overridden }) },
  });
  chargeLoan(draft, loan, 'overdue', fine);
  return { loan, fine };
}

export interface RenewalCommand extends RenewalOccasion {
  loanId: string;
  override?: Override;
}

export function renew(draft: Draft, command: RenewalCommand): RenewalOutcome {
  const { override, at = draft.now } = command;
  const open = draft.loans.get(command.loanId);
  if (open.status !== 'open') refuse('NOT_ON_LOAN', 'This is not on loan any more.');
  const overridden = enforce(renewalRefusals(draft, open, command), override);
  return extendLoan(draft, open, { at, overridden, reason: override?.reason });
}
