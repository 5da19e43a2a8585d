import { phrase } from '@carrel/domain';
import { FLAG_WORDS } from '../words/flag-words';
import {
  LOAN_STATE_WORDS,
  MEMBER_FLAGS,
  RETURNED_WORDS,
  STANDING_WORDS,
} from '../words/lending-words';
import { ENTRY_KIND_WORDS, PAID_WORDS, SETTLEMENT_WORDS } from '../words/money-words';
import { BARCODE_HEADERS, BRANCH_HEADERS, CARD_HEADERS, field, PERSON_HEADERS } from './field';

const OTHER_NUMBERS = `library-number library-id
  id-number identifier? registration-number? accession-number? code? id? =sourcedid? =userid?`;

export const MEMBER_FIELDS = {
  card: field(
    phrase('Card number'),
    [CARD_HEADERS, 'barcode barcode-number barcode-code', PERSON_HEADERS, OTHER_NUMBERS].join(' '),
    'label',
  ),
  name: field(
    phrase('Name'),
    `name name-last-first name-surname name-firstname surname-firstname display-name member? student?`,
    'text',
  ),
  firstName: field(phrase('First name'), 'first-name firstname first', 'text'),
  middleName: field(phrase('Middle name'), 'middle-name middle middle-initial', 'text'),
  lastName: field(
    phrase('Last name'),
    'last-name surname last first-surname middle-surname',
    'text',
  ),
  email: field(
    phrase('Email'),
    'email email-address email-id correo-electronico posta-elettronica',
    'email',
  ),
  phone: field(
    phrase('Phone'),
    'mobile mobile-phone mobile-number mobile-phone-number phone phone-number contact-number? contact?',
    'phone',
  ),
  streetNumber: field(phrase('House number'), 'street-number house-number'),
  address: field(
    phrase('Address'),
    'address address-1 street street-address street-house-number',
    'text',
  ),
  address2: field(phrase('Address, second line'), 'address-2 street-2 street-address-2'),
  city: field(phrase('City'), 'city address-city place', 'text'),
  region: field(
    phrase('State or region'),
    'region =state state? state-province address-state',
    'text',
  ),
  postalCode: field(phrase('Postal code'), 'postal-code postcode zip address-zip'),
  country: field(phrase('Country'), 'country address-country', 'text'),
  tier: field(phrase('Tier'), 'tier'),
  category: field(
    phrase("Another system's category"),
    `category-code category membership membership-type member-type member-group plan? level? type?
    =role?`,
  ),
  branch: field(phrase('Branch'), BRANCH_HEADERS),
  joinDate: field(
    phrase('Join date'),
    'join-date joined registration-date registered enrolment-date membership-date? start-date? date-added? accession-date?',
    'date',
  ),
  expiryDate: field(
    phrase('Expiry date'),
    `expiry-date expiry card-expires card-expiry-date valid-until card-valid-until valid-until-date
    valid-date valid-to masa-berlaku vencimiento? due-date? end-date? until?`,
    'date',
  ),
  pin: field(phrase('PIN'), 'pin pin-code pin-number'),
  status: field(phrase('Status'), 'status account-status card-status state?', STANDING_WORDS),
  active: field(phrase('Active'), 'active is-active', MEMBER_FLAGS.active),
  blocked: field(
    phrase('Blocked, or until when'),
    'blocked blocked-until blocked-date is-blocked',
    MEMBER_FLAGS.blocked,
  ),
  cardLost: field(phrase('Card is lost'), 'lost card-lost', FLAG_WORDS),
  blockReason: field(phrase('Reason for a block'), 'block-reason blocked-comment blocked-note'),
  note: field(phrase('Note'), 'note comments'),
};
export type MemberField = keyof typeof MEMBER_FIELDS;

const card = field(
  phrase('Card number'),
  [CARD_HEADERS, '=borrowernumber?', PERSON_HEADERS, 'member? student?'].join(' '),
  'label',
);
const barcode = field(
  phrase('Barcode'),
  [BARCODE_HEADERS, 'item-id book-id? item? copy?'].join(' '),
  'label',
);

