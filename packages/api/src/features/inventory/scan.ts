import { copies } from '@carrel/db/schema/catalog';
import { stocktakeScans } from '@carrel/db/schema/inventory';
import { labelsOf, refuse, Refused } from '@carrel/domain';
import { and, eq, inArray, isNull, sql } from 'drizzle-orm';
import { barcode, command, id, type Input, type Tx } from '../../kernel';
import {
  findCopy,
  formatsIn,
  requireScannedCopy,
  type FoundCopy,
  type TitleBrief,
} from '../../records';
import { verdictOn, type Verdict } from './findings';
import { requireStocktake } from './stocktakes';

export const scanInput = command({ stocktakeId: id, barcode });

export interface Scanned {
  barcode: string;
  verdict: Verdict;
  title: TitleBrief | null;
  /** It was scanned before in this stocktake, and counts once. */
  repeated: boolean;
}

/** An unknown label is a finding. A card or an ISBN is a slip of the hand, and is refused. */
async function copyOnShelf(tx: Tx, scanned: string): Promise<FoundCopy | undefined> {
  try {
    return await requireScannedCopy(tx, scanned);
  } catch (error) {
    if (error instanceof Refused && error.refusals[0]?.code === 'COPY_NOT_FOUND') return undefined;
    throw error;
  }
}

/** Its label may have been scanned before the library said how its labels are made. */
async function dropAsUnknown(
  tx: Tx,
  stocktakeId: string,
  { copy }: FoundCopy,
  scanned: string,
): Promise<void> {
  const labels = labelsOf(formatsIn(tx, 'copy'), copy.barcode);
  if (labels.length === 0) return;
  const wasUnknown = and(
    eq(stocktakeScans.stocktakeId, stocktakeId),
    inArray(stocktakeScans.barcode, [scanned, ...labels]),
    isNull(stocktakeScans.copyId),
  );
  await tx.db.delete(stocktakeScans).where(wasUnknown);
}

export async function recordScan(tx: Tx, input: Input<typeof scanInput>): Promise<Scanned> {
  const stocktake = await requireStocktake(tx.db, input.stocktakeId);
  if (stocktake.finishedAt !== null) {
    refuse('STOCKTAKE_FINISHED', 'This stocktake is finished. Reopen it to scan more.');
  }
  const found = await copyOnShelf(tx, input.barcode);
  if (found) await dropAsUnknown(tx, stocktake.id, found, input.barcode);
  const key = { stocktakeId: stocktake.id, barcode: found?.copy.barcode ?? input.barcode };
  const isThisScan = and(
    eq(stocktakeScans.stocktakeId, key.stocktakeId),
    eq(stocktakeScans.barcode, key.barcode),
  );
  const earlier = await tx.db.delete(stocktakeScans).where(isThisScan).returning();
  await tx.db
    .insert(stocktakeScans)
    .values({ ...key, copyId: found?.copy.id, status: found?.copy.status, scannedAt: tx.now });
  const judged = await tx.db
    .select({ verdict: sql<Verdict>`${verdictOn(stocktake)}` })
    .from(stocktakeScans)
    .leftJoin(copies, eq(copies.id, stocktakeScans.copyId))
    .where(isThisScan)
    .get();
  return {
    barcode: key.barcode,
    verdict: judged?.verdict ?? 'unknown',
    title: found?.title ?? null,
    repeated: earlier.length > 0,
  };
}

export async function removeScan(tx: Tx, input: Input<typeof scanInput>): Promise<void> {
  const { id: stocktakeId } = await requireStocktake(tx.db, input.stocktakeId);
  const remove = (text: string): Promise<unknown[]> =>
    tx.db
      .delete(stocktakeScans)
      .where(and(eq(stocktakeScans.stocktakeId, stocktakeId), eq(stocktakeScans.barcode, text)))
      .returning();
  if ((await remove(input.barcode)).length > 0) return;
  const found = await findCopy(tx, input.barcode);
  if (found) await remove(found.copy.barcode);
}
