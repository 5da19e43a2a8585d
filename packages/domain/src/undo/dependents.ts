import { circulates, isDigital, type Copy } from '../catalog/copy';
import type { Draft } from '../decision/draft';
import { refusal, type Refusal } from '../decision/refusal';
import { isLive, type Hold } from '../holds/hold';
import { holdLimitHasRoom } from '../holds/hold-rules';
import { holdFacts } from '../holds/place-hold';
import { loanLimitHasRoom } from '../loans/checkout-rules';
import type { Loan } from '../loans/loan';
import { memberFacts } from '../members/member-rules';
import { outstandingCharges } from '../money/ledger';
import { phrase, say } from '../text/sentences';
import { hasChangedSince, type Trace, type UndoRecord } from './undo-record';

function blocked(message: string): Refusal[] {
  return [refusal('UNDO_BLOCKED', message)];
}

function copyDependents(draft: Draft, trace: Trace<Copy>, record: UndoRecord): Refusal[] {
  const copy = draft.copies.get(trace.id);
  if (copy.loanCount !== trace.after.loanCount)
    return blocked(phrase('This cannot be undone: the copy has been lent again.'));
  if (hasChangedSince(trace, copy))
    return blocked(
      say(
        'This cannot be undone: the copy is now {status, select, available {available} ' +
          'on_loan {on loan} on_hold_shelf {on hold shelf} in_transit {in transit} ' +
          'under_repair {under repair} lost {lost} other {withdrawn}}.',
        { status: copy.status },
      ),
    );
  const hold = draft.holdOn(copy.id);
  const isAccountedFor = !hold || record.holds.some(({ id }) => id === hold.id);
  return isAccountedFor
    ? []
    : blocked(phrase('This cannot be undone: the copy is set aside for a hold.'));
}

function loanDependents(draft: Draft, trace: Trace<Loan>): Refusal[] {
  const loan = draft.loans.get(trace.id);
  if (loan.status !== trace.after.status)
    return blocked(
      say(
        'This cannot be undone: the loan is now {status, select, open {open} returned {returned} lost {lost} other {undone}}.',
        { status: loan.status },
      ),
    );
  if (hasChangedSince(trace, loan))
    return blocked(phrase('This cannot be undone: the loan has been renewed or changed.'));
  if (loan.memberId === null)
    return blocked(phrase('This cannot be undone: the loan is no longer in the member’s history.'));
  if (trace.before?.status === undefined) return [];

  const facts = memberFacts(draft, loan.memberId, loan.branchId);
  if (facts.member.status === 'closed')
    return blocked(phrase('This cannot be undone: the account has been closed.'));
  if (trace.before.status !== 'open') return [];
  if (loan.digital !== isDigital(draft.copies.get(loan.copyId))) {
    return blocked(phrase('This cannot be undone: the copy’s format has been changed.'));
  }
  if (draft.liveHoldsOf(loan.memberId).some(({ titleId }) => titleId === loan.titleId)) {
    return blocked(phrase('This cannot be undone: the member has placed a hold on the title.'));
  }
  return [loanLimitHasRoom(facts) ?? []].flat();
}

function obstacleToSettingAside(
  draft: Draft,
  copyId: string,
  hold: Hold,
  record: UndoRecord,
): string | undefined {
  const copy = draft.copies.get(copyId);
  if (!circulates({ ...copy, status: 'available' }))
    return phrase('This cannot be undone: the copy that was set aside can no longer be lent.');
  if (hold.status !== 'in_transit' || record.copies.some(({ id }) => id === copyId)) return;
  // The action left it on its way, so nothing records where it has been since.
  const isStillComing = copy.destinationBranchId === hold.pickupBranchId && !draft.holdOn(copyId);
  return isStillComing
    ? undefined
    : phrase('This cannot be undone: the copy that was set aside has moved on.');
}

function holdDependents(draft: Draft, trace: Trace<Hold>, record: UndoRecord): Refusal[] {
  const hold = draft.holds.get(trace.id);
  if (hasChangedSince(trace, hold))
    return blocked(
      say(
        'This cannot be undone: a hold it changed is now {status, select, waiting {waiting}' +
          ' in_transit {in transit} ready {ready} collected {collected} cancelled {cancelled}' +
          ' other {expired}}.',
        { status: hold.status },
      ),
    );
  if (hold.memberId === null)
    return blocked(phrase('This cannot be undone: the hold is no longer in the member’s history.'));
  const restored = { ...hold, ...trace.before };
  const obstacle =
    restored.copyId && obstacleToSettingAside(draft, restored.copyId, restored, record);
  if (obstacle) return blocked(obstacle);
  if (isLive(hold) || !isLive(restored)) return [];

  const facts = holdFacts(draft, hold.memberId, hold);
  const otherLoans = facts.openLoans.filter(({ id }) => !record.loans.some((t) => t.id === id));
  const claims = [...otherLoans, ...facts.liveHolds];
  if (claims.some(({ titleId }) => titleId === hold.titleId)) {
    return blocked(
      phrase('This cannot be undone: the member has another loan or hold on the title.'),
    );
  }
  if (facts.member.status === 'closed')
    return blocked(phrase('This cannot be undone: the account has been closed.'));
  return [holdLimitHasRoom(facts) ?? []].flat();
}

function entryDependents(draft: Draft, entryId: string): Refusal[] {
  const entry = draft.ledger.get(entryId);
  const ledger = draft.ledgerOf(entry.memberId);
  const since = ledger.slice(ledger.indexOf(entry) + 1);
  if (entry.kind !== 'charge') {
    const wasPaidOut = since.some(({ kind }) => kind === 'refund');
    return wasPaidOut
      ? blocked(phrase('This cannot be undone: the credit has been refunded.'))
      : [];
  }
  const isUntouched = outstandingCharges(ledger).get(entryId) === entry.amount;
  const wasSettled = since.some(({ kind, chargeId }) => kind === 'payment' || chargeId === entryId);
  return !isUntouched && wasSettled
    ? blocked(phrase('This cannot be undone: the fine has been paid or waived.'))
    : [];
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
