import type { Branch, FineStep, LoanRule, Settings, Tier } from '@carrel/domain';
import { t } from '../i18n';
import { spelledOut } from './event-names';

type OpeningHours = NonNullable<NonNullable<Branch['weeklyHours']>[number]>;
type PolicyField = Exclude<
  keyof (Settings & Tier & FineStep & LoanRule & Branch & OpeningHours),
  'id' | 'tierId' | 'branchId' | 'formerHours'
>;

const POLICY: Record<PolicyField, string> = {
  name: t('Name // in the audit trail'),
  currencyDigits: t('Decimal places'),
  currency: t('Currency // in the audit trail'),
  locale: t('Locale // in the audit trail'),
  brandColor: t('Brand color // in the audit trail'),
  logoId: t('Logo // in the audit trail'),
  maxDebt: t('Max debt // in the audit trail'),
  suspendAbove: t('Suspend above // in the audit trail'),
  maxRenewals: t('Max renewals // in the audit trail'),
  renewWithinDays: t('Renew within days // in the audit trail'),
  autoRenew: t('Auto renew // in the audit trail'),
  fineCap: t('Fine cap // in the audit trail'),
  fineClosedDays: t('Fine closed days // in the audit trail'),
  chargeGraceDays: t('Charge grace days // in the audit trail'),
  defaultReplacementPrice: t('Default replacement price // in the audit trail'),
  lostRefundDays: t('Lost refund days // in the audit trail'),
  labelFormats: t('Rules for labels'),
  holdWaitHours: t('Hold wait hours // in the audit trail'),
  allowShelfHolds: t('Allow shelf holds // in the audit trail'),
  holdReminderHours: t('Hold reminder hours // in the audit trail'),
  reminderDaysBeforeDue: t('Reminder days before due // in the audit trail'),
  reminderDaysAfterDue: t('Reminder days after due // in the audit trail'),
  historyDays: t('History days // in the audit trail'),
  barcodeKinds: t('Barcode kinds // in the audit trail'),
  kioskCardOnly: t('Kiosk card only // in the audit trail'),
  kioskOffline: t('Kiosk offline // in the audit trail'),
  kioskIdleSeconds: t('Kiosk idle seconds // in the audit trail'),

  maxLoans: t('Max loans // in the audit trail'),
  maxHolds: t('Max holds // in the audit trail'),
  loanDays: t('Loan days // in the audit trail'),
  finePerDay: t('Fine per day // in the audit trail'),
  fineSteps: t('Fine steps // in the audit trail'),
  fromDay: t('From day // in the audit trail'),
  perDay: t('Per day // in the audit trail'),
  graceDays: t('Grace days // in the audit trail'),
  format: t('Format // in the audit trail'),

  address: t('Address // in the audit trail'),
  timeZone: t('Time zone // in the audit trail'),
  weeklyHours: t('Weekly hours // in the audit trail'),
  opens: t('Opens // in the audit trail'),
  closes: t('Closes // in the audit trail'),
  closedDates: t('Closed dates // in the audit trail'),
};

const IMPORT_COUNTS: Record<string, string> = {
  read: t('Read // how many, in an import'),
  created: t('Created // how many, in an import'),
  updated: t('Updated // how many, in an import'),
  unchanged: t('Unchanged // how many, in an import'),
  rejected: t('Rejected // how many, in an import'),
  copies: t('Copies // how many, in an import'),
  warnings: t('Warnings // how many, in an import'),
};

const OTHERS: Record<string, string> = {
  amount: t('Amount // in the audit trail'),
  asked: t('Asked // in the audit trail'),
  automatic: t('Automatic // in the audit trail'),
  backdatedTo: t('Backdated to // in the audit trail'),
  balance: t('Balance // in the audit trail'),
  barcode: t('Barcode // in the audit trail'),
  category: t('Category // in the audit trail'),
  cause: t('Cause'),
  check: t('Check character // in the audit trail'),
  choices: t('Choices'),
  count: t('Count // in the audit trail'),
  days: t('Days // in the audit trail'),
  debtRemoved: t('Debt taken off // in the audit trail'),
  dueOn: t('Due on // in the audit trail'),
  endedAt: t('Ended at // in the audit trail'),
  estimatedWaitDays: t('Estimated wait days // in the audit trail'),
  expiresAt: t('Expires at // in the audit trail'),
  fieldOf: t('For // titles, copies or members'),
  fieldType: t('Type // of a custom field'),
  fields: t('Fields // in the audit trail'),
  fine: t('Fine // in the audit trail'),
  formerWords: t('Were // in the audit trail, of synonyms'),
  found: t('Found // in the audit trail'),
  from: t('From // in the audit trail'),
  hiddenFromPatrons: t('Hidden from patrons'),
  kind: t('Kind // in the audit trail'),
  labelsOf: t('For // in the audit trail, of a rule for labels'),
  language: t('Language // in the audit trail'),
  lentAt: t('Lent at // in the audit trail'),
  method: t('Method // in the audit trail'),
  new: t('New // a network address'),
  newName: t('New name // in the audit trail'),
  offline: t('Offline // in the audit trail'),
  old: t('Old // a network address'),
  overridden: t('Overridden // in the audit trail'),
  phoneCountry: t('Phone country // in the audit trail'),
  position: t('Position // in the audit trail'),
  prefix: t('Prefix // in the audit trail'),
  previousDueOn: t('Was due on // in the audit trail'),
  quietHours: t('Quiet hours // in the audit trail'),
  rack: t('Rack // in the audit trail'),
  records: t('Values erased'),
  resumeOn: t('Resume on // in the audit trail'),
  role: t('Role // in the audit trail'),
  shownToPatrons: t('Shown to patrons'),
  stated: t('Amount given // in the audit trail'),
  tier: t('Tier // in the audit trail'),
  until: t('Until // in the audit trail'),
  width: t('Width // in the audit trail, of a number'),
  words: t('Words // in the audit trail'),
};

const NAMES: Record<string, string> = { ...POLICY, ...IMPORT_COUNTS, ...OTHERS };

/** What a field of an event's data is called. */
export function fieldName(field: string): string {
  return NAMES[field] ?? spelledOut(field);
}
