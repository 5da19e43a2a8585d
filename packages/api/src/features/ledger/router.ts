import { allow, MEMBER_OR_STAFF, reads, router, STAFF, writes } from '../../kernel';
import {
  charge,
  chargeInput,
  correct,
  correctInput,
  pay,
  payInput,
  refund,
  refundInput,
  waiveDebt,
  waiveInput,
} from './postings';
import { listLedger, listLedgerInput } from './statement';

export const ledgerRouter = router({
  list: allow(MEMBER_OR_STAFF, 'A member’s charges, payments, waivers and refunds, newest first.')
    .input(listLedgerInput)
    .query(reads(listLedger)),
  pay: allow(STAFF, 'Record a payment, in full or in part.').input(payInput).mutation(writes(pay)),
  waive: allow(STAFF, 'Forgive some or all of what is owed.')
    .input(waiveInput)
    .mutation(writes(waiveDebt)),
  correct: allow(STAFF, 'Lower a charge. If it was paid, that leaves a credit.')
    .input(correctInput)
    .mutation(writes(correct)),
  charge: allow(STAFF, 'Charge a fee, or for damage.').input(chargeInput).mutation(writes(charge)),
  refund: allow(STAFF, 'Pay out a credit.').input(refundInput).mutation(writes(refund)),
});
