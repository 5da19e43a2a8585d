import { staff } from '@carrel/db/schema/access';
import { members } from '@carrel/db/schema/members';
import { deliveries, DELIVERY_STATES, notices } from '@carrel/db/schema/notices';
import { NOTICE_CHANNELS, refuse } from '@carrel/domain';
import { and, desc, eq, getTableColumns, sql } from 'drizzle-orm';
import { z } from 'zod';
import {
  command,
  equalsIfGiven,
  id,
  pageOf,
  paging,
  type Input,
  type Page,
  type Tx,
  type View,
} from '../../../kernel';
import type { NoticeKind } from '../wording/kinds';
import { updateDelivery, type Delivery } from './queue';

export const outboxInput = z
  .object({
    state: z.enum(DELIVERY_STATES).optional(),
    channel: z.enum(NOTICE_CHANNELS).optional(),
    memberId: id.optional(),
    ...paging,
  })
  .prefault({});
export const retryInput = command({ deliveryId: id });

export interface OutboxEntry extends Omit<Delivery, 'subscriptionId'> {
  kind: NoticeKind;
  memberId: string | null;
  recipient: string;
  createdAt: string;
}

const { subscriptionId: _subscriptionId, ...shownColumns } = getTableColumns(deliveries);

export function listOutbox(
  { db }: View,
  input: z.infer<typeof outboxInput>,
): Promise<Page<OutboxEntry>> {
  const query = db
    .select({
      ...shownColumns,
      kind: sql<NoticeKind>`${notices.kind}`,
      memberId: notices.memberId,
      recipient: sql<string>`coalesce(${members.name}, ${staff.name}, '')`,
      createdAt: notices.createdAt,
    })
    .from(deliveries)
    .innerJoin(notices, eq(notices.id, deliveries.noticeId))
    .leftJoin(members, eq(members.id, notices.memberId))
    .leftJoin(staff, eq(staff.id, notices.staffId))
    .where(
      and(
        equalsIfGiven(deliveries.state, input.state),
        equalsIfGiven(deliveries.channel, input.channel),
        equalsIfGiven(notices.memberId, input.memberId),
      ),
    )
    .orderBy(desc(deliveries.id));
  return pageOf(query, input);
}

/** The notice is checked again before it goes, like any other. */
export async function retryDelivery(
  tx: Tx,
  { deliveryId }: Input<typeof retryInput>,
): Promise<null> {
  const delivery = await tx.db.select().from(deliveries).where(eq(deliveries.id, deliveryId)).get();
  if (!delivery) refuse('DELIVERY_NOT_FOUND', 'That notice is no longer in the outbox.');
  if (delivery.state === 'sent') refuse('ALREADY_SENT', 'That notice has been sent.');
  if (!tx.library.services.notices?.couriers[delivery.channel]) {
    refuse('CHANNEL_NOT_SET_UP', 'That channel is not set up, so nothing can be sent by it.');
  }
  // Pending with no problem on record, it is waiting its turn or being sent this moment.
  if (delivery.state === 'pending' && delivery.problem === null) return null;
  await updateDelivery(tx.db, deliveryId, { state: 'pending', dueAt: tx.now, problem: null });
  await tx.emit({ type: 'notice.retried', data: { deliveryId } });
  return null;
}
