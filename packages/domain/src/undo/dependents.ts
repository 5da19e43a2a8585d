import { circulates, isDigital, type Copy } from '../catalog/copy';
import type { Draft } from '../decision/draft';
import { refusal, type Refusal, type RefusalDetails } from '../decision/refusal';
import { holdsMetBy } from '../holds/end-hold';
import { isLive, type Hold } from '../holds/hold';
import { holdLimitHasRoom, otherClaim } from '../holds/hold-rules';
import { holdFacts } from '../holds/place-hold';
import { loanLimitHasRoom } from '../loans/checkout-rules';
import type { Loan } from '../loans/loan';
import { memberFacts } from '../members/member-rules';
import { outstandingCharges } from '../money/ledger';
import { phrase, say } from '../text/sentences';
import { hasChangedSince, type Trace, type UndoRecord } from './undo-record';

const CAUSES = {
  lent_again: phrase('This cannot be undone: the copy has been lent again.'),
  copy_set_aside: phrase('This cannot be undone: the copy is set aside for a hold.'),
  loan_changed: phrase('This cannot be undone: the loan has been renewed or changed.'),
  loan_erased: phrase('This cannot be undone: the loan is no longer in the member’s history.'),
  account_closed: phrase('This cannot be undone: the account has been closed.'),
  format_changed: phrase('This cannot be undone: the copy’s format has been changed.'),
  hold_placed: phrase('This cannot be undone: the member has placed a hold on the title.'),
  copy_not_lendable: phrase(
    'This cannot be undone: the copy that was set aside can no longer be lent.',
  ),
  copy_moved_on: phrase('This cannot be undone: the copy that was set aside has moved on.'),
  hold_erased: phrase('This cannot be undone: the hold is no longer in the member’s history.'),
  title_claimed: phrase('This cannot be undone: the member has another loan or hold on the title.'),
  credit_refunded: phrase('This cannot be undone: the credit has been refunded.'),
  fine_settled: phrase('This cannot be undone: the fine has been paid or waived.'),
};

/** A refusal is stored under its request, so its details name no member and no ledger entry. */
function blocked(cause: keyof typeof CAUSES, details: RefusalDetails): Refusal[] {
  return [refusal('UNDO_BLOCKED', CAUSES[cause], { cause, ...details })];
}

function copyDependents(draft: Draft, trace: Trace<Copy>, record: UndoRecord): Refusal[] {
  const copy = draft.copies.get(trace.id);
  const { id: copyId, status } = copy;
  if (copy.loanCount !== trace.after.loanCount)
    return blocked('lent_again', { copyId, loanId: draft.openLoanOn(copyId)?.id ?? null });
  if (hasChangedSince(trace, copy)) {
    const message = say(
      'This cannot be undone: the copy is now {status, select, available {available} ' +
        'on_loan {on loan} on_hold_shelf {on hold shelf} in_transit {in transit} ' +
        'under_repair {under repair} lost {lost} other {withdrawn}}.',
      { status },
    );
    return [refusal('UNDO_BLOCKED', message, { cause: 'copy_status', copyId, status })];
  }
  const hold = draft.holdOn(copyId);
  const isAccountedFor = !hold || record.holds.some(({ id }) => id === hold.id);
  return isAccountedFor ? [] : blocked('copy_set_aside', { copyId, holdId: hold.id });
}

function loanDependents(draft: Draft, trace: Trace<Loan>): Refusal[] {
  const loan = draft.loans.get(trace.id);
  const { id: loanId, copyId, status } = loan;
  if (status !== trace.after.status) {
    const message = say(
      'This cannot be undone: the loan is now {status, select, open {open} returned {returned} lost {lost} other {undone}}.',
      { status },
    );
    return [refusal('UNDO_BLOCKED', message, { cause: 'loan_status', loanId, status })];
  }
  if (hasChangedSince(trace, loan)) return blocked('loan_changed', { loanId });
  if (loan.memberId === null) return blocked('loan_erased', { loanId });
  if (trace.before?.status === undefined) return [];

  const facts = memberFacts(draft, loan.memberId, loan.branchId);
  if (facts.member.status === 'closed') return blocked('account_closed', { loanId });
  if (trace.before.status !== 'open') return [];
  const copy = draft.copies.get(copyId);
  if (loan.digital !== isDigital(copy)) return blocked('format_changed', { copyId });
  const [hold] = holdsMetBy(draft, loan.memberId, copy);
  if (hold) return blocked('hold_placed', { holdId: hold.id });
  return [loanLimitHasRoom(facts) ?? []].flat();
}

