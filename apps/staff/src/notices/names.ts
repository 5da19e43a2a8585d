import type { NoticeChannel } from '@carrel/domain';
import type { Option, Outputs } from '@carrel/ui';
import { t } from '../i18n';

export type TemplateEntry = Outputs['notices']['templates']['templates'][number];
export type Template = TemplateEntry['template'];
export type NoticeKind = TemplateEntry['kind'];

export const KIND_NAMES: Record<NoticeKind, string> = {
  checkout_receipt: t('Checkout receipt'),
  loan_renewed: t('Renewed automatically'),
  dates_moved: t('Dates moved for a closure'),
  due_soon: t('Due soon'),
  overdue: t('Overdue // of a loan'),
  hold_placed: t('Hold placed'),
  hold_ready: t('Hold ready'),
  hold_expiring: t('Hold about to expire'),
  hold_not_ready: t('Hold no longer ready'),
  hold_needs_membership: t('Hold needs a renewed membership'),
  hold_unfillable: t('No copy left for a hold'),
  hold_expired: t('Hold expired'),
  hold_cancelled: t('Hold cancelled'),
  fine_charged: t('Fine or charge'),
  account_suspended: t('Account suspended'),
  receipt: t('Receipt on request'),
  first_pin: t('First PIN'),
  pin_reset: t('Forgotten PIN'),
  password_reset: t('Forgotten staff password'),
};

export const CHANNEL_NAMES: Record<NoticeChannel, string> = {
  email: t('Email'),
  sms: t('Text message'),
  push: t('Phone notification'),
};

export function optionsFrom<Value extends string>(names: Record<Value, string>): Option<Value>[] {
  return (Object.keys(names) as Value[]).map((value) => ({ value, label: names[value] }));
}
