import { holds, loanIsOpen, loans } from '@carrel/db/schema/circulation';
import {
  branchOf,
  formerHoursAfter,
  isNeverOpen,
  localDate,
  moveOffClosedDays,
  newlyClosed,
  startOfClosure,
  startOfDay,
  type Branch,
  type ClosedDays,
  type LocalDate,
  type Moves,
} from '@carrel/domain';
import { and, eq, gte, inArray, isNull, or, sql } from 'drizzle-orm';
import type { Tx, View } from '../../kernel';
import { applyRules, draftOf, Slice } from '../../records';

const NO_MOVES: Moves = { loans: 0, holds: 0, members: 0 };

function todayAt({ now }: View, { timeZone }: Branch): LocalDate {
  return localDate(now, timeZone);
}

/** The edited branch, remembering the hours that the edit replaces. */
export function withFormerHours(view: View, before: Branch, after: Branch): Branch {
  const formerHours = formerHoursAfter(before, after.weeklyHours, todayAt(view, after));
  return { ...after, ...(formerHours && { formerHours }) };
}

async function addLoans(
  view: View,
  slice: Slice,
  branch: Branch,
  isClosed: ClosedDays,
): Promise<void> {
  const { db } = view;
  const isOut = and(loanIsOpen, eq(loans.branchId, branch.id));
  const dates = await db.selectDistinct({ dueOn: loans.dueOn }).from(loans).where(isOut);
  const closed = dates.map(({ dueOn }) => dueOn).filter(isClosed);
  // A renewed loan remembers its earlier due dates, and they move too.
  const mayMove = or(inArray(loans.dueOn, closed), sql`${loans.renewals} <> '[]'`);
  const found = await db.select().from(loans).where(and(isOut, mayMove)).orderBy(loans.id);
  for (const loan of found) slice.loans.set(loan.id, loan);
}

async function addHolds(
  view: View,
  slice: Slice,
  branch: Branch,
  isClosed: ClosedDays,
): Promise<void> {
  const { timeZone } = branch;
  // A hold that expired before the branch was last open has had its next open day.
  const since = startOfDay(startOfClosure(branch, todayAt(view, branch)), timeZone);
  const isReady = and(isNull(holds.endedAt), eq(holds.status, 'ready'));
  const hasJustExpired = and(gte(holds.endedAt, since), eq(holds.status, 'expired'));
  const found = await view.db
    .select()
    .from(holds)
    .where(and(eq(holds.pickupBranchId, branch.id), or(isReady, hasJustExpired)));
  for (const hold of found) {
    const { memberId, expiresAt, titleId } = hold;
    if (!memberId || !expiresAt || !isClosed(localDate(expiresAt, timeZone))) continue;
    await slice.addHold(hold.id);
    if (hold.status === 'ready') continue;
    await slice.addTitle(titleId);
    await slice.addMember(memberId);
  }
}

interface Closure {
  slice: Slice;
  isClosed: ClosedDays;
}

/** What an edit closes, and the records on those days. The view's policy holds the edited branch. */
async function closureBy(view: View, before: Branch): Promise<Closure | undefined> {
  const after = branchOf(view.policy, before.id);
  const calendarOf = ({ weeklyHours, closedDates }: Branch): string =>
    JSON.stringify([weeklyHours, closedDates]);
  if (isNeverOpen(after) || calendarOf(before) === calendarOf(after)) return undefined;
  const isClosed = newlyClosed(before, after, todayAt(view, after));
  const slice = new Slice(view.db);
  await addLoans(view, slice, after, isClosed);
  await addHolds(view, slice, after, isClosed);
  return { slice, isClosed };
}

/** Call once a branch's edit is saved, with the branch as it was. */
export async function followCalendar(tx: Tx, before: Branch): Promise<Moves> {
  const after = branchOf(tx.policy, before.id);
  const closure = await closureBy(tx, before);
  if (!closure) return NO_MOVES;
  const { result } = await applyRules(tx, closure.slice, (draft) =>
    moveOffClosedDays(draft, after.id, closure.isClosed),
  );
  return result;
}

/** What saving the edited branch would move. */
export async function countMoves(view: View, edited: Branch): Promise<Moves> {
  const before = branchOf(view.policy, edited.id);
  const after = withFormerHours(view, before, edited);
  const branches = view.policy.branches.map((each) => (each === before ? after : each));
  const asIfSaved = { ...view, policy: { ...view.policy, branches } };
  const closure = await closureBy(asIfSaved, before);
  if (!closure) return NO_MOVES;
  return moveOffClosedDays(draftOf(asIfSaved, closure.slice), after.id, closure.isClosed);
}
