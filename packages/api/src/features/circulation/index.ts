export { checkin, checkinAnswer, returnCopy, type Checkin } from './checkin';
export { checkout, checkoutAnswer, type Checkout } from './checkout';
export { listLoans, type LoanView } from './loans';
export { getReceipts, receiptFor, receiptIdsInput, type Receipt } from './receipts';
export { renewAll, renewLoan } from './renew';
export { circulationRouter, loansRouter } from './router';
export { undoAction } from './undo';
