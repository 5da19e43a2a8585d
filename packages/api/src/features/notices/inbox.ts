import { notices } from '@carrel/db/schema/notices';
import { and, count, desc, eq, inArray, isNull, notInArray, type SQL } from 'drizzle-orm';
import { z } from 'zod';
import {
  command,
  id,
  memberIdFor,
  pageOf,
  paging,
  type Input,
  type Page,
  type Tx,
  type View,
} from '../../kernel';
import { memberInQuestion } from '../../records';
import { loadFacts } from './item-facts';
import type { Notice } from './outbox/queue';
import type { NoticeKind } from './wording/kinds';
import { writeNotice } from './write-notice';

export const inboxInput = z.object({ memberId: id.optional(), ...paging }).prefault({});
export const markReadInput = command({ noticeIds: z.array(id).max(200).optional() });

export interface InboxNotice {
  id: string;
  kind: NoticeKind;
  subject: string;
  lines: string[];
  text: string;
  createdAt: string;
  read: boolean;
}

function inInboxOf(memberId: string): SQL | undefined {
  return and(
    eq(notices.memberId, memberId),
    notInArray(notices.kind, ['pin_reset', 'first_pin', 'receipt']),
  );
}

export async function readInbox(
  view: View,
  input: z.infer<typeof inboxInput>,
): Promise<Page<InboxNotice> & { unread: number }> {
  const { db } = view;
  const member = await memberInQuestion(view, input.memberId);
  const page = await pageOf(
    db.select().from(notices).where(inInboxOf(member.id)).orderBy(desc(notices.id)),
    input,
  );
  const items: InboxNotice[] = [];
  for (const notice of page.items as Notice[]) {
    const { kind, createdAt, readAt } = notice;
    const facts = await loadFacts(db, member.id, notice.items);
    const balance = notice.balance ?? member.balance;
    const { subject, lines, text } = await writeNotice(view, {
      kind,
      reader: member,
      balance,
      facts,
    });
    items.push({ id: notice.id, kind, subject, lines, text, createdAt, read: readAt !== null });
  }
  const [unread] = await db
    .select({ total: count() })
    .from(notices)
    .where(and(inInboxOf(member.id), isNull(notices.readAt)));
  return { ...page, items, unread: unread?.total ?? 0 };
}

/** Without ids, marks them all. */
export async function markRead(
  { db, actor, now }: Tx,
  { noticeIds }: Input<typeof markReadInput>,
): Promise<null> {
  const chosen = noticeIds && inArray(notices.id, noticeIds);
  const unread = and(inInboxOf(memberIdFor(actor, undefined)), isNull(notices.readAt), chosen);
  await db.update(notices).set({ readAt: now }).where(unread);
  return null;
}
