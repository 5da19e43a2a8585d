import type { Format } from '../catalog/copy';
import type { Money } from '../money/money';
import type { FineStep } from './tier';

/** Narrows the tiers' terms. A null scope field matches anything; a null term is inherited. */
export interface LoanRule {
  id: string;
  name: string;
  tierId: string | null;
  format: Format | null;
  branchId: string | null;
  /** A limit on loans of this format or from this branch, within the tier's own. */
  maxLoans: number | null;
  loanDays: number | null;
  maxRenewals: number | null;
  finePerDay: Money | null;
  /** Used together with this rule's `finePerDay`. */
  fineSteps: FineStep[];
  graceDays: number | null;
  fineCap: Money | null;
}
