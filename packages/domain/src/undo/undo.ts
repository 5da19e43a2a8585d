import type { Draft } from '../decision/draft';
import { enforce, overridableRefusal, type Override, type Refusal } from '../decision/refusal';
import { aboutHold, isLive, type Hold } from '../holds/hold';
import { moveDeadline } from '../holds/move-deadline';
import { nextReview } from '../loans/due-dates';
import { aboutLoan, type Loan } from '../loans/loan';
import { moveDueDate } from '../loans/move-due-date';
import { debtOf, memberFacts } from '../members/member-rules';
import { formatMoney, type Money } from '../money/money';
import { post, postCorrection } from '../money/post';
import { closedSince, type ClosedDays } from '../policy/closed-days';
import { branchOf, dateAt } from '../policy/policy';
import { phrase, say } from '../text/sentences';
import type { Instant } from '../time/dates';
import { dependentsOf } from './dependents';
import type { Trace, UndoRecord } from './undo-record';

export interface UndoCommand {
  actionId: number;
  record: UndoRecord;
  /** When the action was done. */
  doneAt: Instant;
  reason?: string;
  override?: Override;
}

/** The loan's own record of a renewal has followed any closure since, and the trace has not. */
function beforeRenewal({ renewals }: Loan, before: Partial<Loan>): Partial<Loan> {
  const kept = before.renewals?.length ?? renewals.length;
  const undone = renewals[kept];
  if (!undone) return {};
  const { previousDueOn: dueOn, previousDueAt: dueAt } = undone;
  return { dueOn, dueAt, renewals: renewals.slice(0, kept) };
}

function restoreLoan(draft: Draft, { id, before }: Trace<Loan>): void {
  if (before === null) {
    draft.loans.update(id, { status: 'undone', endedAt: draft.now, reviewAt: null });
    return;
  }
  const current = draft.loans.get(id);
  const wasOpen = current.status === 'open';
  const loan = draft.loans.update(id, { ...before, ...beforeRenewal(current, before) });
  if (loan.status !== 'open') return;
  // Reminders already sent are not sent again; a licence seat past due must still return itself.
  const reviewAt = loan.digital ? draft.now : nextReview(draft.policy, loan, draft.now);
  draft.loans.update(id, { reviewAt, limit: wasOpen ? loan.limit : null });
}

function restoreHold(draft: Draft, { id, before }: Trace<Hold>): void {
  const current = draft.holds.get(id);
  const hold = draft.holds.update(id, { ...before, limit: isLive(current) ? current.limit : null });
  // Someone may have joined the queue at the rank that this hold had left.
  const queue = draft.queueOf(hold.titleId);
  if (queue.some((other) => other.id !== id && other.rank === hold.rank)) {
    for (const ahead of queue) {
      const isAhead = ahead.rank < hold.rank || ahead.id === id;
      if (isAhead) draft.holds.update(ahead.id, { rank: ahead.rank - 1 });
    }
  }
  if (hold.status === current.status) return;
  draft.emit({ type: 'hold.requeued', ...aboutHold(hold), data: { from: current.status } });
}

/** The ledger is never edited: each entry is answered by its opposite. */
function reverseEntry(draft: Draft, entryId: string): void {
  const entry = draft.ledger.get(entryId);
  if (entry.kind === 'charge') {
    postCorrection(draft, entry, entry.amount, phrase('Undone'));
    return;
  }
  const { memberId, category, branchId, chargeId } = entry;
  const loanId = chargeId && draft.ledger.get(chargeId).loanId;
  const posting = { memberId, category, branchId, loanId, note: phrase('Undone') };
  post(draft, { ...posting, kind: 'charge', amount: -entry.amount });
}

/** What is restored must not fall on a day that has been closed since the action. */
function avoidClosedDays(draft: Draft, { record, doneAt }: UndoCommand): void {
  const { policy } = draft;
  const closedAt = (branchId: string): ClosedDays =>
    closedSince(branchOf(policy, branchId), dateAt(policy, branchId, doneAt));
  for (const { id } of record.loans) moveDueDate(draft, id, closedAt(draft.loans.get(id).branchId));
  for (const { id } of record.holds) {
    moveDeadline(draft, id, closedAt(draft.holds.get(id).pickupBranchId));
  }
}

function debtOfBorrower(draft: Draft, loanId: string): Money {
  const { memberId, branchId } = draft.loans.get(loanId);
  return memberId === null ? 0 : debtOf(memberFacts(draft, memberId, branchId));
}

/**
 * Puts everything back, and returns the debt that this took from the borrowers. A posted fine that
 * goes back to accruing is still owed, and what one member comes to owe offsets no other's.
 */
function restore(draft: Draft, command: UndoCommand): Money {
  const { actionId, record } = command;
  const debts = record.loans.map(({ id }) => ({ id, before: debtOfBorrower(draft, id) }));
  for (const { id, before } of record.copies) draft.copies.update(id, before ?? {});
  for (const trace of record.holds) restoreHold(draft, trace);
  for (const trace of record.loans) restoreLoan(draft, trace);
  for (const entryId of record.entryIds) reverseEntry(draft, entryId);
  avoidClosedDays(draft, command);

  let total = 0;
  for (const { id, before } of debts) {
    const debtRemoved = Math.max(0, before - debtOfBorrower(draft, id));
    total += debtRemoved;
    draft.emit({
      type: 'loan.undone',
      ...aboutLoan(draft.loans.get(id)),
      reason: command.reason ?? command.override?.reason,
      data: { actionId, ...(debtRemoved > 0 && { debtRemoved }) },
    });
  }
  return total;
}

function reasonNeeded({ policy: { settings } }: Draft, amount: Money): Refusal {
  return overridableRefusal(
    'UNDO_NEEDS_REASON',
    say('Undoing this takes {amount} off what the member owes. Give a reason.', {
      amount: formatMoney(amount, settings, settings.locale),
    }),
    { amount },
  );
}

export interface UndoOutcome {
  /** Posted or accruing. */
  debtRemoved: Money;
  /** What stands in the way of the undo, or needs a reason or an override. */
  refusals: Refusal[];
}

/** Works an undo out on the draft, which must not be saved unless the refusals are dealt with. */
export function tryUndo(draft: Draft, command: UndoCommand): UndoOutcome {
  const refusals = dependentsOf(draft, command.record);
  if (refusals.some(({ overridable }) => !overridable)) return { debtRemoved: 0, refusals };
  const debtRemoved = restore(draft, command);
  const needsReason = debtRemoved > 0 && command.reason === undefined;
  if (needsReason) refusals.push(reasonNeeded(draft, debtRemoved));
  return { debtRemoved, refusals };
}

/** Reverses a checkout, return or renewal while nothing later depends on it. */
export function undo(draft: Draft, command: UndoCommand): void {
  enforce(tryUndo(draft, command).refusals, command.override);
}
