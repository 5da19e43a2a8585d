import { blank, prepared } from '@carrel/db';
import { notices } from '@carrel/db/schema/notices';
import { addMillis } from '@carrel/domain';
import { desc, eq } from 'drizzle-orm';
import {
  advanceFollower,
  cursorOf,
  latestSeq,
  type Follower,
  type Library,
  type Tx,
} from '../../kernel';
import { newsIn, type News } from './news';
import { findMember, queueNotice, updateNotice } from './outbox/queue';
import { takeOffReceipt } from './undone-loans';

const MOST_ITEMS = 100;
/** Further behind than this an import is under way, and a reader does not wait for its end. */
const WORTH_WAITING_FOR = 1000;

const latestNotices = prepared((db) =>
  db
    .select()
    .from(notices)
    .where(eq(notices.memberId, blank('memberId')))
    .orderBy(desc(notices.id))
    .limit(5)
    .prepare(),
);

async function tell(tx: Tx, { gatherMs, ...news }: News): Promise<void> {
  const { memberId, kind, balance } = news;
  const gatherUntil = addMillis(tx.now, gatherMs);
  const gathering = (await latestNotices(tx.db).all({ memberId })).find(
    (notice) =>
      notice.kind === kind && notice.gatherUntil > tx.now && notice.items.length < MOST_ITEMS,
  );
  if (gathering) {
    const items = [...gathering.items, ...news.items];
    return updateNotice(tx.db, gathering.id, { items, balance, gatherUntil, readAt: null });
  }
  const member = await findMember(tx.db, memberId);
  if (!member || member.erasedAt) return;
  const unreachable = [
    ...(member.email ? [] : ['email' as const]),
    ...(member.phone ? [] : ['sms' as const]),
  ];
  await queueNotice(tx, { ...news, gatherUntil, channels: member.noticeChannels, unreachable });
}

/** Turns events into notices. What happens to one member at about one time makes one notice. */
export const noticeFollower: Follower = {
  name: 'notices',
  batchSize: 200,
  async handle(tx, events) {
    const gathered = new Map<string, News>();
    for (const news of events.flatMap((event) => newsIn(tx.policy, event) ?? [])) {
      const key = `${news.memberId} ${news.kind} ${news.createdAt.slice(0, 10)}`;
      gathered.set(key, { ...news, items: [...(gathered.get(key)?.items ?? []), ...news.items] });
    }
    for (const news of gathered.values()) await tell(tx, news);
    for (const event of events) if (event.type === 'loan.undone') await takeOffReceipt(tx, event);
  },
};

/** So that an inbox opened just after a checkout already holds its receipt. */
export async function catchUpOnNotices(library: Library): Promise<void> {
  const db = library.database.read;
  const behind = (await latestSeq(db)) - (await cursorOf(db, noticeFollower.name));
  if (library.services.notices && behind < WORTH_WAITING_FOR)
    await advanceFollower(library, noticeFollower);
}
