import { copies } from '@carrel/db/schema/catalog';
import { holdIsLive, holds, loans, offlineConflicts } from '@carrel/db/schema/circulation';
import { members } from '@carrel/db/schema/members';
import { branchOf, localDate, type LocalDate, type Money } from '@carrel/domain';
import { and, count, eq, isNotNull, isNull, lt, or, sql, type SQL } from 'drizzle-orm';
import type { SQLiteColumn, SQLiteTable } from 'drizzle-orm/sqlite-core';
import { equalsIfGiven, type View } from '../../kernel';
import { circulationOverTime, lentIn, returnedIn } from './circulation';
import { revenueOverTime } from './revenue';

interface AtBranch {
  branchId?: string;
}

async function countRows(
  { db }: View,
  table: SQLiteTable,
  ...conditions: (SQL | undefined)[]
): Promise<number> {
  return (
    (
      await db
        .select({ rows: count() })
        .from(table)
        .where(and(...conditions))
        .get()
    )?.rows ?? 0
  );
}

export interface Workload {
  pulls: number;
  onHoldShelf: number;
  toClear: number;
  transits: number;
  conflicts: number;
}

/** The lengths of the lists under `holds` and `offline`. */
export async function workload(view: View, { branchId }: AtBranch = {}): Promise<Workload> {
  const here = (column: SQLiteColumn): SQL | undefined => equalsIfGiven(column, branchId);
  const pulls = await view.db
    .select({ holds: count() })
    .from(holds)
    .innerJoin(copies, eq(copies.id, holds.pullCopyId))
    .where(and(holdIsLive, here(copies.currentBranchId)))
    .get();
  return {
    pulls: pulls?.holds ?? 0,
    onHoldShelf: await countRows(
      view,
      holds,
      holdIsLive,
      eq(holds.status, 'ready'),
      eq(holds.digital, false),
      here(holds.pickupBranchId),
    ),
    toClear: await countRows(
      view,
      copies,
      sql`${copies.needsClearing} = 1`,
      here(copies.currentBranchId),
    ),
    transits: await countRows(
      view,
      copies,
      isNotNull(copies.destinationBranchId),
      or(here(copies.destinationBranchId), here(copies.currentBranchId)),
    ),
    conflicts: await countRows(
      view,
      offlineConflicts,
      isNull(offlineConflicts.resolvedAt),
      here(offlineConflicts.branchId),
    ),
  };
}

/** How many loans have this time in each hour of the local clock. */
async function countByHour(
  { db }: View,
  time: SQLiteColumn,
  where: SQL | undefined,
  timeZone: string,
): Promise<number[]> {
  const minute = sql<string>`substr(${time}, 1, 16)`;
  const minutes = await db
    .select({ minute, loans: count() })
    .from(loans)
    .where(where)
    .groupBy(minute);
  const clock = new Intl.DateTimeFormat('en', { timeZone, hour: 'numeric', hourCycle: 'h23' });
  const hours = Array.from({ length: 24 }, () => 0);
  for (const row of minutes) {
    const hour = Number(clock.format(new Date(`${row.minute}Z`)));
    hours[hour] = (hours[hour] ?? 0) + row.loans;
  }
  return hours;
}

export interface Today {
  date: LocalDate;
  checkouts: number;
  returns: number;
  renewals: number;
  revenue: Money;
  /** From midnight, by the branch's clock. */
  hours: { hour: number; checkouts: number; returns: number }[];
  onLoan: number;
  overdue: number;
  holdsWaiting: number;
  /** Posted balances, without fines that are still accruing. */
  owed: Money;
}

export async function today(view: View, { branchId }: AtBranch = {}): Promise<Today> {
  const { timeZone } = branchOf(view.policy, branchId);
  const date = localDate(view.now, timeZone);
  const day = { from: date, to: date, branchId };
  const lent = await countByHour(view, loans.lentAt, lentIn(day), timeZone);
  const returned = await countByHour(view, loans.endedAt, returnedIn(day), timeZone);
  const isOpen = and(isNull(loans.endedAt), equalsIfGiven(loans.branchId, branchId));
  const debts = await view.db
    .select({ owed: sql<Money>`coalesce(sum(${members.balance}), 0)` })
    .from(members)
    .where(and(sql`${members.balance} > 0`, equalsIfGiven(members.homeBranchId, branchId)))
    .get();
  return {
    date,
    ...(await circulationOverTime(view, day)).totals,
    revenue: (await revenueOverTime(view, day)).totals.revenue,
    hours: lent.map((checkouts, hour) => ({ hour, checkouts, returns: returned[hour] ?? 0 })),
    onLoan: await countRows(view, loans, isOpen),
    overdue: await countRows(view, loans, isOpen, lt(loans.dueAt, view.now)),
    holdsWaiting: await countRows(
      view,
      holds,
      holdIsLive,
      eq(holds.status, 'waiting'),
      equalsIfGiven(holds.pickupBranchId, branchId),
    ),
    owed: debts?.owed ?? 0,
  };
}
