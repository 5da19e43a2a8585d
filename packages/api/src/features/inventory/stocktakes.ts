import { newId, type Db } from '@carrel/db';
import { stocktakes, stocktakeScans } from '@carrel/db/schema/inventory';
import { refuse } from '@carrel/domain';
import { desc, eq, getTableColumns, sql } from 'drizzle-orm';
import {
  branchIdFor,
  command,
  equalsIfGiven,
  id,
  pageOf,
  text,
  type Input,
  type Page,
  type Tx,
  type View,
} from '../../kernel';
import type { BranchListInput } from '../catalog';

export type Stocktake = typeof stocktakes.$inferSelect;

/** With no rack, it covers the whole branch. */
export const startStocktakeInput = command({ branchId: id.optional(), rack: text(200).optional() });

export async function requireStocktake(db: Db, stocktakeId: string): Promise<Stocktake> {
  const stocktake = await db.select().from(stocktakes).where(eq(stocktakes.id, stocktakeId)).get();
  return (
    stocktake ??
    refuse('STOCKTAKE_NOT_FOUND', 'There is no such stocktake. It may have been deleted.')
  );
}

export function listStocktakes(
  { db }: View,
  input: BranchListInput,
): Promise<Page<Stocktake & { scanned: number }>> {
  const scanned = sql<number>`(select count(*) from stocktake_scans where stocktake_id = stocktakes.id)`;
  const query = db
    .select({ ...getTableColumns(stocktakes), scanned })
    .from(stocktakes)
    .where(equalsIfGiven(stocktakes.branchId, input.branchId))
    .orderBy(desc(stocktakes.id));
  return pageOf(query, input);
}

async function announce(
  tx: Tx,
  what: string,
  { id: stocktakeId, branchId, rack }: Stocktake,
): Promise<void> {
  await tx.emit({ type: `stocktake.${what}`, branchId, data: { stocktakeId, rack } });
}

export async function startStocktake(
  tx: Tx,
  input: Input<typeof startStocktakeInput>,
): Promise<{ stocktakeId: string }> {
  const stocktake = {
    id: newId(),
    branchId: branchIdFor(tx.policy, tx.actor, input.branchId),
    rack: input.rack ?? null,
    startedAt: tx.now,
    startedBy: tx.actor.name,
    finishedAt: null,
  };
  await tx.db.insert(stocktakes).values(stocktake);
  await announce(tx, 'started', stocktake);
  return { stocktakeId: stocktake.id };
}

async function setFinished(tx: Tx, stocktakeId: string, isFinished: boolean): Promise<void> {
  const stocktake = await requireStocktake(tx.db, stocktakeId);
  if ((stocktake.finishedAt !== null) === isFinished) return;
  await tx.db
    .update(stocktakes)
    .set({ finishedAt: isFinished ? tx.now : null })
    .where(eq(stocktakes.id, stocktakeId));
  await announce(tx, isFinished ? 'finished' : 'reopened', stocktake);
}

export function finishStocktake(tx: Tx, input: { stocktakeId: string }): Promise<void> {
  return setFinished(tx, input.stocktakeId, true);
}

export function reopenStocktake(tx: Tx, input: { stocktakeId: string }): Promise<void> {
  return setFinished(tx, input.stocktakeId, false);
}

export async function removeStocktake(
  tx: Tx,
  { stocktakeId }: { stocktakeId: string },
): Promise<void> {
  const stocktake = await requireStocktake(tx.db, stocktakeId);
  await tx.db.delete(stocktakeScans).where(eq(stocktakeScans.stocktakeId, stocktakeId));
  await tx.db.delete(stocktakes).where(eq(stocktakes.id, stocktakeId));
  await announce(tx, 'removed', stocktake);
}
