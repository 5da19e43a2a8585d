import type { CustomField } from '../custom-fields/custom-field';
import { refuse } from '../decision/refusal';
import { localDate, type Instant, type LocalDate } from '../time/dates';
import type { Branch } from './branch';
import type { LoanRule } from './loan-rule';
import type { Settings } from './settings';
import type { Tier } from './tier';

/** Everything that an administrator decides. Tiers and branches come oldest first. */
export interface Policy {
  settings: Settings;
  tiers: Tier[];
  rules: LoanRule[];
  branches: Branch[];
  customFields: CustomField[];
}

/** With no id, the first tier: the one that new members get. */
export function tierOf(policy: Policy, id?: string | null): Tier {
  const tier = id ? policy.tiers.find((each) => each.id === id) : policy.tiers[0];
  return tier ?? refuse('TIER_NOT_FOUND', 'There is no such tier. Choose one from the list.');
}

/** With no id, the main branch. */
export function branchOf(policy: Policy, id?: string | null): Branch {
  const branch = id ? policy.branches.find((each) => each.id === id) : policy.branches[0];
  return branch ?? refuse('BRANCH_NOT_FOUND', 'There is no such branch. Choose one from the list.');
}

export function dateAt(policy: Policy, branchId: string | null, at: Instant): LocalDate {
  return localDate(at, branchOf(policy, branchId).timeZone);
}
