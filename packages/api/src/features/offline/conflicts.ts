import { offlineConflicts } from '@carrel/db/schema/circulation';
import { and, desc, isNotNull, isNull } from 'drizzle-orm';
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
import { applyAction } from './apply-action';
import { attemptFor, CHOICES } from './choices';
import { markSettled, requireOpenConflict, settleWaiting, type ConflictRow } from './waiting';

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
  view: View,
  input: Input<typeof listConflictsInput>,
): Promise<Page<Conflict>> {
  const { db } = view;
  const { resolvedAt, occurredAt, branchId } = offlineConflicts;
  const where = and(
    (input.resolved ? isNotNull : isNull)(resolvedAt),
    equalsIfGiven(branchId, input.branchId),
  );
  const query = db.select().from(offlineConflicts).where(where);
  const page = await pageOf(query.orderBy(input.resolved ? desc(resolvedAt) : occurredAt), input);
  const items: Conflict[] = [];
  for (const row of page.items) {
    const memberId = (await findCard(view, row.card ?? ''))?.memberId ?? null;
    const memberName = memberId && (await requireMember(db, memberId)).name;
    items.push({
      ...row,
      memberId,
      memberName,
      title: (await findCopy(view, row.barcode))?.title ?? null,
    });
  }
  return { ...page, items };
}

export const applyConflictInput = command({
  conflictId: id,
  /** In place of a card that was misread or has been replaced. */
  card: barcode.optional(),
  /** In place of a label that was misread, or could mean two copies. */
  barcode: barcode.optional(),
  override: override.optional(),
  returnFirst: z.boolean().optional(),
  /** Records it past any rule, as `offline.story` shows. Without it, the rules are asked again. */
  choice: z.enum(CHOICES).optional(),
});

/** If it is refused again, the conflict stays. */
export async function applyConflict(
  tx: Tx,
  { conflictId, card, barcode: label, choice, ...staffSays }: Input<typeof applyConflictInput>,
): Promise<void> {
  const stored = await requireOpenConflict(tx, conflictId);
  const conflict = { ...stored, card: card ?? stored.card, barcode: label ?? stored.barcode };
  const attempt = await attemptFor(tx, conflict, choice ?? 'as_reported');
  await applyAction(tx, { ...attempt, trust: { ...staffSays, confirmed: choice !== undefined } });
  await markSettled(tx, conflictId, 'applied');
  await settleWaiting(tx, conflict.barcode);
}

export const dismissConflictInput = command({ conflictId: id, reason });

export async function dismissConflict(
  tx: Tx,
  input: Input<typeof dismissConflictInput>,
): Promise<void> {
  await requireOpenConflict(tx, input.conflictId);
  await markSettled(tx, input.conflictId, 'dismissed', input.reason);
}
