import type { Draft } from '../decision/draft';
import { enforce, type Override } from '../decision/refusal';
import { aboutHold, isLive, type Hold } from '../holds/hold';
import { nextReview } from '../loans/due-dates';
import { aboutLoan, type Loan } from '../loans/loan';
import { post, postCorrection } from '../money/post';
import { phrase } from '../text/sentences';
import { dependentsOf } from './dependents';
import type { Trace, UndoRecord } from './undo-record';

export interface UndoCommand {
  actionId: number;
  record: UndoRecord;
  reason?: string;
  override?: Override;
}

function restoreLoan(draft: Draft, { id, before }: Trace<Loan>): Loan {
  if (before === null) {
    return draft.loans.update(id, { status: 'undone', endedAt: draft.now, reviewAt: null });
  }
  const wasOpen = draft.loans.get(id).status === 'open';
  const loan = draft.loans.update(id, before);
  if (loan.status !== 'open') return loan;
  // Reminders already sent are not sent again; a licence seat past due must still return itself.
  const reviewAt = loan.digital ? draft.now : nextReview(draft.policy, loan, draft.now);
  return draft.loans.update(id, { reviewAt, limit: wasOpen ? loan.limit : null });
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

/** Reverses a checkout, return or renewal while nothing later depends on it. */
export function undo(draft: Draft, command: UndoCommand): void {
  const { actionId, record, override } = command;
  enforce(dependentsOf(draft, record), override);

  for (const { id, before } of record.copies) draft.copies.update(id, before ?? {});
  for (const trace of record.holds) restoreHold(draft, trace);
  for (const trace of record.loans) {
    const loan = restoreLoan(draft, trace);
    const reason = command.reason ?? override?.reason;
    draft.emit({ type: 'loan.undone', ...aboutLoan(loan), reason, data: { actionId } });
  }
  for (const entryId of record.entryIds) reverseEntry(draft, entryId);
}
