import type { Draft } from '../decision/draft';
import { brokenRules, enforce, type Override } from '../decision/refusal';
import { mayKeep } from '../holds/eligibility';
import { firstEligibleHold } from '../holds/queue';
import { memberFacts } from '../members/member-rules';
import { branchOf, tierOf } from '../policy/policy';
import type { Instant, LocalDate } from '../time/dates';
import { CHECKOUT_RULES, type CheckoutFacts } from './checkout-rules';
import { closeLoan } from './close-loan';
import { dueBy } from './due-dates';
import { aboutLoan, type Loan } from './loan';
import { openLoan } from './open-loan';

export interface CheckoutCommand {
  memberId: string;
  copyId: string;
  branchId: string;
  cardReplaced?: boolean;
  /** Return the copy from its last borrower, then lend it. */
  returnFirst?: boolean;
  override?: Override;
  /** When it really happened, if not now. */
  at?: Instant;
  /** A device has let the copy go already, perhaps with a due date of its own. */
  alreadyLeft?: { dueOn?: LocalDate };
}

export interface CheckoutOutcome {
  loan: Loan;
  /** The member had this copy already, and nothing changed. */
  alreadyOnLoan: boolean;
}

/** What stops even the recording of a loan that has already happened. */
const IMPOSSIBLE = new Set([
  'MEMBER_CLOSED',
  'COPY_ON_LOAN',
  'COPY_NOT_AVAILABLE',
  'COPY_HELD_FOR_ANOTHER',
  'COPY_HANDLED_SINCE',
]);

function checkoutFacts(draft: Draft, command: CheckoutCommand): CheckoutFacts {
  const copy = draft.copies.get(command.copyId);
  const returnFirst = copy.status === 'on_loan' && command.returnFirst === true;
  const held = draft.holdOn(copy.id);
  // The schedule may not yet have freed the copy from a hold whose membership has just ended.
  const stands = held && (held.memberId === command.memberId || mayKeep(draft, held, copy));
  const claim = stands ? held : undefined;
  return {
    ...memberFacts(draft, command.memberId, command.branchId, command.at),
    branchId: command.branchId,
    copy,
    cardReplaced: command.cardReplaced ?? false,
    claim: returnFirst ? firstEligibleHold(draft, copy) : claim,
    returnFirst,
    backdated: command.at !== undefined,
  };
}

export function checkOut(draft: Draft, command: CheckoutCommand): CheckoutOutcome {
  const { memberId, copyId, branchId, override } = command;
  const current = draft.openLoanOn(copyId);
  if (current?.memberId === memberId) return { loan: current, alreadyOnLoan: true };

  const facts = checkoutFacts(draft, command);
  const refusals = brokenRules(CHECKOUT_RULES, facts).map((each) =>
    command.alreadyLeft ? { ...each, overridable: !IMPOSSIBLE.has(each.code) } : each,
  );
  const overridden = enforce(refusals, override);

  const { at } = facts;
  if (current) closeLoan(draft, current, { at, branchId, offline: facts.backdated });
  const { maxLoans } = tierOf(draft.policy, facts.member.tierId);
  const limit = overridden.includes('LOAN_LIMIT_REACHED') ? null : maxLoans;
  const due = dueBy(branchOf(draft.policy, branchId), command.alreadyLeft?.dueOn);
  const loan = openLoan(draft, { memberId, copyId, branchId, at, limit, due });
  draft.emit({
    type: 'loan.opened',
    ...aboutLoan(loan),
    reason: overridden.length > 0 ? override?.reason : null,
    data: { dueOn: loan.dueOn, dueAt: loan.dueAt, ...(overridden.length > 0 && { overridden }) },
  });
  return { loan, alreadyOnLoan: false };
}
