import { copies } from '@carrel/db/schema/catalog';
import { stocktakeScans as scans } from '@carrel/db/schema/inventory';
import { and, count, desc, eq, lte, sql, type SQL } from 'drizzle-orm';
import { z } from 'zod';
import {
  equalsIfGiven,
  id,
  mapPage,
  pageOf,
  paging,
  type Input,
  type Page,
  type View,
} from '../../kernel';
import { listCopies, SHELF_ORDER, type StaffCopy } from '../catalog';
import { requireStocktake, type Stocktake } from './stocktakes';

/** `wrong_status`: on the shelf, but recorded as lost, withdrawn, held, in transit or under repair. */
const VERDICTS = ['in_place', 'misplaced', 'on_loan', 'wrong_status', 'unknown'] as const;
export type Verdict = (typeof VERDICTS)[number];

export interface Finding {
  barcode: string;
  /** Null for a label that no copy has. */
  copy: StaffCopy | null;
  /** Of a missing copy: another stocktake has found it since this one began. */
  seenElsewhere: boolean;
}

/**
 * Judged against the catalog as it is now, so a finding goes once it is put right. A status counts
 * only if it has stood since the scan: a copy that was lent afterwards is not wrongly on loan.
 */
export function verdictOn({ branchId, rack }: Stocktake): SQL {
  const hasStood = sql`${copies.status} = ${scans.status} and coalesce(${copies.lastSeenAt}, '') <= ${scans.scannedAt}`;
  const isOnOtherRack = rack === null ? sql`1 = 0` : sql`coalesce(${copies.rack}, '') <> ${rack}`;
  return sql`case
    when ${copies.id} is null then 'unknown'
    when ${copies.status} = 'on_loan' and ${hasStood} then 'on_loan'
    when ${copies.status} <> 'available' and ${hasStood} then 'wrong_status'
    when ${copies.homeBranchId} <> ${branchId} or ${isOnOtherRack} then 'misplaced'
    else 'in_place' end`;
}

/** It should have been on the shelf all along, and nobody has scanned it, here or at a desk. */
function isMissingFrom({ id: stocktakeId, branchId, rack, startedAt }: Stocktake): SQL | undefined {
  return and(
    eq(copies.homeBranchId, branchId),
    equalsIfGiven(copies.rack, rack ?? undefined),
    eq(copies.status, 'available'),
    sql`not (${copies.format} = 'ebook' or (${copies.format} = 'audiobook' and ${copies.link} is not null))`,
    lte(copies.createdAt, startedAt),
    sql`coalesce(${copies.lastSeenAt}, '') <= ${startedAt}`,
    sql`not exists (select 1 from stocktake_scans where copy_id = copies.id and stocktake_id = ${stocktakeId})`,
  );
}

export async function getStocktake(
  { db }: View,
  { stocktakeId }: { stocktakeId: string },
): Promise<Stocktake & { counts: Record<Verdict | 'missing', number> }> {
  const stocktake = await requireStocktake(db, stocktakeId);
  const missing = await db
    .select({ copies: count() })
    .from(copies)
    .where(isMissingFrom(stocktake))
    .get();
  const judged = await db
    .select({ verdict: sql<Verdict>`${verdictOn(stocktake)}`, copies: count() })
    .from(scans)
    .leftJoin(copies, eq(copies.id, scans.copyId))
    .where(eq(scans.stocktakeId, stocktakeId))
    .groupBy(sql`1`);
  const counts = {
    in_place: 0,
    misplaced: 0,
    on_loan: 0,
    wrong_status: 0,
    unknown: 0,
    missing: missing?.copies ?? 0,
  };
  for (const row of judged) counts[row.verdict] = row.copies;
  return { ...stocktake, counts };
}

export const listFindingsInput = z.object({
  ...paging,
  stocktakeId: id,
  kind: z.enum(['missing', ...VERDICTS]),
});

/** Missing copies come in shelf order; the others, last scanned first. */
export async function listFindings(
  view: View,
  input: Input<typeof listFindingsInput>,
): Promise<Page<Finding>> {
  const { db } = view;
  const stocktake = await requireStocktake(db, input.stocktakeId);
  const seenSince = sql`exists (select 1 from stocktake_scans where copy_id = copies.id and scanned_at >= ${stocktake.startedAt})`;
  const query =
    input.kind === 'missing'
      ? db
          .select({
            barcode: copies.barcode,
            copyId: sql<string | null>`${copies.id}`,
            seenElsewhere: seenSince.mapWith(Boolean),
          })
          .from(copies)
          .where(isMissingFrom(stocktake))
          .orderBy(...SHELF_ORDER, copies.id)
      : db
          .select({
            barcode: scans.barcode,
            copyId: copies.id,
            seenElsewhere: sql`0`.mapWith(Boolean),
          })
          .from(scans)
          .leftJoin(copies, eq(copies.id, scans.copyId))
          .where(
            and(eq(scans.stocktakeId, stocktake.id), sql`${verdictOn(stocktake)} = ${input.kind}`),
          )
          .orderBy(desc(scans.scannedAt), scans.barcode);
  const page = await pageOf<{ barcode: string; copyId: string | null; seenElsewhere: boolean }>(
    query,
    input,
  );
  const copyIds = page.items.flatMap(({ copyId }) => copyId ?? []);
  const { items } = await listCopies(view, { copyIds, limit: input.limit, order: 'oldest' });
  return mapPage(page, ({ copyId, ...finding }) => ({
    ...finding,
    copy: items.find((copy) => copy.id === copyId) ?? null,
  }));
}
