import type { ChargeCategory, HoldCause } from '@carrel/domain';

const LOAN = ['title', 'author', 'dueDate'];
const HOLD = ['title', 'author', 'branch'];

/** Each kind of notice, with the placeholders that its line for one item may use. */
export const LINE_PLACEHOLDERS = {
  checkout_receipt: LOAN,
  loan_renewed: LOAN,
  dates_moved: ['title', 'author', 'change'],
  hold_placed: [...HOLD, 'position'],
  hold_ready: [...HOLD, 'expires'],
  hold_expiring: [...HOLD, 'expires'],
  hold_not_ready: HOLD,
  hold_needs_membership: HOLD,
  hold_unfillable: HOLD,
  hold_expired: HOLD,
  hold_cancelled: [...HOLD, 'reason'],
  due_soon: LOAN,
  overdue: LOAN,
  fine_charged: ['title', 'amount', 'reason'],
  account_suspended: [],
  receipt: ['title', 'detail'],
  first_pin: [],
  pin_reset: [],
  password_reset: [],
} satisfies Record<string, string[]>;

export type NoticeKind = keyof typeof LINE_PLACEHOLDERS;
export const NOTICE_KINDS = Object.keys(LINE_PLACEHOLDERS) as [NoticeKind, ...NoticeKind[]];

export interface Template {
  subject: string;
  body: string;
  /** Written once for each book or charge; together these make `{items}`. */
  line: string;
}

export interface Wording {
  templates: Record<NoticeKind, Template>;
  /** What stands in for a title in a charge that has none, and the lines of a receipt. */
  words: Record<'charge' | 'due' | 'returned' | 'payment' | 'more', string>;
  /** What a closure did to one loan or hold. */
  changes: {
    due(date: string): string;
    kept(branch: string, until: string): string;
    waiting: string;
    keptAgain(branch: string, until: string): string;
    waitingAgain: string;
  };
  /** The parts of `{closure}`: the noun, then for each closure its branch and its days. */
  closure: {
    noun: string;
    at(branch: string): string;
    on(date: string): string;
    between(first: string, last: string): string;
  };
  /** What a charge is for, or why a hold was cancelled. */
  reasons: Partial<Record<ChargeCategory | HoldCause, string>>;
}

export type ResetKind = 'first_pin' | 'pin_reset' | 'password_reset';

/** Whether it carries a link that sets a PIN or password. */
export function isReset(kind: NoticeKind): kind is ResetKind {
  return kind === 'first_pin' || kind === 'pin_reset' || kind === 'password_reset';
}
