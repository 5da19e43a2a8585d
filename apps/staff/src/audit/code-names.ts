import type {
  ChargeCategory,
  CopyEdit,
  CustomOwner,
  CustomType,
  Format,
  HoldCause,
  PaymentMethod,
  Role,
  TitleDetails,
} from '@carrel/domain';
import { t } from '../i18n';
import type { NoticeKind } from '../notices/names';
import { BARCODE_KIND_NAMES } from '../shared/barcode-kinds';
import { spelledOut } from './event-names';

// These follow a field's name within a line, so they are in lower case.

const TITLE_FIELDS: Record<keyof TitleDetails | 'coverId', string> = {
  title: t('title // a changed field'),
  alternateTitles: t('alternate titles // a changed field'),
  authors: t('authors // a changed field'),
  alternateAuthors: t('alternate authors // a changed field'),
  isbns: t('ISBNs // a changed field'),
  issns: t('ISSNs // a changed field'),
  publisher: t('publisher // a changed field'),
  publicationDate: t('publication date // a changed field'),
  edition: t('edition // a changed field'),
  language: t('language // a changed field'),
  pages: t('pages // a changed field'),
  subjects: t('subjects // a changed field'),
  category: t('category // a changed field'),
  tags: t('tags // a changed field'),
  series: t('series // a changed field'),
  seriesNumber: t('number in series // a changed field'),
  summary: t('summary // a changed field'),
  coverId: t('cover // a changed field'),
};

const COPY_FIELDS: Record<keyof CopyEdit, string> = {
  barcode: t('barcode // a changed field'),
  format: t('format // a changed field'),
  condition: t('condition // a changed field'),
  price: t('price // a changed field'),
  purchaseDate: t('purchase date // a changed field'),
  callNumber: t('call number // a changed field'),
  rack: t('rack // a changed field'),
  shelf: t('shelf // a changed field'),
  collection: t('collection // a changed field'),
  issue: t('issue // a changed field'),
  referenceOnly: t('reference only // a changed field'),
  rare: t('rare // a changed field'),
  link: t('link // a changed field'),
  note: t('note // a changed field'),
  homeBranchId: t('home branch // a changed field'),
  custom: t('custom values // a changed field'),
};

/** Of members, staff and SIP2 devices. */
const ACCOUNT_FIELDS: Record<string, string> = {
  name: t('name // a changed field'),
  email: t('email // a changed field'),
  phone: t('phone // a changed field'),
  address: t('address // a changed field'),
  tierId: t('tier // a changed field'),
  joinedOn: t('joined on // a changed field'),
  expiresOn: t('expires on // a changed field'),
  noticeChannels: t('notice channels // a changed field'),
  keepsHistory: t('keeps history // a changed field'),
  role: t('role // a changed field'),
  branchId: t('branch // a changed field'),
  disabledAt: t('disabled // a changed field'),
  passwordHash: t('password // a changed field'),
  login: t('login // a changed field'),
  charset: t('charset // a changed field'),
  requiresPin: t('requires PIN // a changed field'),
  takesPayments: t('takes payments // a changed field'),
  enabled: t('enabled // a changed field'),
};

const CHARGES: Record<ChargeCategory, string> = {
  overdue: t('overdue // a kind of charge'),
  lost: t('lost // a kind of charge'),
  damage: t('damage // a kind of charge'),
  fee: t('fee // a kind of charge'),
  carried_over: t('carried over // a kind of charge'),
};

const HOLD_CAUSES: Record<HoldCause, string> = {
  no_copy: t('no copy left // why a hold changed'),
  membership_ended: t('membership ended // why a hold changed'),
  same_volume: t('same volume twice // why a hold changed'),
};

const METHODS: Record<PaymentMethod, string> = {
  cash: t('cash // a way to pay'),
  card: t('card // a way to pay'),
  online: t('online // a way to pay'),
  other: t('other // a way to pay'),
};

const ROLES: Record<Role, string> = {
  member: t('member // a role'),
  kiosk: t('kiosk // a role'),
  librarian: t('librarian // a role'),
  admin: t('admin // a role'),
};

const COPY_FORMATS: Record<Format, string> = {
  hardcover: t('hardcover // a format'),
  paperback: t('paperback // a format'),
  ebook: t('ebook // a format'),
  audiobook: t('audiobook // a format'),
  dvd: t('DVD // a format'),
  magazine: t('magazine // a format'),
  newspaper: t('newspaper // a format'),
  journal: t('journal // a format'),
};

