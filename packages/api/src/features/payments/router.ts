import { z } from 'zod';
import { allow, id, MEMBER_OR_STAFF, reads, router } from '../../kernel';
import { paymentStatus, startPayment, startPaymentInput } from './start-payment';

export const paymentsRouter = router({
  options: allow('public', 'Whether fines can be paid online.').query(({ ctx }) => ({
    online: ctx.library.services.payments !== undefined,
  })),
  start: allow(MEMBER_OR_STAFF, 'Open a Stripe Checkout page for what a member owes.')
    .input(startPaymentInput)
    .mutation(startPayment),
  status: allow('public', 'How an online payment went. Its id cannot be guessed.')
    .input(z.object({ paymentId: id }))
    .query(reads(paymentStatus)),
});
