import { latestSeq } from '../../../kernel';
import { withQueue } from '../../../testing/scenes';

/** Some of everything that the invariants look at, made by the use cases alone, and its ids. */
export async function soundLibrary() {
  const { t, member, book: queued, queue } = await withQueue(2);
  const { circulation, holds, ledger } = t.librarian;
  const east = await t.admin.branches.create({ name: 'East', timeZone: 'UTC' });
  const holder = await t.addMember();

  async function heldForEast() {
    const book = await t.addBook();
    const wanted = { titleId: book.titleId, pickupBranchId: east.id };
    return { ...book, ...(await holds.place({ ...holder, ...wanted })) };
  }
  async function lent() {
    const book = await t.addBook();
    return { ...book, ...(await circulation.checkout({ ...member, ...book })) };
  }

  const [pulled, sent, ready] = [await heldForEast(), await heldForEast(), await heldForEast()];
  const [out, returned] = [await lent(), await lent()];
  await circulation.checkin({ barcode: sent.barcode });
  await circulation.checkin({ barcode: ready.barcode, branchId: east.id });
  await circulation.checkin({ barcode: returned.barcode });
  const charge = await ledger.charge({ ...member, amount: 3_00, category: 'fee' });
  const payment = await ledger.pay({ ...member, amount: 1_00, method: 'cash' });

  // The member has two loans and owes 2.00. The holder has three holds: pulled, sent and ready.
  const ids = {
    member: member.memberId,
    holder: holder.memberId,
    queuedTitle: queued.titleId,
    waitingMember: queue[0]!.memberId,
    waitingHold: queue[0]!.holdId,
    nextHold: queue[1]!.holdId,
    pulledTitle: pulled.titleId,
    pulledHold: pulled.holdId,
    pulledCopy: pulled.copyId,
    sentHold: sent.holdId,
    sentCopy: sent.copyId,
    readyTitle: ready.titleId,
    readyHold: ready.holdId,
    readyCopy: ready.copyId,
    openLoan: out.loanId,
    lentCopy: out.copyId,
    endedLoan: returned.loanId,
    shelvedCopy: returned.copyId,
    charge: charge.entryIds[0],
    payment: payment.entryIds[0],
    lastEvent: String(await latestSeq(t.library.database.read)),
  };
  return { t, ids };
}