function obstacleToSettingAside(
  draft: Draft,
  copyId: string,
  hold: Hold,
  record: UndoRecord,
): keyof typeof CAUSES | undefined {
  const copy = draft.copies.get(copyId);
  if (!circulates({ ...copy, status: 'available' })) return 'copy_not_lendable';
  if (hold.status !== 'in_transit' || record.copies.some(({ id }) => id === copyId)) return;
  // The action left it on its way, so nothing records where it has been since.
  const isStillComing = copy.destinationBranchId === hold.pickupBranchId && !draft.holdOn(copyId);
  return isStillComing ? undefined : 'copy_moved_on';
}

function holdDependents(draft: Draft, trace: Trace<Hold>, record: UndoRecord): Refusal[] {
  const hold = draft.holds.get(trace.id);
  const { id: holdId, status } = hold;
  if (hasChangedSince(trace, hold)) {
    const message = say(
      'This cannot be undone: a hold it changed is now {status, select, waiting {waiting}' +
        ' in_transit {in transit} ready {ready} collected {collected} cancelled {cancelled}' +
        ' other {expired}}.',
      { status },
    );
    return [refusal('UNDO_BLOCKED', message, { cause: 'hold_status', holdId, status })];
  }
  if (hold.memberId === null) return blocked('hold_erased', { holdId });
  const restored = { ...hold, ...trace.before };
  const { copyId } = restored;
  const obstacle = copyId && obstacleToSettingAside(draft, copyId, restored, record);
  if (obstacle) return blocked(obstacle, { holdId, copyId });
  if (isLive(hold) || !isLive(restored)) return [];

  const facts = holdFacts(draft, hold.memberId, hold);
  const otherLoans = facts.openLoans.filter(({ id }) => !record.loans.some((t) => t.id === id));
  const claim = otherClaim({ ...facts, openLoans: otherLoans });
  if (claim) {
    return blocked('title_claimed', 'dueOn' in claim ? { loanId: claim.id } : { holdId: claim.id });
  }
  if (facts.member.status === 'closed') return blocked('account_closed', { holdId });
  return [holdLimitHasRoom(facts) ?? []].flat();
}

function entryDependents(draft: Draft, entryId: string): Refusal[] {
  const entry = draft.ledger.get(entryId);
  const ledger = draft.ledgerOf(entry.memberId);
  const since = ledger.slice(ledger.indexOf(entry) + 1);
  const amount = Math.abs(entry.amount);
  if (entry.kind !== 'charge') {
    const wasPaidOut = since.some(({ kind }) => kind === 'refund');
    return wasPaidOut ? blocked('credit_refunded', { amount }) : [];
  }
  const isUntouched = outstandingCharges(ledger).get(entryId) === entry.amount;
  const wasSettled = since.some(({ kind, chargeId }) => kind === 'payment' || chargeId === entryId);
  return !isUntouched && wasSettled ? blocked('fine_settled', { amount }) : [];
}

/** Everything later that rests on the action, each said once. */
export function dependentsOf(draft: Draft, record: UndoRecord): Refusal[] {
  const refusals = [
    ...record.loans.flatMap((trace) => loanDependents(draft, trace)),
    ...record.copies.flatMap((trace) => copyDependents(draft, trace, record)),
    ...record.holds.flatMap((trace) => holdDependents(draft, trace, record)),
    ...record.entryIds.flatMap((entryId) => entryDependents(draft, entryId)),
  ];
  return [...new Map(refusals.map((each) => [each.message, each])).values()];
}
