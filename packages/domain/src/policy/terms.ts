import type { Format } from '../catalog/copy';
import type { Money } from '../money/money';
import type { LoanRule } from './loan-rule';
import { tierOf, type Policy } from './policy';
import type { FineStep } from './tier';

/** What a loan is made under. The loan keeps them, whatever is edited later. */
export interface LoanTerms {
  loanDays: number;
  maxRenewals: number;
  finePerDay: Money;
  fineSteps: FineStep[];
  graceDays: number;
  fineCap: Money | null;
  fineClosedDays: boolean;
  chargeGraceDays: boolean;
  /** The name of the most specific rule that applied, or else of the tier. */
  source: string;
}

export interface LoanScope {
  tierId: string;
  format: Format;
  branchId: string;
}

export function ruleCovers(rule: LoanRule, scope: LoanScope): boolean {
  return (
    (rule.tierId ?? scope.tierId) === scope.tierId &&
    (rule.format ?? scope.format) === scope.format &&
    (rule.branchId ?? scope.branchId) === scope.branchId
  );
}

/** More conditions win. Among equally many, format beats branch and branch beats tier. */
function specificity(rule: LoanRule): number {
  return (rule.format ? 14 : 0) + (rule.branchId ? 12 : 0) + (rule.tierId ? 11 : 0);
}

/** Least specific first. */
export function rulesFor(policy: Policy, scope: LoanScope): LoanRule[] {
  return policy.rules
    .filter((rule) => ruleCovers(rule, scope))
    .toSorted((first, second) => specificity(first) - specificity(second));
}

function narrow(terms: LoanTerms, rule: LoanRule): LoanTerms {
  return {
    ...terms,
    loanDays: rule.loanDays ?? terms.loanDays,
    maxRenewals: rule.maxRenewals ?? terms.maxRenewals,
    finePerDay: rule.finePerDay ?? terms.finePerDay,
    fineSteps: rule.finePerDay === null ? terms.fineSteps : rule.fineSteps,
    graceDays: rule.graceDays ?? terms.graceDays,
    fineCap: rule.fineCap ?? terms.fineCap,
    source: rule.name,
  };
}

export function termsFor(policy: Policy, scope: LoanScope): LoanTerms {
  const { settings } = policy;
  const tier = tierOf(policy, scope.tierId);
  return rulesFor(policy, scope).reduce(narrow, {
    loanDays: tier.loanDays,
    maxRenewals: settings.maxRenewals,
    finePerDay: tier.finePerDay,
    fineSteps: tier.fineSteps,
    graceDays: tier.graceDays,
    fineCap: settings.fineCap,
    fineClosedDays: settings.fineClosedDays,
    chargeGraceDays: settings.chargeGraceDays,
    source: tier.name,
  });
}
