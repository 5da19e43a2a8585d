import type { Draft } from '../decision/draft';
import { enforce, refuse, type Override } from '../decision/refusal';
import { accruingFine } from '../money/fines';
import type { Money } from '../money/money';
import { chargeLoan } from '../money/post';
import type { Policy } from '../policy/policy';
import type { Instant } from '../time/dates';
import { dueAfterRenewal, nextReview, type Due } from './due-dates';
import { aboutLoan, type Loan } from './loan';
import { renewalRefusals, type RenewalOccasion } from './renewal-rules';

export interface RenewalOutcome {
  loan: Loan;
  /** The fine so far, which the renewal posted. */
  fine: Money;
}

interface Extension {
  at: Instant;
  automatic?: boolean;
  /** The codes of the refusals that were set aside, and why. */
  overridden?: string[];
  reason?: string;
}

/** The loan after a renewal at that time, with the fine so far counted but not posted. */
export function renewedAt(policy: Policy, loan: Loan, at: Instant, given?: Due): Loan {
  const due = given ?? dueAfterRenewal(policy, loan, at);
  const fine = accruingFine(policy, loan, at);
  return {
    ...loan,
    ...due,
    renewals: [
      ...loan.renewals,
      { at, previousDueOn: loan.dueOn, previousDueAt: loan.dueAt, fine },
    ],
    finePosted: loan.finePosted + fine,
    reviewAt: nextReview(policy, { ...loan, ...due }, at),
  };
}

/** Records a renewal of an open loan, asking no rule, and posts the fine so far. */
export function extendLoan(draft: Draft, open: Loan, extension: Extension): RenewalOutcome {
  const { at, automatic = false, overridden = [] } = extension;
  const loan = draft.loans.put(renewedAt(draft.policy, open, at));
  const { dueOn, dueAt } = loan;
  const fine = loan.finePosted - open.finePosted;
  draft.emit({
    type: 'loan.renewed',
    ...aboutLoan(loan),
    reason: overridden.length > 0 ? extension.reason : null,
    data: { dueOn, dueAt, fine, automatic, ...(overridden.length > 0 && { overridden }) },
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
