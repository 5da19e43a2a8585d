import { phrase } from '@carrel/domain';

/** What a patron is told, by the refusal's code. Any other refusal keeps the server's message. */
export const REFUSALS = {
  ALREADY_ON_HOLD: phrase('You already have a hold on this title.'),
  ALREADY_ON_LOAN: phrase('You already have this title on loan.'),
  AMOUNT_TOO_SMALL: phrase('That is too little to pay by card. Please pay at the desk.'),
  AVAILABLE_ONLINE: phrase('No need to wait. You can borrow this online right now.'),
  BRANCH_NEVER_OPEN: phrase('The library’s opening hours are not set. Please ask at the desk.'),
  CARD_AMBIGUOUS: phrase('This number could mean more than one card. Please ask at the desk.'),
  CARD_NOT_FOUND: phrase('We do not know this card. Try again, or ask at the desk.'),
  CARD_REPLACED: phrase('This card was replaced. Please use the new one, or ask at the desk.'),
  CHANNEL_NOT_SET_UP: phrase('The library cannot send that. Please ask at the desk.'),
  COPY_AMBIGUOUS: phrase('This barcode could mean more than one copy. Please ask at the desk.'),
  COPY_HELD_FOR_ANOTHER: phrase(
    'This copy is reserved for someone else. Please hand it in at the desk.',
  ),
  COPY_IS_DIGITAL: phrase('This is a digital copy. Its borrower can return it from their account.'),
  COPY_NOT_AVAILABLE: phrase('This copy cannot be lent just now. Please take it to the desk.'),
  COPY_NOT_FOUND: phrase('We do not know this barcode. Try again, or ask at the desk.'),
  COPY_ON_LOAN: phrase('This copy is still on loan to someone else. Please take it to the desk.'),
  COPY_RARE: phrase('This copy is rare. Please ask at the desk.'),
  COPY_REFERENCE_ONLY: phrase('This copy stays in the library. You are welcome to read it here.'),
  COPY_WITHDRAWN: phrase('This copy was withdrawn. Please hand it in at the desk.'),
  DATE_NOT_IN_FUTURE: phrase('Choose a date after today.'),
  DEBT_TOO_HIGH: phrase('You owe {debt}, and the limit is {limit}. Please pay first.'),
  HOLD_ENDED: phrase('This hold has ended already.'),
  HOLD_LIMIT_REACHED: phrase('You may have {limit} on hold at a time. Please cancel one first.'),
  HOLD_NOT_WAITING: phrase('A copy is already set aside for this hold, so it cannot be changed.'),
  LOAN_LIMIT_REACHED: phrase(
    'You may have {limit} on loan at a time. Please return something first.',
  ),
  MEMBERSHIP_EXPIRED: phrase('Your membership ended on {expiresOn}. Please renew it at the desk.'),
  MEMBER_BLOCKED: phrase('This account is blocked. Please ask at the desk.'),
  MEMBER_CLOSED: phrase('This account is closed. Please ask at the desk.'),
  MEMBER_SUSPENDED: phrase('This account is suspended until its fines are paid.'),
  NEEDED_FOR_HOLD: phrase('Someone is waiting for this. Please return it when due.'),
  NOTHING_OWED: phrase('There is nothing to pay.'),
  NOT_HOLDABLE: phrase('No copy of this can be lent. Please ask at the desk.'),
  NOT_ON_LOAN: phrase('This is not on loan any more.'),
  NOT_SIGNED_IN: phrase('Please sign in again.'),
  NO_SEAT_FREE: phrase('No digital copy is free just now. You can place a hold.'),
  ON_THE_SHELF: phrase('No need to wait. A copy is on the shelf now.'),
  PAIRING_FAILED: phrase('That code is wrong or too old. Get a new one in the staff app.'),
  PAYMENT_NOT_FOUND: phrase('We cannot find that payment. Please ask at the desk.'),
  PAYMENT_SERVICE_DOWN: phrase(
    'Paying online is not possible just now. Try again later, or pay at the desk.',
  ),
  PAY_AT_DESK: phrase('Please pay at the desk.'),
  PIN_REQUIRED: phrase('Please finish, and start again with your card and PIN.'),
  RATE_LIMITED: phrase('That is too many requests in a row. Please try again later.'),
  RENEWAL_GAINS_NOTHING: phrase('Renewing now would give no more time. Try from {renewableOn}.'),
  RENEWAL_LIMIT_REACHED: phrase('No renewals are left. Please return it when due.'),
  RENEWAL_TOO_EARLY: phrase('You can renew this from {renewableOn}.'),
  RENEWED_TODAY: phrase('This was renewed today. You can renew it again from {renewableOn}.'),
  RESET_LINK_INVALID: phrase('This link has been used or has expired. Please ask for a new one.'),
  RULE_LIMIT_REACHED: phrase(
    'You may have {limit} of this kind at a time. Please return one first.',
  ),
  SCANNED_CARD: phrase('That is a library card. Please show the label on the book.'),
  SCANNED_ISBN: phrase(
    'That is the publisher’s barcode. Please show the library’s own label instead.',
  ),
  SEARCH_UNAVAILABLE: phrase('Search is not working just now. Please try again in a moment.'),
  SIGN_IN_FAILED: phrase('That card and PIN do not match. Try again, or ask at the desk.'),
  TITLE_NOT_FOUND: phrase('This title is not in the catalog.'),
  TOO_MANY_ATTEMPTS: phrase('Too many tries. Wait {minutes} min, or ask at the desk.'),
};

export function hasPatronWording(code: string): code is keyof typeof REFUSALS {
  return Object.hasOwn(REFUSALS, code);
}
