import type { Db } from '@carrel/db';
import { events } from '@carrel/db/schema/journal';
import type { Instant, LibraryEvent } from '@carrel/domain';
import { and, eq, gt, inArray, like, or } from 'drizzle-orm';
import { latestSeq } from '../../kernel';

/** When each thing was last changed, by its topic and id. */
export type Changes = Map<string, Instant>;

export type Topic =
  | 'token'
  | 'pairing'
  | 'kiosk'
  | 'staff'
  | 'password'
  | 'sip2'
  | 'pin'
  | 'card'
  | 'standing'
  | 'history'
  | 'keepsHistory'
  | 'person'
  | 'restore';

const TOPICS: Record<LibraryEvent['type'] | string, Topic> = {
  'token.created': 'token',
  'kiosk.paired': 'pairing',
  'kiosk.revoked': 'kiosk',
  'staff.added': 'staff',
  'staff.updated': 'staff',
  'staff.password_changed': 'password',
  'sip2_account.updated': 'sip2',
  'sip2_account.removed': 'sip2',
  'member.pin_changed': 'pin',
  'member.card_replaced': 'card',
  'member.blocked': 'standing',
  'member.unblocked': 'standing',
  'member.closed': 'standing',
  'member.reopened': 'standing',
  'member.history_erased': 'history',
  'member.erased': 'person',
  'backup.restored': 'restore',
};

export function changeKey(topic: Topic, id: unknown = ''): string {
  return `${topic} ${String(id ?? '')}`;
}

export function eventAt(db: Db, seq: number): Promise<{ type: string; at: Instant } | undefined> {
  return db
    .select({ type: events.type, at: events.at })
    .from(events)
    .where(eq(events.seq, seq))
    .get();
}

/** The last event that two copies of one library share. After it, each went its own way. */
export async function lastSharedSeq(first: Db, second: Db): Promise<number> {
  let shared = 0;
  let atMost = Math.min(await latestSeq(first), await latestSeq(second));
  while (shared < atMost) {
    const seq = Math.ceil((shared + atMost) / 2);
    const [one, other] = [await eventAt(first, seq), await eventAt(second, seq)];
    if (one?.type === other?.type && one?.at === other?.at) shared = seq;
    else atMost = seq - 1;
  }
  return shared;
}

/** The changes to who may get in, and to what is remembered of people. */
export async function changesAfter(db: Db, seq: number): Promise<Changes> {
  const isOfTopic = or(
    inArray(events.type, Object.keys(TOPICS) as LibraryEvent['type'][]),
    and(eq(events.type, 'member.updated'), like(events.data, '%keepsHistory%')),
  );
  const rows = await db
    .select({ type: events.type, at: events.at, memberId: events.memberId, data: events.data })
    .from(events)
    .where(and(gt(events.seq, seq), isOfTopic))
    .orderBy(events.seq);
  return new Map(
    rows.map(({ type, at, memberId, data }) => {
      const id = data.tokenId ?? data.kioskId ?? data.staffId ?? data.accountId ?? memberId;
      return [changeKey(TOPICS[type] ?? 'keepsHistory', id), at];
    }),
  );
}
