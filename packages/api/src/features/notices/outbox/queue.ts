import { blank, inserter, newId, prepared, updater, type Db } from '@carrel/db';
import { members } from '@carrel/db/schema/members';
import {
  deliveries,
  notices,
  pushSubscriptions,
  type DeliveryState,
} from '@carrel/db/schema/notices';
import type { Instant, NoticeChannel } from '@carrel/domain';
import { eq } from 'drizzle-orm';
import type { Tx } from '../../../kernel';
import type { NoticeKind } from '../wording/kinds';

export type Notice = typeof notices.$inferSelect & { kind: NoticeKind };
export type Delivery = typeof deliveries.$inferSelect;
export type Member = typeof members.$inferSelect;

export const updateNotice = updater(notices);
export const updateDelivery = updater(deliveries);
const insertNotice = inserter(notices);
const insertDelivery = inserter(deliveries);
const memberById = prepared((db) =>
  db
    .select()
    .from(members)
    .where(eq(members.id, blank('id')))
    .prepare(),
);

export function findMember(db: Db, id: string): Promise<Member | undefined> {
  return memberById(db).get({ id });
}

export function phonesOf(
  db: Db,
  memberId: string,
): Promise<(typeof pushSubscriptions.$inferSelect)[]> {
  return db
    .select()
    .from(pushSubscriptions)
    .where(eq(pushSubscriptions.memberId, memberId))
    .orderBy(pushSubscriptions.id);
}

export interface NewNotice extends Pick<Notice, 'kind'>, Partial<Omit<Notice, 'kind'>> {
  channels: NoticeChannel[];
  /** The channels on which the reader is known to have no address. */
  unreachable?: NoticeChannel[];
}

async function queueDelivery(
  db: Db,
  delivery: Pick<Delivery, 'noticeId' | 'channel' | 'subscriptionId' | 'state'>,
  dueAt: Instant,
): Promise<void> {
  const progress = {
    attempts: 0,
    dueAt: delivery.state === 'pending' ? dueAt : null,
    sentAt: null,
    problem: null,
  };
  await insertDelivery(db, { id: newId(), ...delivery, ...progress });
}

/** Saves a notice, with a delivery for each channel and each phone. */
export async function queueNotice(
  { db, now, library }: Tx,
  { channels, unreachable = [], ...fields }: NewNotice,
): Promise<void> {
  const blanks = { memberId: null, staffId: null, items: [], balance: null, readAt: null };
  const notice = { id: newId(), ...blanks, createdAt: now, gatherUntil: now, ...fields };
  await insertNotice(db, notice);
  for (const channel of channels) {
    const phones = channel === 'push' && notice.memberId ? await phonesOf(db, notice.memberId) : [];
    let state: DeliveryState = 'pending';
    if (channel === 'push' ? phones.length === 0 : unreachable.includes(channel))
      state = 'no_address';
    if (!library.services.notices?.couriers[channel]) state = 'not_set_up';
    for (const subscriptionId of phones.length > 0 ? phones.map(({ id }) => id) : [null]) {
      await queueDelivery(
        db,
        { noticeId: notice.id, channel, subscriptionId, state },
        notice.gatherUntil,
      );
    }
  }
}
