export { charge, pay, waiveDebt } from './postings';
export { ledgerRouter } from './router';
export { statementOf, type StatementLine } from './statement';
