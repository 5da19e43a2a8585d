export { PROVIDER } from './open-pages';
export { reviewPayments } from './review-payments';
export { paymentsRouter } from './router';
export { settlePayment } from './settle-payment';
