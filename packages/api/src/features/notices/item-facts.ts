import { blank, prepared, type Db } from '@carrel/db';
import { copies, titles } from '@carrel/db/schema/catalog';
import { holds, loans } from '@carrel/db/schema/circulation';
import { ledger } from '@carrel/db/schema/ledger';
import type { NoticeItem } from '@carrel/db/schema/notices';
import {
  isFillable,
  membershipHasEnded,
  placeInLine,
  standingAmount,
  type Copy,
  type Hold,
  type Instant,
  type LedgerEntry,
  type Loan,
  type Money,
} from '@carrel/domain';
import { and, eq, or } from 'drizzle-orm';
import type { View } from '../../kernel';
import { Slice } from '../../records';
import type { NoticeKind } from './wording/kinds';

/** An item of a notice, with the records that it speaks of as they are now. */
export interface ItemFacts {
  item: NoticeItem;
  loan?: Loan;
  hold?: Hold;
  entry?: LedgerEntry & { standing: Money };
  title?: { title: string; authors: string[] };
  /** The volume or issue that was lent, asked for or set aside. */
  issue?: string | null;
}

const loanOf = prepared((db) =>
  db
    .select()
    .from(loans)
    .where(and(eq(loans.id, blank('id')), eq(loans.memberId, blank('memberId'))))
    .prepare(),
);
const holdOf = prepared((db) =>
  db
    .select()
    .from(holds)
    .where(and(eq(holds.id, blank('id')), eq(holds.memberId, blank('memberId'))))
    .prepare(),
);
const titleOf = prepared((db) =>
  db
    .select({ title: titles.title, authors: titles.authors })
    .from(titles)
    .where(eq(titles.id, blank('id')))
    .prepare(),
);
const copyOf = prepared((db) =>
  db
    .select({ issue: copies.issue })
    .from(copies)
    .where(eq(copies.id, blank('id')))
    .prepare(),
);

async function entryOf(db: Db, memberId: string, id: string): Promise<ItemFacts['entry']> {
  const related = or(eq(ledger.id, id), eq(ledger.chargeId, id));
  const entries = await db
    .select()
    .from(ledger)
    .where(and(eq(ledger.memberId, memberId), related));
  const entry = entries.find((each) => each.id === id);
  return entry && { ...entry, standing: standingAmount(entries, entry) };
}

/** Leaves out what is not, or is no longer, this member's. */
export async function loadFacts(
  db: Db,
  memberId: string,
  items: NoticeItem[],
): Promise<ItemFacts[]> {
  const facts: ItemFacts[] = [];
  for (const item of items) {
    const entry = item.entryId ? await entryOf(db, memberId, item.entryId) : undefined;
    const loanId = item.loanId ?? entry?.loanId;
    const loan = loanId ? await loanOf(db).get({ id: loanId, memberId }) : undefined;
    const hold = item.holdId ? await holdOf(db).get({ id: item.holdId, memberId }) : undefined;
    const titleId = loan?.titleId ?? hold?.titleId;
    const title = titleId ? await titleOf(db).get({ id: titleId }) : undefined;
    const copyId = loan?.copyId ?? item.copyId;
    const copy = copyId ? await copyOf(db).get({ id: copyId }) : undefined;
    const issue = hold?.issue ?? copy?.issue;
    if (entry ?? loan ?? hold) facts.push({ item, entry, loan, hold, title, issue });
  }
  return facts;
}

type Check = (facts: ItemFacts, now: Instant) => boolean;

const isStillOut: Check = ({ loan, item }) => loan?.status === 'open' && loan.dueOn === item.dueOn;
const isStillKept: Check = ({ hold, item }, now) =>
  hold?.status === 'ready' && hold.expiresAt === item.expiresAt && now < hold.expiresAt;

const isStillAsMoved: Check = (facts, now) => {
  if (facts.loan) return isStillOut(facts, now);
  return facts.item.expiresAt ? isStillKept(facts, now) : facts.hold?.status === 'waiting';
};

const STILL_TRUE: Partial<Record<NoticeKind, Check>> = {
  checkout_receipt: isStillOut,
  loan_renewed: isStillOut,
  dates_moved: isStillAsMoved,
  receipt: ({ item, loan }) => !item.loanId || loan?.status !== 'undone',
  due_soon: (facts, now) => isStillOut(facts, now) && now <= (facts.loan?.dueAt ?? ''),
  overdue: isStillOut,
  hold_placed: ({ hold }) => hold?.status === 'waiting',
  hold_ready: isStillKept,
  hold_expiring: isStillKept,
  hold_not_ready: ({ hold }) => hold?.status === 'waiting' || hold?.status === 'in_transit',
  hold_needs_membership: ({ hold }) => hold?.status === 'waiting',
  hold_unfillable: ({ hold }) => hold?.status === 'waiting',
  hold_expired: ({ hold }) => hold?.status === 'expired',
  hold_cancelled: ({ hold }) => hold?.status === 'cancelled',
  fine_charged: ({ entry }) => (entry?.standing ?? 0) > 0,
};

async function queueAround(db: Db, { titleId }: Hold): Promise<{ queue: Hold[]; stock: Copy[] }> {
  const slice = await new Slice(db).addQueue(titleId);
  return { queue: [...slice.holds.values()], stock: [...slice.copies.values()] };
}

async function positionOf(db: Db, hold: Hold): Promise<number> {
  const { queue, stock } = await queueAround(db, hold);
  return placeInLine(hold, queue, stock);
}

async function hasCopyAgain(db: Db, hold: Hold): Promise<boolean> {
  return isFillable(hold, (await queueAround(db, hold)).stock);
}

type Reader = Parameters<typeof membershipHasEnded>[1];

async function currentFacts(
  view: View,
  reader: Reader,
  kind: NoticeKind,
  facts: ItemFacts[],
): Promise<ItemFacts[]> {
  const { db, now } = view;
  const current: ItemFacts[] = [];
  for (const each of facts.filter((one) => STILL_TRUE[kind]?.(one, now) ?? true)) {
    const { hold, entry, item } = each;
    if (hold && kind === 'hold_unfillable' && (await hasCopyAgain(db, hold))) continue;
    const hasRenewed = hold && !membershipHasEnded(view, reader, hold.pickupBranchId);
    if (kind === 'hold_needs_membership' && hasRenewed) continue;
    const position = hold && kind === 'hold_placed' ? await positionOf(db, hold) : undefined;
    const lowered = entry && kind === 'fine_charged' ? { ...entry, amount: entry.standing } : entry;
    current.push({ ...each, entry: lowered, item: { ...item, position } });
  }
  return current;
}

/** What can still truthfully be said, brought up to date. */
export async function stillTrue(
  view: View,
  reader: Reader,
  kind: NoticeKind,
  facts: ItemFacts[],
): Promise<{ kind: NoticeKind; facts: ItemFacts[] }> {
  const current = await currentFacts(view, reader, kind, facts);
  const givesCause = kind === 'hold_unfillable' || kind === 'hold_needs_membership';
  if (current.length > 0 || !givesCause) return { kind, facts: current };
  // The cause is gone, but a member who was last told "ready" must still hear that it is not.
  const wereReady = facts.filter(({ item }) => item.wasReady);
  return stillTrue(view, reader, 'hold_not_ready', wereReady);
}
