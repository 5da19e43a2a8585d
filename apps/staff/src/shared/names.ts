import type { Option } from '@carrel/ui';
import { t } from '../i18n';

/** What the library's codes are called on screen. */
const NAMES = {
  hardcover: t('Hardcover'),
  paperback: t('Paperback'),
  ebook: t('Ebook'),
  audiobook: t('Audiobook'),
  dvd: t('DVD'),
  magazine: t('Magazine'),
  newspaper: t('Newspaper'),
  journal: t('Journal'),

  new: t('New // condition of a copy'),
  good: t('Good'),
  fair: t('Fair'),
  worn: t('Worn'),
  damaged: t('Damaged'),

  available: t('Available'),
  on_loan: t('On loan'),
  on_hold_shelf: t('On hold shelf'),
  in_transit: t('In transit'),
  under_repair: t('Under repair'),
  lost: t('Lost'),
  withdrawn: t('Withdrawn'),

  waiting: t('Waiting'),
  ready: t('Ready // of a hold'),
  collected: t('Collected // of a hold'),
  cancelled: t('Cancelled // of a hold'),
  expired: t('Expired // of a hold'),

  active: t('Active // of an account'),
  suspended: t('Suspended // of an account'),
  blocked: t('Blocked // of an account'),
  closed: t('Closed // of an account'),

  member: t('Member'),
  kiosk: t('Kiosk'),
  librarian: t('Librarian'),
  admin: t('Admin'),

  charge: t('Charge'),
  payment: t('Payment'),
  waiver: t('Waiver'),
  correction: t('Correction'),
  refund: t('Refund'),

  cash: t('Cash'),
  card: t('Card // a way to pay'),
  online: t('Online // a way to pay'),
  other: t('Other'),
};

export type NamedCode = keyof typeof NAMES;

export function isNamed(code: string): code is NamedCode {
  return Object.hasOwn(NAMES, code);
}

export function nameOf(code: NamedCode): string {
  return NAMES[code];
}

export function optionsOf<Code extends NamedCode>(codes: readonly Code[]): Option<Code>[] {
  return codes.map((value) => ({ value, label: nameOf(value) }));
}
