import { offlineConflicts } from '@carrel/db/schema/circulation';
import { refuse } from '@carrel/domain';
import { and, desc, eq, isNotNull, isNull } from 'drizzle-orm';
import { z } from 'zod';
import {
  barcode,
  command,
  equalsIfGiven,
  id,
  override,
  pageOf,
  paging,
  reason,
  type Input,
  type Page,
  type Tx,
  type View,
} from '../../kernel';
import { findCard, findCopy, requireMember, type TitleBrief } from '../../records';
import { applyOffline } from './replay';

type ConflictRow = typeof offlineConflicts.$inferSelect;

export interface Conflict extends ConflictRow {
  title: TitleBrief | null;
  memberId: string | null;
  memberName: string | null;
}

export const listConflictsInput = z.object({
  ...paging,
  branchId: id.optional(),
  resolved: z.boolean().default(false),
});

export async function listConflicts(
  { db }: View,
  input: Input<typeof listConflictsInput>,
): Promise<Page<Conflict>> {
  const { resolvedAt, occurredAt, branchId } = offlineConflicts;
  const where = and(
    (input.resolved ? isNotNull : isNull)(resolvedAt),
    equalsIfGiven(branchId, input.branchId),
  );
  const query = db.select().from(offlineConflicts).where(where);
  const page = await pageOf(query.orderBy(input.resolved ? desc(resolvedAt) : occurredAt), input);
  const items: Conflict[] = [];
  for (const row of page.items) {
    const memberId = (await findCard(db, row.card ?? ''))?.memberId ?? null;
    const memberName = memberId && (await requireMember(db, memberId)).name;
    items.push({
      ...row,
      memberId,
      memberName,
      title: (await findCopy(db, row.barcode))?.title ?? null,
    });
  }
  return { ...page, items };
}

async function settle(
  tx: Tx,
  conflictId: string,
  resolution: 'applied' | 'dismissed',
  why?: string,
): Promise<ConflictRow> {
  const isOpen = and(eq(offlineConflicts.id, conflictId), isNull(offlineConflicts.resolvedAt));
  const conflict = await tx.db.select().from(offlineConflicts).where(isOpen).get();
  if (!conflict)
    refuse('CONFLICT_NOT_FOUND', 'There is no such conflict. It may have been settled.');
  await tx.db
    .update(offlineConflicts)
    .set({ resolution, resolvedAt: tx.now, card: null })
    .where(isOpen);
  await tx.emit({ type: `offline.${resolution}`, reason: why, data: { conflictId } });
  return conflict;
}

export const applyConflictInput = command({
  conflictId: id,
  /** In place of a card that was misread or has been replaced. */
  card: barcode.optional(),
  override: override.optional(),
  returnFirst: z.boolean().optional(),
});

/** Tries again, at the real time. If that is refused too, the conflict stays. */
export async function applyConflict(
  tx: Tx,
  { conflictId, card, ...staffSays }: Input<typeof applyConflictInput>,
): Promise<void> {
  const conflict = await settle(tx, conflictId, 'applied');
  await applyOffline(tx, { ...conflict, card: card ?? conflict.card }, staffSays);
}

export const dismissConflictInput = command({ conflictId: id, reason });

export async function dismissConflict(
  tx: Tx,
  input: Input<typeof dismissConflictInput>,
): Promise<void> {
  await settle(tx, input.conflictId, 'dismissed', input.reason);
}
