export { paymentsRouter } from './router';
export { settlePayment } from './settle-payment';
