import type { Draft } from '../decision/draft';
import { moveDeadline, reinstateHold } from '../holds/move-deadline';
import { moveDueDate } from '../loans/move-due-date';
import type { ClosedDays } from './closed-days';

/** How many due dates and pickup deadlines moved, and how many members are told. */
export interface Moves {
  loans: number;
  holds: number;
  members: number;
}

/** Moves all of a branch's due dates and pickup deadlines off the days that it has closed. */
export function moveOffClosedDays(draft: Draft, branchId: string, isClosed: ClosedDays): Moves {
  const loans = draft.loans.where((loan) => loan.branchId === branchId);
  const holds = draft.holds
    .where((hold) => hold.pickupBranchId === branchId)
    // A copy goes back to the first who lost it.
    .toSorted((first, second) => compare(first.readyAt, second.readyAt));

  const movedLoans = loans.filter(({ id }) => moveDueDate(draft, id, isClosed));
  const reinstated = holds.filter(({ id }) => reinstateHold(draft, id, isClosed));
  const movedHolds = holds.filter(({ id }) => moveDeadline(draft, id, isClosed));

  // Notices gather events that lie close together, and there may be thousands.
  draft.events.sort((first, second) => compare(first.memberId, second.memberId));
  const news = draft.events.filter(({ type }) => type !== 'hold.requeued');
  return {
    loans: movedLoans.length,
    holds: reinstated.length + movedHolds.length,
    members: new Set(news.map(({ memberId }) => memberId)).size,
  };
}

function compare(first: string | null | undefined, second: string | null | undefined): number {
  const [a, b] = [first ?? '', second ?? ''];
  return Number(a > b) - Number(a < b);
}