const FILE_FORMATS: Record<string, string> = {
  csv: 'CSV',
  jsonl: 'JSONL',
  marc: 'MARC',
  marcxml: 'MARCXML',
};

const NOTICES: Record<NoticeKind, string> = {
  checkout_receipt: t('checkout receipt // a kind of notice'),
  loan_renewed: t('loan renewed // a kind of notice'),
  dates_moved: t('dates moved // a kind of notice'),
  due_soon: t('due soon // a kind of notice'),
  overdue: t('overdue // a kind of notice'),
  hold_placed: t('hold placed // a kind of notice'),
  hold_ready: t('hold ready // a kind of notice'),
  hold_expiring: t('hold expiring // a kind of notice'),
  hold_expired: t('hold expired // a kind of notice'),
  hold_not_ready: t('hold no longer ready // a kind of notice'),
  hold_needs_membership: t('hold needs a renewed membership // a kind of notice'),
  hold_unfillable: t('no copy left for a hold // a kind of notice'),
  hold_cancelled: t('hold cancelled // a kind of notice'),
  fine_charged: t('fine charged // a kind of notice'),
  account_suspended: t('account suspended // a kind of notice'),
  receipt: t('receipt // a kind of notice'),
  first_pin: t('first PIN // a kind of notice'),
  pin_reset: t('PIN reset // a kind of notice'),
  password_reset: t('password reset // a kind of notice'),
};

const FILE_CONTENTS: Record<string, string> = {
  catalog: t('catalog // what a file holds'),
  members: t('members // what a file holds'),
  loans: t('loans // what a file holds'),
  holds: t('holds // what a file holds'),
  balances: t('balances // what a file holds'),
  everything: t('everything // what a file holds'),
  ledger: t('ledger // what a file holds'),
};

const OFFLINE_ACTIONS: Record<string, string> = {
  checkout: t('checkout // done offline'),
  checkin: t('checkin // done offline'),
  renewal: t('renewal // done offline'),
};

const OVERRIDDEN: Record<string, string> = {
  ALREADY_ON_LOAN: t('already on loan // an overridden refusal'),
  CARD_REPLACED: t('card replaced // an overridden refusal'),
  COPY_RARE: t('copy rare // an overridden refusal'),
  COPY_REFERENCE_ONLY: t('copy reference only // an overridden refusal'),
  DEBT_TOO_HIGH: t('debt too high // an overridden refusal'),
  HOLD_LIMIT_REACHED: t('hold limit reached // an overridden refusal'),
  LOAN_LIMIT_REACHED: t('loan limit reached // an overridden refusal'),
  MEMBER_BLOCKED: t('member blocked // an overridden refusal'),
  MEMBER_SUSPENDED: t('member suspended // an overridden refusal'),
  MEMBERSHIP_EXPIRED: t('membership expired // an overridden refusal'),
  RENEWAL_LIMIT_REACHED: t('renewal limit reached // an overridden refusal'),
  RULE_LIMIT_REACHED: t('rule limit reached // an overridden refusal'),
};

const LABELLED: Record<string, string> = {
  copy: t('copies // what a rule for labels is for'),
  card: t('cards // what a rule for labels is for'),
};

const FIELD_OWNERS: Record<CustomOwner, string> = {
  title: t('titles // what a custom field is for'),
  copy: t('copies // what a custom field is for'),
  member: t('members // what a custom field is for'),
};

const FIELD_TYPES: Record<CustomType, string> = {
  text: t('text // a type of custom field'),
  number: t('number // a type of custom field'),
  date: t('date // a type of custom field'),
  choice: t('choice // a type of custom field'),
};

const CODES_BY_FIELD: Record<string, Record<string, string>> = {
  fields: { ...TITLE_FIELDS, ...COPY_FIELDS, ...ACCOUNT_FIELDS },
  category: CHARGES,
  cause: HOLD_CAUSES,
  fieldOf: FIELD_OWNERS,
  fieldType: FIELD_TYPES,
  labelsOf: LABELLED,
  method: METHODS,
  role: ROLES,
  format: { ...COPY_FORMATS, ...FILE_FORMATS },
  kind: { ...NOTICES, ...FILE_CONTENTS, ...OFFLINE_ACTIONS },
  overridden: OVERRIDDEN,
  barcodeKinds: BARCODE_KIND_NAMES,
};

/** What a value is called, if its field of an event's data holds codes. */
export function codeName(field: string, code: string): string | undefined {
  const names = CODES_BY_FIELD[field];
  return names && (names[code] ?? spelledOut(code).toLowerCase());
}
