import { copies } from '@carrel/db/schema/catalog';
import { and, count, eq, isNotNull, sql } from 'drizzle-orm';
import {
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
import { copyIsInStock } from '../../records';
import { updateCopy } from './copies';
import type { BranchListInput } from './copy-lists';

export interface Rack {
  branchId: string;
  rack: string;
  copies: number;
}

export function listRacks({ db }: View, input: BranchListInput): Promise<Page<Rack>> {
  const query = db
    .select({ branchId: copies.homeBranchId, rack: sql<string>`${copies.rack}`, copies: count() })
    .from(copies)
    .where(
      and(
        isNotNull(copies.rack),
        copyIsInStock,
        equalsIfGiven(copies.homeBranchId, input.branchId),
      ),
    )
    .groupBy(copies.homeBranchId, copies.rack)
    .orderBy(copies.homeBranchId, copies.rack);
  return pageOf(query, input);
}

export const renameRackInput = command({ branchId: id, rack: text(200), newRack: text(200) });

export async function renameRack(
  tx: Tx,
  input: Input<typeof renameRackInput>,
): Promise<{ copies: number }> {
  const onRack = and(eq(copies.homeBranchId, input.branchId), eq(copies.rack, input.rack));
  const shelved = await tx.db.select({ copyId: copies.id }).from(copies).where(onRack);
  for (const { copyId } of shelved) await updateCopy(tx, { copyId, rack: input.newRack });
  return { copies: shelved.length };
}
