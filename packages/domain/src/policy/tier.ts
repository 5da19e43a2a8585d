import { isoDigits } from '../money/currencies';
import type { Money } from '../money/money';
import { defaultAmount } from './settings';

/** From this chargeable day on, each day costs this much. */
export interface FineStep {
  fromDay: number;
  perDay: Money;
}

export interface Tier {
  id: string;
  name: string;
  maxLoans: number;
  maxHolds: number;
  loanDays: number;
  finePerDay: Money;
  /** Rates that replace `finePerDay` on later days, in order. Empty for a flat fine. */
  fineSteps: FineStep[];
  graceDays: number;
}

const STARTING_TIERS = [
  { id: 'basic', name: 'Basic', limit: 5, loanDays: 14, fine: 1_00, graceDays: 1 },
  { id: 'premium', name: 'Premium', limit: 10, loanDays: 21, fine: 50, graceDays: 2 },
  { id: 'gold', name: 'Gold', limit: 15, loanDays: 30, fine: 25, graceDays: 3 },
];

export function defaultTiers(currency = 'USD'): Tier[] {
  return STARTING_TIERS.map(({ limit, fine, ...tier }) => ({
    ...tier,
    maxLoans: limit,
    maxHolds: limit,
    finePerDay: defaultAmount(fine, isoDigits(currency)),
    fineSteps: [],
  }));
}
