import { titles } from '@carrel/db/schema/catalog';
import { loans } from '@carrel/db/schema/circulation';
import { events } from '@carrel/db/schema/journal';
import { addDays, branchOf, endOfDay, startOfDay } from '@carrel/domain';
import { and, between, count, desc, eq, gte, inArray, ne, sql, type SQL } from 'drizzle-orm';
import { z } from 'zod';
import { equalsIfGiven, pageOf, type Input, type Page, type View } from '../../kernel';
import { titleBriefColumns, type TitleBrief } from '../../records';
import {
  dateRange,
  periodsOf,
  reportPaging,
  requireOrder,
  sumOf,
  type OverTime,
  type OverTimeInput,
  type Period,
} from './periods';

type Scope = Period & { branchId?: string };

interface Circulation {
  checkouts: number;
  returns: number;
  renewals: number;
}

export function lentIn({ from, to, branchId }: Scope): SQL | undefined {
  return and(
    between(loans.lentOn, from, to),
    ne(loans.status, 'undone'),
    equalsIfGiven(loans.branchId, branchId),
  );
}

/** By the day that it was handed in, at the branch that lent it. */
export function returnedIn({ from, to, branchId }: Scope): SQL | undefined {
  // Only the instant has an index. These bounds hold the dates in every time zone.
  const nearEnough = between(loans.endedAt, addDays(from, -1), addDays(to, 2));
  return and(
    nearEnough,
    between(loans.endedOn, from, to),
    eq(loans.status, 'returned'),
    equalsIfGiven(loans.branchId, branchId),
  );
}

async function countLoans({ db }: View, where: SQL | undefined): Promise<number> {
  return (await db.select({ loans: count() }).from(loans).where(where).get())?.loans ?? 0;
}

/** The times of the renewals that were undone. An undo names its action, and comes after it. */
async function undoneRenewals({ db }: View, since: string, branchId?: string): Promise<string[]> {
  const undos = await db
    .select({ data: events.data })
    .from(events)
    .where(and(gte(events.at, since), eq(events.type, 'loan.undone')));
  const actionIds = undos.map(({ data }) => Number(data.actionId));
  const times: string[] = [];
  for (let start = 0; start < actionIds.length; start += 500) {
    const isUndone = and(
      inArray(events.seq, actionIds.slice(start, start + 500)),
      eq(events.type, 'loan.renewed'),
      equalsIfGiven(events.branchId, branchId),
    );
    times.push(
      ...(await db.select({ at: events.at }).from(events).where(isUndone)).map(({ at }) => at),
    );
  }
  return times;
}

/** The database does the counting, a period at a time, so no rows reach the thread that lends. */
export async function circulationOverTime(
  view: View,
  input: OverTimeInput,
): Promise<OverTime<Circulation>> {
  const { branchId } = input;
  const { interval, periods: spans } = periodsOf(input);
  const { timeZone } = branchOf(view.policy, branchId);
  const undone = await undoneRenewals(view, startOfDay(input.from, timeZone), branchId);
  const periods: (Period & Circulation)[] = [];
  for (const span of spans) {
    const [start, end] = [startOfDay(span.from, timeZone), endOfDay(span.to, timeZone)];
    const renewed = await view.db
      .select({ times: count() })
      .from(events)
      .where(
        and(
          between(events.at, start, end),
          eq(events.type, 'loan.renewed'),
          equalsIfGiven(events.branchId, branchId),
        ),
      )
      .get();
    periods.push({
      ...span,
      checkouts: await countLoans(view, lentIn({ ...span, branchId })),
      returns: await countLoans(view, returnedIn({ ...span, branchId })),
      renewals: (renewed?.times ?? 0) - undone.filter((at) => at >= start && at <= end).length,
    });
  }
  const total = (name: keyof Circulation): number => sumOf(periods, (period) => period[name]);
  return {
    interval,
    periods,
    totals: {
      checkouts: total('checkouts'),
      returns: total('returns'),
      renewals: total('renewals'),
    },
  };
}

export const popularInput = z.object({ ...dateRange, ...reportPaging });

export function popularTitles(
  { db }: View,
  input: Input<typeof popularInput>,
): Promise<Page<{ title: TitleBrief; loans: number }>> {
  requireOrder(input);
  const lent = db
    .select({ titleId: loans.titleId, times: sql<number>`count(*)`.as('times') })
    .from(loans)
    .where(lentIn(input))
    .groupBy(loans.titleId)
    .as('lent');
  const query = db
    .select({ title: titleBriefColumns, loans: lent.times })
    .from(lent)
    .innerJoin(titles, eq(titles.id, lent.titleId))
    .orderBy(desc(lent.times), titles.sortKey, titles.id);
  return pageOf(query, input);
}
