export type Json = string | number | boolean | null | Json[] | { [key: string]: Json | undefined };

/** What the lending rules can cause. Other features add their own `subject.past_tense` types. */
export type CirculationEventType =
  | 'loan.opened'
  | 'loan.renewed'
  | 'loan.due_date_moved'
  | 'loan.returned'
  | 'loan.lost'
  | 'loan.imported'
  | 'loan.scanned_again'
  | 'loan.recorded_late'
  | 'loan.return_backdated'
  | 'loan.came_near_due'
  | 'loan.became_overdue'
  | 'loan.undone'
  | 'hold.placed'
  | 'hold.imported'
  | 'hold.sent'
  | 'hold.readied'
  | 'hold.came_near_expiry'
  | 'hold.deadline_moved'
  | 'hold.reinstated'
  | 'hold.displaced'
  | 'hold.collected'
  | 'hold.requeued'
  | 'hold.skipped'
  | 'hold.became_unfillable'
  | 'hold.paused'
  | 'hold.resumed'
  | 'hold.redirected'
  | 'hold.cancelled'
  | 'hold.expired'
  | 'copy.added'
  | 'copy.updated'
  | 'copy.routed'
  | 'copy.seen_earlier'
  | 'copy.status_changed'
  | 'ledger.charged'
  | 'ledger.paid'
  | 'ledger.waived'
  | 'ledger.corrected'
  | 'ledger.refunded'
  | 'member.suspended'
  | 'member.reinstated'
  | 'member.blocked'
  | 'member.unblocked'
  | 'member.closed'
  | 'member.reopened';

/**
 * Something that happened. Members and titles appear only in the id fields, never in `data`:
 * erasing reading history clears those fields.
 */
export interface LibraryEvent<Type extends string = `${string}.${string}`> {
  type: Type;
  memberId?: string | null;
  titleId?: string | null;
  copyId?: string | null;
  loanId?: string | null;
  holdId?: string | null;
  branchId?: string | null;
  /** Why staff overrode, waived, blocked or undid. */
  reason?: string | null;
  data?: Record<string, Json | undefined>;
}

export type CirculationEvent = LibraryEvent<CirculationEventType>;
