import { holdIsLive, holds } from '@carrel/db/schema/circulation';
import { isFillable } from '@carrel/domain';
import { and, asc, eq, inArray, sql } from 'drizzle-orm';
import { equalsIfGiven, type Page, type View } from '../../kernel';
import { Slice } from '../../records';
import type { BranchListInput } from '../catalog';
import { holdViews, withPlaces, type HoldView } from './lists';

const OLDEST_FIRST = [asc(holds.rank)];

/** Rules out nearly every hold at once. The rules then judge the few that are left. */
const hasNoObviousCopy = sql`not exists (select 1 from copies c where c.title_id = holds.title_id
  and c.status not in ('lost', 'withdrawn') and c.reference_only = 0 and c.rare = 0
  and c.id = coalesce(holds.requested_copy_id, c.id)
  and (holds.issue is null or c.issue = holds.issue)
  and holds.digital = case when c.format = 'ebook' or (c.format = 'audiobook' and c.link is not null)
    then 1 else 0 end)`;

async function unfillableIds({ db }: View, branchId: string | undefined): Promise<string[]> {
  const atBranch = equalsIfGiven(holds.pickupBranchId, branchId);
  const candidates = await db
    .select()
    .from(holds)
    .where(and(holdIsLive, eq(holds.status, 'waiting'), atBranch, hasNoObviousCopy))
    .orderBy(...OLDEST_FIRST, holds.id);
  const ids: string[] = [];
  for (const hold of candidates) {
    // Only a volume can be there under another spelling.
    const slice = hold.issue === null ? undefined : await new Slice(db).addQueue(hold.titleId);
    if (!slice || !isFillable(hold, [...slice.copies.values()])) ids.push(hold.id);
  }
  return ids;
}

/** By pickup branch. Holds on a title that is still on order are among them. */
export async function listUnfillable(
  view: View,
  { branchId, cursor, limit }: BranchListInput,
): Promise<Page<HoldView> & { total: number }> {
  const ids = await unfillableIds(view, branchId);
  if (ids.length === 0) return { items: [], nextCursor: null, total: 0 };
  const start = Number(cursor ?? 0);
  const end = start + limit;
  const where = inArray(holds.id, ids.slice(start, end));
  const { items } = await withPlaces(view, await holdViews(view, where, OLDEST_FIRST, { limit }));
  return { items, nextCursor: end < ids.length ? String(end) : null, total: ids.length };
}
