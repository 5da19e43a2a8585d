import type { Draft } from '../decision/draft';
import { overridableRefusal, refusal, type Refusal } from '../decision/refusal';
import type { Loan } from '../loans/loan';
import { accruingFine } from '../money/fines';
import { formatMoney, type Money } from '../money/money';
import { dateAt, type Policy } from '../policy/policy';
import { say } from '../text/sentences';
import type { Instant } from '../time/dates';
import type { Borrower } from './member';

export interface MemberFacts {
  policy: Policy;
  member: Borrower;
  openLoans: Loan[];
  at: Instant;
  branchId: string | null;
}

export function memberFacts(
  draft: Draft,
  memberId: string,
  branchId: string | null,
  at: Instant = draft.now,
): MemberFacts {
  const member = draft.members.get(memberId);
  return { policy: draft.policy, member, openLoans: draft.openLoansOf(memberId), at, branchId };
}

/** The ledger balance plus the fines accruing on overdue loans. */
export function debtOf({ policy, member, openLoans, at }: MemberFacts): Money {
  return openLoans.reduce((debt, loan) => debt + accruingFine(policy, loan, at), member.balance);
}

export function memberIsActive({ member }: MemberFacts): Refusal | undefined {
  switch (member.status) {
    case 'active':
      return undefined;
    case 'suspended':
      return refusal('MEMBER_SUSPENDED', 'This account is suspended until its fines are paid.');
    case 'blocked':
      return refusal('MEMBER_BLOCKED', 'This account is blocked. Please ask at the desk.');
    case 'closed':
      return refusal('MEMBER_CLOSED', 'This account is closed. Please ask at the desk.');
  }
}

export function membershipIsCurrent(facts: MemberFacts): Refusal | undefined {
  const { expiresOn } = facts.member;
  if (expiresOn === null || dateAt(facts.policy, facts.branchId, facts.at) <= expiresOn) return;
  return refusal(
    'MEMBERSHIP_EXPIRED',
    say('This membership ended on {expiresOn}. Please renew it at the desk.', { expiresOn }),
    { expiresOn },
  );
}

export function debtIsWithinLimit(facts: MemberFacts): Refusal | undefined {
  const { settings } = facts.policy;
  const { maxDebt, locale } = settings;
  const debt = debtOf(facts);
  if (debt <= maxDebt) return;
  const owed = formatMoney(debt, settings, locale);
  const limit = formatMoney(maxDebt, settings, locale);
  return overridableRefusal(
    'DEBT_TOO_HIGH',
    say('This account owes {owed}, and the limit is {limit}. Please pay at the desk.', {
      owed,
      limit,
    }),
    { debt, limit: maxDebt },
  );
}

export const CARD_REPLACED: Refusal = refusal(
  'CARD_REPLACED',
  'This card was replaced. Please use the new one, or ask at the desk.',
);