export const LOAN_FIELDS = {
  card,
  barcode,
  dueDate: field(
    phrase('Due date'),
    `due-date due due-back return-by return-due-date return-due loan-due-date expiry expiry-date
    return-until-date loan-until until? return-date? return?`,
    'date',
  ),
  loanDate: field(
    phrase('Loan date'),
    'loan-date loaned issue-date checked-out checked-out-date date-out out start-date? date?',
    'date',
  ),
  renewals: field(
    phrase('Renewals'),
    'renewals renewals-count renewals-number times-renewed',
    'count',
  ),
  returned: field(
    phrase('Returned'),
    'returned returned-date checked-in checked-in-date =datein =in =back is-returned return-date return',
    RETURNED_WORDS,
  ),
  status: field(phrase('Status'), 'status loan-status return-status state', LOAN_STATE_WORDS),
};
export type LoanField = keyof typeof LOAN_FIELDS;

export const HOLD_FIELDS = {
  card,
  barcode,
  isbn: field(phrase('ISBN'), 'isbn isbn-13 isbn-10', 'isbn'),
  title: field(phrase('Title'), 'title book-name book?', 'text'),
  carrelTitleId: field(phrase("Carrel's id of the title"), '=carreltitleid'),
  issue: field(phrase('Issue or volume'), 'issue volume vol enumchron'),
  thisCopyOnly: field(phrase('This copy only'), 'this-copy-only item-level-hold', FLAG_WORDS),
  placedDate: field(
    phrase('Date placed'),
    'hold-date =placed =placedon =placedat =requested date',
    'date',
  ),
  position: field(phrase('Place in the queue'), 'position queue-position'),
  pickupBranch: field(
    phrase('Pickup branch'),
    `pickup-branch pickup pickup-location pickup-place ${BRANCH_HEADERS}`,
  ),
  paused: field(phrase('Paused'), 'paused suspend suspended frozen', FLAG_WORDS),
  resumeDate: field(
    phrase('Paused until'),
    '=resumedate =resumeon suspend-until suspended-until paused-until frozen-until thaw-date',
    'date',
  ),
  status: field(phrase('Status'), 'found status state'),
  readyDate: field(phrase('Ready since'), 'ready-date ready-since waiting-date shelf-time', 'date'),
  pickupBy: field(
    phrase('Collect by'),
    'pickup-by collect-by pickup-deadline hold-until shelf-expire-time expiry-date expiry',
    'date',
  ),
};
export type HoldField = keyof typeof HOLD_FIELDS;

/** These hold what is still owed, and the others what was charged. */
export const OWED_HEADERS = ['amount-outstanding', 'balance', 'amount-due', 'remaining'];

export const BALANCE_FIELDS = {
  card,
  amount: field(
    phrase('Amount owed'),
    [...OWED_HEADERS, 'amount fines value?'].join(' '),
    'amount',
  ),
  date: field(phrase('Date'), 'date charge-date posted-at', 'date'),
  note: field(phrase('Note'), 'note description reason comments'),
  kind: field(
    phrase('Kind of entry'),
    '=kind type? transaction-type account-type debit-type-code? credit-type-code?',
    ENTRY_KIND_WORDS,
  ),
  paid: field(phrase('Paid'), 'paid amount-paid is-paid', PAID_WORDS),
  status: field(phrase('Status'), 'status paid-status state', SETTLEMENT_WORDS),
  category: field(phrase('Category'), '=category'),
  method: field(phrase('Way of paying'), '=method'),
  reference: field(phrase('Reference of a payment'), '=reference'),
  branch: field(phrase('Branch'), BRANCH_HEADERS),
  time: field(phrase('Time of an entry'), '=time'),
  carrelId: field(phrase('Carrel id'), '=carrelid'),
};
export type BalanceField = keyof typeof BALANCE_FIELDS;
