import { copies, titles } from '@carrel/db/schema/catalog';
import { holdIsLive, holds } from '@carrel/db/schema/circulation';
import { members } from '@carrel/db/schema/members';
import {
  dateAt,
  estimatedWaitDays,
  queuePosition,
  skipReason,
  type Copy,
  type Hold,
  type SkipReason,
} from '@carrel/domain';
import { and, asc, desc, eq, gte, isNotNull, isNull, or, sql, type SQL } from 'drizzle-orm';
import { z } from 'zod';
import {
  equalsIfGiven,
  id,
  isStaff,
  mapPage,
  memberIdFor,
  pageOf,
  paging,
  type Input,
  type Page,
  type Paging,
  type View,
} from '../../kernel';
import { draftOf, Slice, titleBriefColumns, type TitleBrief } from '../../records';
import { SHELF_ORDER, type BranchListInput } from '../catalog';
import { holdNotFound } from './commands';

const copyColumns = {
  id: copies.id,
  barcode: copies.barcode,
  format: copies.format,
  issue: copies.issue,
  currentBranchId: copies.currentBranchId,
  callNumber: copies.callNumber,
  rack: copies.rack,
  shelf: copies.shelf,
};

export interface HoldView extends Omit<Hold, 'rank' | 'limit' | 'reviewAt' | 'pullCopyId'> {
  title: TitleBrief;
  memberName: string | null;
  card: string | null;
  /** The copy set aside for it, or the one to fetch for it. */
  copy: Pick<Copy, keyof typeof copyColumns> | null;
  /** 1 is next. Null unless it is waiting, and on the pull list. */
  position: number | null;
  estimatedWaitDays: number | null;
  /** Why copies pass it by while it waits. */
  skipped: SkipReason | null;
}

export async function holdViews(
  { db }: View,
  where: SQL | undefined,
  order: SQL[],
  page: Paging,
): Promise<Page<HoldView>> {
  const query = db
    .select({
      hold: holds,
      title: titleBriefColumns,
      copy: copyColumns,
      memberName: members.name,
      card: members.card,
    })
    .from(holds)
    .innerJoin(titles, eq(titles.id, holds.titleId))
    .leftJoin(copies, eq(copies.id, sql`coalesce(${holds.copyId}, ${holds.pullCopyId})`))
    .leftJoin(members, eq(members.id, holds.memberId))
    .where(where)
    .orderBy(...order, holds.id);
  return mapPage(await pageOf(query, page), ({ hold, ...named }) => {
    const { rank: _rank, limit: _limit, reviewAt: _reviewAt, pullCopyId: _pull, ...shown } = hold;
    return { ...shown, ...named, position: null, estimatedWaitDays: null, skipped: null };
  });
}

export async function withPlaces(view: View, page: Page<HoldView>): Promise<Page<HoldView>> {
  const slice = new Slice(view.db);
  const waiting = page.items.filter(({ status }) => status === 'waiting');
  for (const titleId of new Set(waiting.map((hold) => hold.titleId))) await slice.addTitle(titleId);
  const draft = draftOf(view, slice);
  return mapPage(page, (item) => {
    const hold = slice.holds.get(item.id);
    if (!hold) return item;
    return {
      ...item,
      position: queuePosition(draft, hold),
      estimatedWaitDays: estimatedWaitDays(draft, hold),
      skipped: skipReason(draft, hold),
    };
  });
}

export const listHoldsInput = z.object({
  ...paging,
  memberId: id.optional(),
  status: z.enum(['live', 'ended']).default('live'),
});

export async function listHolds(
  view: View,
  input: Input<typeof listHoldsInput>,
): Promise<Page<HoldView>> {
  const own = eq(holds.memberId, memberIdFor(view.actor, input.memberId));
  if (input.status === 'ended') {
    return holdViews(view, and(own, isNotNull(holds.endedAt)), [desc(holds.endedAt)], input);
  }
  const readyFirst = sql`${holds.expiresAt} nulls last`;
  return withPlaces(view, await holdViews(view, and(own, holdIsLive), [readyFirst], input));
}

export async function getHold(view: View, { holdId }: { holdId: string }): Promise<HoldView> {
  const owner = isStaff(view.actor) ? undefined : memberIdFor(view.actor, undefined);
  const where = and(eq(holds.id, holdId), equalsIfGiven(holds.memberId, owner));
  const { items } = await withPlaces(view, await holdViews(view, where, [], { limit: 1 }));
  return items[0] ?? holdNotFound();
}

export const queueInput = z.object({ ...paging, titleId: id });

export async function listQueue(
  view: View,
  input: Input<typeof queueInput>,
): Promise<Page<HoldView>> {
  const where = and(eq(holds.titleId, input.titleId), holdIsLive);
  return withPlaces(view, await holdViews(view, where, [asc(holds.rank)], input));
}

/** So that nobody is sent for a copy between midnight and the schedule's next round. */
function membershipIsCurrent({ policy, now }: View): SQL | undefined {
  const atPickupBranch = policy.branches.map(({ id: branchId }) =>
    and(eq(holds.pickupBranchId, branchId), gte(members.expiresOn, dateAt(policy, branchId, now))),
  );
  return or(isNull(members.expiresOn), ...atPickupBranch);
}

export function listPulls(view: View, input: BranchListInput): Promise<Page<HoldView>> {
  const atBranch = equalsIfGiven(copies.currentBranchId, input.branchId);
  return holdViews(
    view,
    and(holdIsLive, isNotNull(holds.pullCopyId), atBranch, membershipIsCurrent(view)),
    SHELF_ORDER,
    input,
  );
}

export function listHoldShelf(view: View, input: BranchListInput): Promise<Page<HoldView>> {
  const atBranch = equalsIfGiven(holds.pickupBranchId, input.branchId);
  const where = and(holdIsLive, eq(holds.status, 'ready'), eq(holds.digital, false), atBranch);
  return holdViews(view, where, [asc(members.sortKey)], input);
}
