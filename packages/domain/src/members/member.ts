import type { Money } from '../money/money';
import { phrase } from '../text/sentences';
import type { LocalDate } from '../time/dates';

/** What is left of a member's name once their data is erased. */
export const ERASED_NAME = phrase('Erased member');

export const ROLES = ['member', 'kiosk', 'librarian', 'admin'] as const;
export type Role = (typeof ROLES)[number];

export const MEMBER_STATUSES = ['active', 'suspended', 'blocked', 'closed'] as const;
export type MemberStatus = (typeof MEMBER_STATUSES)[number];

export const NOTICE_CHANNELS = ['email', 'sms', 'push'] as const;
export type NoticeChannel = (typeof NOTICE_CHANNELS)[number];

/** What the lending rules need to know about a member. */
export interface Borrower {
  id: string;
  tierId: string;
  status: MemberStatus;
  blockReason: string | null;
  /** The last day of the membership. */
  expiresOn: LocalDate | null;
  /** The sum of the ledger: positive is owed, negative is credit. */
  balance: Money;
  keepsHistory: boolean;
}
