import { isDigital, lastSeen } from '../catalog/copy';
import type { Draft } from '../decision/draft';
import { collectHolds, holdsMetBy } from '../holds/end-hold';
import { branchOf, dateAt } from '../policy/policy';
import { termsFor } from '../policy/terms';
import type { Instant } from '../time/dates';
import { dueAfter, nextReview, type Due } from './due-dates';
import type { Loan } from './loan';

export interface NewLoan {
  memberId: string;
  copyId: string;
  branchId: string;
  at: Instant;
  limit: number | null;
  /** Instead of the due date that the terms give. */
  due?: Due;
}

/** A new loan under today's terms. It is not stored, and the copy is left as it is. */
export function loanFor(draft: Draft, wanted: NewLoan): Loan {
  const { memberId, copyId, branchId, at, limit } = wanted;
  const { policy } = draft;
  const copy = draft.copies.get(copyId);
  const { titleId, format } = copy;
  const { tierId } = draft.members.get(memberId);
  const terms = termsFor(policy, { tierId, format, branchId });
  const lentOn = dateAt(policy, branchId, at);
  const due = wanted.due ?? dueAfter(branchOf(policy, branchId), lentOn, terms.loanDays);
  return {
    id: draft.newId(),
    memberId,
    copyId,
    titleId,
    branchId,
    tierId,
    format,
    digital: isDigital(copy),
    status: 'open',
    terms,
    limit,
    lentAt: at,
    lentOn,
    ...due,
    renewals: [],
    finePosted: 0,
    endedAt: null,
    endedOn: null,
    reviewAt: nextReview(policy, { branchId, dueOn: due.dueOn }, at),
  };
}

/** Records a loan that the rules have allowed, and collects the member's hold on that volume. */
export function openLoan(draft: Draft, wanted: NewLoan): Loan {
  const { memberId, copyId, branchId, at } = wanted;
  const loan = loanFor(draft, wanted);
  const copy = draft.copies.get(copyId);
  draft.copies.update(copyId, {
    status: 'on_loan',
    currentBranchId: branchId,
    destinationBranchId: null,
    needsClearing: false,
    lastSeenAt: lastSeen(copy, at, draft.now),
    loanCount: copy.loanCount + 1,
  });
  collectHolds(draft, holdsMetBy(draft, memberId, copy), copy);
  return draft.loans.put(loan);
}
