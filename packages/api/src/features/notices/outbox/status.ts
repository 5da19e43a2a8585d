import { deliveries, type DeliveryState } from '@carrel/db/schema/notices';
import { NOTICE_CHANNELS, type NoticeChannel } from '@carrel/domain';
import { and, count, desc, eq, isNotNull, type SQL } from 'drizzle-orm';
import type { View } from '../../../kernel';

export interface ChannelStatus {
  channel: NoticeChannel;
  setUp: boolean;
  pending: number;
  failed: number;
  lastSentAt: string | null;
  /** Why the latest of the waiting deliveries has not gone yet. */
  problem: string | null;
}

async function statusOf({ db, library }: View, channel: NoticeChannel): Promise<ChannelStatus> {
  const inState = (state: DeliveryState): SQL | undefined =>
    and(eq(deliveries.state, state), eq(deliveries.channel, channel));
  const countOf = async (state: DeliveryState): Promise<number> =>
    (await db.select({ total: count() }).from(deliveries).where(inState(state)).get())?.total ?? 0;
  const latest = (which: SQL | undefined): Promise<typeof deliveries.$inferSelect | undefined> =>
    db.select().from(deliveries).where(which).orderBy(desc(deliveries.id)).limit(1).get();
  return {
    channel,
    setUp: library.services.notices?.couriers[channel] !== undefined,
    pending: await countOf('pending'),
    failed: await countOf('failed'),
    lastSentAt: (await latest(inState('sent')))?.sentAt ?? null,
    problem:
      (await latest(and(inState('pending'), isNotNull(deliveries.problem))))?.problem ?? null,
  };
}

export async function channelStatus(view: View): Promise<ChannelStatus[]> {
  const statuses: ChannelStatus[] = [];
  for (const channel of NOTICE_CHANNELS) statuses.push(await statusOf(view, channel));
  return statuses;
}
