import { blank, prepared } from '@carrel/db';
import { notices, type NoticeItem } from '@carrel/db/schema/notices';
import { addMillis } from '@carrel/domain';
import { desc, eq } from 'drizzle-orm';
import { z } from 'zod';
import {
  advanceFollower,
  cursorOf,
  latestSeq,
  type Follower,
  type Library,
  type StoredEvent,
  type Tx,
} from '../../kernel';
import { findMember, queueNotice, updateNotice } from './outbox/queue';
import { takeOffReceipt } from './undone-loans';
import type { NoticeKind } from './wording/kinds';

const KINDS: Record<string, NoticeKind> = {
  'loan.opened': 'checkout_receipt',
  'loan.renewed': 'loan_renewed',
  'loan.due_date_moved': 'dates_moved',
  'hold.deadline_moved': 'dates_moved',
  'hold.reinstated': 'dates_moved',
  'hold.displaced': 'dates_moved',
  'loan.came_near_due': 'due_soon',
  'loan.became_overdue': 'overdue',
  'hold.placed': 'hold_placed',
  'hold.readied': 'hold_ready',
  'hold.came_near_expiry': 'hold_expiring',
  'hold.requeued': 'hold_not_ready',
  'hold.became_unfillable': 'hold_unfillable',
  'hold.expired': 'hold_expired',
  'hold.cancelled': 'hold_cancelled',
  'ledger.charged': 'fine_charged',
  'member.suspended': 'account_suspended',
};

const GATHER_MS = 3000;
/** A person scans a pile of books more slowly than a program sends them. */
const GATHER_SCANS_MS = 45_000;
const MOST_ITEMS = 100;
/** Further behind than this an import is under way, and a reader does not wait for its end. */
const WORTH_WAITING_FOR = 1000;

const eventData = z
  .object({
    dueOn: z.string(),
    expiresAt: z.string(),
    position: z.number().nullable(),
    entryId: z.string(),
    balance: z.number(),
    category: z.string().nullable(),
    automatic: z.boolean(),
  })
  .partial();

interface News {
  memberId: string;
  kind: NoticeKind;
  items: NoticeItem[];
  balance: number | null;
  createdAt: string;
  gatherMs: number;
}

function newsIn(event: StoredEvent): News | undefined {
  const { memberId, loanId, holdId, actorKind } = event;
  const kind = KINDS[event.type];
  if (!kind || !memberId) return undefined;
  // A member who was told "ready" hears that it no longer is. Others hear only if no copy is left.
  const wasReady = event.data.from === 'ready';
  if (kind === (wasReady ? 'hold_unfillable' : 'hold_not_ready')) return undefined;
  const { balance = null, category, automatic, position, ...facts } = eventData.parse(event.data);
  // No news: a debt brought from another system, a renewal asked for, a hold filled at once.
  if (category === 'carried_over' || automatic === false || position === null) return undefined;
  const item = { ...facts, position, loanId: loanId ?? undefined, holdId: holdId ?? undefined };
  const scanned = kind === 'checkout_receipt' && actorKind !== 'token' && actorKind !== 'system';
  return {
    memberId,
    kind,
    balance,
    items: kind === 'account_suspended' ? [] : [item],
    createdAt: event.at,
    gatherMs: scanned ? GATHER_SCANS_MS : GATHER_MS,
  };
}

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
    for (const news of events.flatMap((event) => newsIn(event) ?? [])) {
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
