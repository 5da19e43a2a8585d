import type { Branch } from '../policy/branch';
import type { Policy } from '../policy/policy';
import { defaultSettings, type Settings } from '../policy/settings';
import type { LoanRule } from '../policy/terms';
import { defaultTiers, type Tier } from '../policy/tier';

const OPEN = { opens: '09:00', closes: '17:00' };

export const CLOSED_SUNDAYS = [OPEN, OPEN, OPEN, OPEN, OPEN, OPEN, null];
export const CLOSED_WEEKENDS = [OPEN, OPEN, OPEN, OPEN, OPEN, null, null];
export const NEVER_OPEN = [null, null, null, null, null, null, null];

export interface PolicyOptions {
  settings?: Partial<Settings>;
  /** Changed on every tier. */
  tiers?: Partial<Tier>;
  rules?: Partial<LoanRule>[];
  main?: Partial<Branch>;
  east?: Partial<Branch>;
}

export function testBranch(fields: Partial<Branch> = {}): Branch {
  const alwaysOpen = { weeklyHours: null, closedDates: [] };
  return { id: 'main', name: 'Main', address: null, timeZone: 'UTC', ...alwaysOpen, ...fields };
}

function testRule(fields: Partial<LoanRule>, index: number): LoanRule {
  return {
    id: `rule-${index + 1}`,
    name: `Rule ${index + 1}`,
    tierId: null,
    format: null,
    branchId: null,
    maxLoans: null,
    loanDays: null,
    maxRenewals: null,
    finePerDay: null,
    fineSteps: [],
    graceDays: null,
    fineCap: null,
    ...fields,
  };
}

/** What a new library starts with, and two branches in UTC that never close: main and east. */
export function testPolicy(options: PolicyOptions = {}): Policy {
  return {
    settings: { ...defaultSettings(), ...options.settings },
    tiers: defaultTiers().map((tier) => ({ ...tier, ...options.tiers })),
    rules: (options.rules ?? []).map(testRule),
    branches: [testBranch(options.main), testBranch({ id: 'east', name: 'East', ...options.east })],
    customFields: [],
  };
}
