import { ledger } from '@carrel/db/schema/ledger';
import { loans } from '@carrel/db/schema/circulation';
import { members } from '@carrel/db/schema/members';
import { phrase, say } from '@carrel/domain';
import { shortened } from '@carrel/formats';
import { and, eq, gt, ne } from 'drizzle-orm';
import type { Tx, View } from '../../../kernel';
import { requireCopy } from '../../../records';
import { seriesOf } from '../balances';
import { moveBalance } from '../own/kept-entries';
import { loanWithId } from '../own/kept-loans';
import type { Going, KeptEntryChange, PastLoanChange } from './change';
import { isCharged } from './lending';
import { ALREADY_GONE, type Reversal } from './reversal';

/** The entry was posted in another library. An opposite one would count here as real money. */
export async function reverseKeptEntry({ db }: View, change: KeptEntryChange): Promise<Reversal> {
  const entry = await db.select().from(ledger).where(eq(ledger.id, change.id)).get();
  if (!entry) return ALREADY_GONE;
  const { id, memberId, branchId, amount } = entry;
  const isLater = and(eq(ledger.memberId, memberId), gt(ledger.id, change.firstId));
  const later = await db
    .select()
    .from(ledger)
    .where(and(isLater, ne(ledger.kind, 'charge')));
  if (later.some((each) => seriesOf(each) === '')) {
    return { obstacle: phrase('A member has since had a payment, waiver or refund.') };
  }
  return {
    async reverse(tx) {
      await tx.db.delete(ledger).where(eq(ledger.id, id));
      await moveBalance(tx, memberId, -amount);
      const data = { entryId: id, amount: -amount };
      await tx.emit({ type: 'ledger.import_undone', memberId, branchId, data });
    },
  };
}

export async function reversePastLoan(
  { db }: View,
  change: PastLoanChange,
  going: Going,
): Promise<Reversal> {
  const loan = await loanWithId(db, change.id);
  if (!loan) return ALREADY_GONE;
  if (loan.status === change.status && !(await isCharged(db, loan, going))) {
    return { reverse: async (tx) => void (await tx.db.delete(loans).where(eq(loans.id, loan.id))) };
  }
  const barcode = shortened((await requireCopy(db, loan.copyId)).copy.barcode);
  return { obstacle: say('Copy "{barcode}" is in use.', { barcode }) };
}

export async function reverseErasedMember(memberId: string): Promise<Reversal> {
  async function reverse({ db }: Tx): Promise<void> {
    if (await db.select().from(ledger).where(eq(ledger.memberId, memberId)).limit(1).get()) return;
    await db.delete(members).where(eq(members.id, memberId));
  }
  return { reverse };
}
