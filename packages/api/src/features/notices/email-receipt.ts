import { events } from '@carrel/db/schema/journal';
import { deliveries, notices, type NoticeItem } from '@carrel/db/schema/notices';
import { addMillis, HOUR, phrase, refuse } from '@carrel/domain';
import { and, eq, gt, inArray } from 'drizzle-orm';
import { command, type Input, type Tx } from '../../kernel';
import { memberInQuestion } from '../../records';
import { getReceipts, receiptIdsInput } from '../circulation';
import { queueNotice, type Notice } from './outbox/queue';

const MOST_AN_HOUR = 10;

export const emailReceiptInput = command(receiptIdsInput.shape);

async function itemsOf({ db }: Tx, receiptIds: number[]): Promise<NoticeItem[]> {
  const actions = await db
    .select()
    .from(events)
    .where(inArray(events.seq, receiptIds))
    .orderBy(events.seq);
  const items = actions.map(({ loanId, data }) =>
    loanId ? { loanId } : { entryId: String(data.entryId) },
  );
  return [...new Map(items.map((item) => [item.loanId ?? item.entryId, item])).values()];
}

/** The automatic mail about the same checkouts would be a double. */
async function dropDoubles(
  { db }: Tx,
  recent: Pick<Notice, 'id' | 'items'>[],
  items: NoticeItem[],
): Promise<void> {
  const loanIds = new Set(items.map(({ loanId }) => loanId));
  for (const { id } of recent.filter((notice) =>
    notice.items.every(({ loanId }) => loanIds.has(loanId)),
  )) {
    await db
      .update(deliveries)
      .set({
        state: 'dropped',
        dueAt: null,
        problem: phrase('A receipt was emailed in its place.'),
      })
      .where(
        and(
          eq(deliveries.noticeId, id),
          eq(deliveries.channel, 'email'),
          eq(deliveries.state, 'pending'),
        ),
      );
  }
}

/** Emails one member's receipts as one message, whatever channels they have chosen. */
export async function emailReceipt(
  tx: Tx,
  { receiptIds }: Input<typeof emailReceiptInput>,
): Promise<null> {
  if (!tx.library.services.notices?.couriers.email)
    refuse('CHANNEL_NOT_SET_UP', 'This library cannot send email.');
  const [memberId, ...others] = new Set(
    (await getReceipts(tx, { receiptIds })).map((receipt) => receipt.memberId),
  );
  if (!memberId || others.length > 0)
    refuse('INVALID_INPUT', 'Choose receipts that all belong to one member.');
  if (!(await memberInQuestion(tx, memberId)).email)
    refuse('NO_EMAIL_ADDRESS', 'There is no email address on this account.');

  const lately = and(
    eq(notices.memberId, memberId),
    gt(notices.createdAt, addMillis(tx.now, -HOUR)),
  );
  const recent = await tx.db.select().from(notices).where(lately);
  if (recent.filter(({ kind }) => kind === 'receipt').length >= MOST_AN_HOUR) {
    refuse('RATE_LIMITED', 'That is a lot of receipts. Please try again in an hour.');
  }
  const items = await itemsOf(tx, receiptIds);
  await dropDoubles(
    tx,
    recent.filter(({ kind }) => kind === 'checkout_receipt'),
    items,
  );
  await queueNotice(tx, { kind: 'receipt', memberId, items, channels: ['email'] });
  return null;
}
