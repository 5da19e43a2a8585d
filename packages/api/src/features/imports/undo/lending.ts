import { holds, loans } from '@carrel/db/schema/circulation';
import { events } from '@carrel/db/schema/journal';
import { ledger } from '@carrel/db/schema/ledger';
import {
  accruingFine,
  assignShelvedCopies,
  phrase,
  say,
  type Hold,
  type Loan,
} from '@carrel/domain';
import { shortened } from '@carrel/formats';
import { and, eq, inArray } from 'drizzle-orm';
import type { Tx, View } from '../../../kernel';
import { applyRules, requireCopy, requireTitle, Slice } from '../../../records';
import { forgetNotices } from '../../history';
import { carryOver, seriesOf } from '../balances';
import type { EntryChange, Going, HoldChange, LoanChange } from './change';
import { ALREADY_GONE, type Reversal } from './reversal';

/** Erasure finds a member's events through their loans and holds, so these must let go first. */
async function unlink(tx: Tx, kind: 'loanId' | 'holdId', row: Loan | Hold): Promise<void> {
  if (row.memberId === null) return;
  await forgetNotices(tx, row.memberId, { loanIds: [row.id], holdIds: [row.id] });
  await tx.db
    .update(events)
    .set({ memberId: null, reason: null, undo: null })
    .where(and(eq(events.memberId, row.memberId), eq(events[kind], row.id)));
}

async function dropLoan(tx: Tx, loan: Loan, { isKept }: LoanChange): Promise<void> {
  const { copyId, titleId } = loan;
  await unlink(tx, 'loanId', loan);
  await tx.db.delete(loans).where(eq(loans.id, loan.id));
  const { copy } = await requireCopy(tx.db, copyId);
  await applyRules(tx, await new Slice(tx.db).addCopy(copy), (draft) => {
    const loanCount = isKept ? copy.loanCount : copy.loanCount - 1;
    draft.copies.update(copyId, { status: 'available', loanCount });
    const debtRemoved = accruingFine(tx.policy, loan, tx.now);
    const data = { from: 'on_loan', to: 'available', ...(debtRemoved > 0 && { debtRemoved }) };
    draft.emit({ type: 'copy.status_changed', titleId, copyId, data });
  });
}

export async function isCharged(db: View['db'], loan: Loan, going: Going): Promise<boolean> {
  const charges = await db
    .select({ id: ledger.id })
    .from(ledger)
    .where(and(eq(ledger.memberId, loan.memberId ?? ''), eq(ledger.loanId, loan.id)));
  return charges.some(({ id }) => !going.has(id));
}

export async function reverseLoan(
  { db }: View,
  change: LoanChange,
  going: Going,
): Promise<Reversal> {
  const loan = await db.select().from(loans).where(eq(loans.id, change.id)).get();
  if (!loan) return ALREADY_GONE;
  const causes = [
    loan.status !== 'open' && 'ended',
    loan.renewals.length !== change.renewals && 'renewed',
    (await isCharged(db, loan, going)) && 'charged',
    change.filledHold && 'filledHold',
  ];
  const cause = causes.find(Boolean);
  if (!cause) return { reverse: (tx) => dropLoan(tx, loan, change) };
  const { copy } = await requireCopy(db, loan.copyId);
  return {
    obstacle: say(
      'The loan of copy "{barcode}" {since, select, ended {has ended} renewed {has been renewed} charged {has been charged for} other {filled a hold}}.',
      { barcode: shortened(copy.barcode), since: cause },
    ),
  };
}

export async function reverseHold({ db }: View, change: HoldChange): Promise<Reversal> {
  const hold = await db.select().from(holds).where(eq(holds.id, change.id)).get();
  if (!hold) return ALREADY_GONE;
  const { titleId, copyId } = hold;
  const { setAside } = change;
  const isAsLeft = hold.status === (setAside?.status ?? 'waiting');
  if (!isAsLeft && hold.status !== 'waiting') {
    const { title } = await requireTitle(db, titleId);
    return {
      obstacle: say(
        'A hold on "{title}" is {status, select, in_transit {in transit} ready {ready} collected {collected} cancelled {cancelled} other {expired}}.',
        { title: shortened(title), status: hold.status },
      ),
    };
  }
  const isChange = inArray(events.type, ['hold.paused', 'hold.resumed', 'hold.redirected']);
  const changes = await db
    .select({ seq: events.seq })
    .from(events)
    .where(and(eq(events.titleId, titleId), eq(events.holdId, hold.id), isChange));
  if (!isAsLeft || changes.length > 0) {
    const { title } = await requireTitle(db, titleId);
    return { obstacle: say('A hold on "{title}" has been changed.', { title: shortened(title) }) };
  }
  return {
    async reverse(tx) {
      await unlink(tx, 'holdId', hold);
      await tx.db.delete(holds).where(eq(holds.id, hold.id));
      const slice = await new Slice(tx.db).addTitle(titleId);
      await applyRules(tx, slice, (draft) => {
        if (setAside && copyId) draft.copies.update(copyId, setAside.from);
        assignShelvedCopies(draft, titleId);
      });
      await tx.emit({ type: 'hold.removed', titleId });
    },
  };
}

/** The ledger is never edited: the entry is answered by its opposite. */
export async function reverseEntry({ db }: View, change: EntryChange): Promise<Reversal> {
  const entry = await db.select().from(ledger).where(eq(ledger.id, change.id)).get();
  if (!entry) return ALREADY_GONE;
  const { memberId, branchId } = entry;
  const slice = await new Slice(db).addLedgerOf(memberId);
  const isSettling = [...slice.ledger.values()].some(
    (later) => later.id > entry.id && later.kind !== 'charge' && seriesOf(later) === '',
  );
  if (isSettling)
    return { obstacle: phrase('A member has since had a payment, waiver or refund.') };
  const opposite = {
    memberId,
    branchId,
    amount: -entry.amount,
    chargeId: entry.kind === 'charge' ? entry.id : null,
    note: phrase('Import undone'),
    series: seriesOf(entry),
  };
  return {
    reverse: async (tx) =>
      void (await applyRules(tx, slice, (draft) => carryOver(draft, opposite))),
  };
}
