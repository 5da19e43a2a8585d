import { copies, titles } from '@carrel/db/schema/catalog';
import { holdIsLive, holds } from '@carrel/db/schema/circulation';
import { branchOf, endOfDay, type Instant } from '@carrel/domain';
import { and, desc, eq, lte, sql } from 'drizzle-orm';
import { z } from 'zod';
import { equalsIfGiven, pageOf, type Input, type Page, type View } from '../../kernel';
import { copyIsInStock, titleBriefColumns, type CopyRow, type TitleBrief } from '../../records';
import { SHELF_ORDER } from '../catalog';
import { atBranch, dateRange, reportPaging } from './periods';

export const queuesInput = z.object({ ...atBranch, ...reportPaging });

export interface Queue {
  title: TitleBrief;
  holds: number;
  /** Those that can be lent, wherever they are now. */
  copies: number;
  oldestPlacedAt: Instant;
}

/** Most holds to a copy first: these are the titles to buy more of. */
export function longQueues({ db }: View, input: Input<typeof queuesInput>): Promise<Page<Queue>> {
  const lendable = sql<number>`(select count(*) from copies where title_id = "holds"."title_id"
    and status not in ('lost', 'withdrawn') and reference_only = 0 and rare = 0)`;
  const queues = db
    .select({
      titleId: holds.titleId,
      waiting: sql<number>`count(*)`.as('waiting'),
      lendable: lendable.as('lendable'),
      oldest: sql<Instant>`min(${holds.placedAt})`.as('oldest'),
    })
    .from(holds)
    .where(
      and(
        holdIsLive,
        eq(holds.status, 'waiting'),
        equalsIfGiven(holds.pickupBranchId, input.branchId),
      ),
    )
    .groupBy(holds.titleId)
    .as('queues');
  const query = db
    .select({
      title: titleBriefColumns,
      holds: queues.waiting,
      copies: queues.lendable,
      oldestPlacedAt: queues.oldest,
    })
    .from(queues)
    .innerJoin(titles, eq(titles.id, queues.titleId))
    .orderBy(
      sql`1.0 * waiting / nullif(lendable, 0) desc nulls first`,
      desc(queues.waiting),
      titles.id,
    );
  return pageOf(query, input);
}

export const neverBorrowedInput = z.object({
  ...atBranch,
  ...reportPaging,
  /** Leaves out copies that were bought, or else added, after this day. */
  acquiredBy: dateRange.to.optional(),
});

const idleColumns = {
  id: copies.id,
  barcode: copies.barcode,
  format: copies.format,
  callNumber: copies.callNumber,
  rack: copies.rack,
  shelf: copies.shelf,
  homeBranchId: copies.homeBranchId,
  price: copies.price,
  purchaseDate: copies.purchaseDate,
  createdAt: copies.createdAt,
};

export type IdleCopy = Pick<CopyRow, keyof typeof idleColumns> & { title: TitleBrief };

/** In shelf order, for weeding. Copies that may not be lent are left out. */
export function neverBorrowed(
  { db, policy }: View,
  input: Input<typeof neverBorrowedInput>,
): Promise<Page<IdleCopy>> {
  const { acquiredBy, branchId } = input;
  const isOldEnough =
    acquiredBy &&
    sql`coalesce(${lte(copies.purchaseDate, acquiredBy)}, ${lte(copies.createdAt, endOfDay(acquiredBy, branchOf(policy, branchId).timeZone))})`;
  const query = db
    .select({ ...idleColumns, title: titleBriefColumns })
    .from(copies)
    .innerJoin(titles, eq(titles.id, copies.titleId))
    .where(
      and(
        eq(copies.loanCount, 0),
        copyIsInStock,
        eq(copies.referenceOnly, false),
        eq(copies.rare, false),
        equalsIfGiven(copies.homeBranchId, branchId),
        isOldEnough || undefined,
      ),
    )
    .orderBy(...SHELF_ORDER, copies.id);
  return pageOf(query, input);
}
