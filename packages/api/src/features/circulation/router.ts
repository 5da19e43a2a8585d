import { ROLES } from '@carrel/domain';
import { z } from 'zod';
import {
  allow,
  command,
  id,
  isStaff,
  MEMBER_OR_STAFF,
  reads,
  readsSlowly,
  router,
  STAFF,
  text,
  writes,
} from '../../kernel';
import { checkin, checkinInput, returnDigital } from './checkin';
import {
  borrowDigital,
  borrowDigitalInput,
  checkout,
  checkoutInput,
  previewCheckout,
} from './checkout';
import { identify, looksLikeCard, recognize } from './identify';
import { getLoan, listLoans, listLoansInput } from './loans';
import { numberGuide } from './number-guide';
import { getReceipts, receiptIdsInput } from './receipts';
import { renewAll, renewAllInput, renewInput, renewLoan } from './renew';
import { previewUndo, undoAction, undoInput } from './undo';

export const circulationRouter = router({
  checkout: allow(
    ROLES,
    'Lend a copy. A member must be signed in at a kiosk; a kiosk needs card-only borrowing.',
  )
    .input(checkoutInput)
    .mutation(writes(checkout)),
  checkin: allow(['kiosk', ...STAFF], 'Return a copy, receive a transit or capture a pulled copy.')
    .input(checkinInput)
    .mutation(writes(checkin)),
  renew: allow(MEMBER_OR_STAFF, 'Renew one loan.').input(renewInput).mutation(writes(renewLoan)),
  renewAll: allow(MEMBER_OR_STAFF, 'Renew every loan that can be renewed.')
    .input(renewAllInput)
    .mutation(writes(renewAll)),
  borrowDigital: allow(MEMBER_OR_STAFF, 'Borrow an ebook or digital audiobook.')
    .input(borrowDigitalInput)
    .mutation(writes(borrowDigital)),
  returnDigital: allow(MEMBER_OR_STAFF, 'Give back a digital loan early.')
    .input(command({ loanId: id }))
    .mutation(writes(returnDigital)),
  undo: allow(STAFF, 'Undo a checkout, return or renewal.')
    .input(undoInput)
    .mutation(writes(undoAction)),
  previewUndo: allow(STAFF, 'The debt that an undo would take away, and what would refuse it.')
    .input(undoInput.pick({ actionId: true }))
    .query(reads(previewUndo)),
  preview: allow(STAFF, 'What a checkout would do, with nothing saved.')
    .input(checkoutInput.omit({ requestId: true, unlessCard: true }))
    .query(reads(previewCheckout)),
  identify: allow(STAFF, 'Whether some text is a card, a copy or an ISBN.')
    .input(z.object({ text: text(500) }))
    .query(reads(identify)),
  recognize: allow(
    ['kiosk', ...STAFF],
    'Whether a scan is a copy’s label or an ISBN. It says nothing of cards.',
  )
    .input(z.object({ text: text(500) }))
    .query(reads(recognize)),
  looksLikeCard: allow(
    ['kiosk', ...STAFF],
    'Whether a scan has the shape of this library’s cards, be it one or not.',
  )
    .input(z.object({ text: text(500) }))
    .query(reads(looksLikeCard)),
  numberGuide: allow(
    ['kiosk', ...STAFF],
    'What a device needs to tell cards from copies while offline. It holds no card number.',
  ).query(readsSlowly(numberGuide)),
  receipts: allow(MEMBER_OR_STAFF, 'Receipts, for printing again.')
    .input(receiptIdsInput)
    .query(reads(getReceipts)),
});

export const loansRouter = router({
  list: allow(MEMBER_OR_STAFF, 'Open, overdue or past loans.')
    .input(listLoansInput)
    .query((call) => {
      const isLibraryWide = isStaff(call.ctx.actor) && !call.input.memberId && !call.input.copyId;
      return (isLibraryWide ? readsSlowly : reads)(listLoans)(call);
    }),
  get: allow(MEMBER_OR_STAFF, 'One loan.')
    .input(z.object({ loanId: id }))
    .query(reads(getLoan)),
});
