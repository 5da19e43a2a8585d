import type { CopyStatus, Refusal } from '@carrel/domain';
import { fieldPrefix, isUnreachable, refusalsOf } from '@carrel/ui';
import { fromServer, t } from '../i18n';
import { date, money } from './format';

type Details = NonNullable<Refusal['details']>;

const COPY_IS: Record<string, string> = {
  on_loan: t('This copy is on loan.'),
  on_hold_shelf: t('This copy is on the hold shelf.'),
  in_transit: t('This copy is in transit.'),
  under_repair: t('This copy is under repair.'),
  lost: t('This copy is lost.'),
  withdrawn: t('This copy is withdrawn.'),
} satisfies Record<Exclude<CopyStatus, 'available'>, string>;

/** The API words these for a patron, and sends them to the desk. This is the desk. */
const FOR_STAFF: Record<string, (details: Details) => string | undefined> = {
  MEMBER_SUSPENDED: () => t('The account is suspended until its debt is paid down.'),
  MEMBER_BLOCKED: () => t('The account is blocked.'),
  MEMBERSHIP_EXPIRED: ({ expiresOn }) =>
    t('The membership expired on {date}.', { date: date(String(expiresOn)) }),
  DEBT_TOO_HIGH: ({ debt, limit }) =>
    t('Owes {debt}, which is over the limit of {limit}.', {
      debt: money(Number(debt)),
      limit: money(Number(limit)),
    }),
  LOAN_LIMIT_REACHED: ({ limit }) =>
    t('At the limit of {limit, plural, one {# loan} other {# loans}}.', { limit: Number(limit) }),
  RULE_LIMIT_REACHED: ({ limit, rule }) =>
    t('At the limit of {limit} set by the rule “{rule}”.', {
      limit: Number(limit),
      rule: String(rule),
    }),
  MEMBER_CLOSED: () => t('The account is closed.'),
  RENEWAL_LIMIT_REACHED: () => t('No renewals are left.'),
  UNDO_NEEDS_REASON: ({ amount }) =>
    t('This takes {amount} off what the member owes.', { amount: money(Number(amount)) }),
  NEEDED_FOR_HOLD: () => t('Someone is waiting for this copy.'),
  HOLD_LIMIT_REACHED: ({ limit }) =>
    t('At the limit of {limit, plural, one {# hold} other {# holds}}.', { limit: Number(limit) }),
  NOT_HOLDABLE: () => t('No copy of this title can be lent.'),
  CARD_REPLACED: () => t('This card was replaced and no longer works.'),
  CARD_AMBIGUOUS: () => t('This number could mean more than one card. Find the member by name.'),
  COPY_AMBIGUOUS: ({ barcodes }) =>
    t('This could mean more than one copy: {barcodes}. Type the right one.', {
      barcodes: String(barcodes),
    }),
  CARD_NOT_FOUND: () => t('No member has this card.'),
  COPY_NOT_FOUND: () => t('No copy has this barcode.'),
  COPY_RARE: () => t('This copy is rare.'),
  COPY_ON_LOAN: () => t('This copy is still on loan. Return it first.'),
  COPY_HELD_FOR_ANOTHER: () => t('This copy is held for someone else.'),
  COPY_WITHDRAWN: () => t('This copy was withdrawn. Open it to put it back in stock.'),
  COPY_NOT_AVAILABLE: ({ status }) => COPY_IS[String(status)],
};

/** The input that a refusal is about: `isbns` for `isbns.0`. Each custom field is an input. */
export function fieldOf({ details }: Refusal): string | undefined {
  if (typeof details?.field !== 'string') return undefined;
  return details.field.startsWith('custom.') ? details.field : details.field.split('.')[0];
}

/** What is wrong with an input, without its name, to show under its field. */
export function complaintOf(refusal: Refusal): string {
  return fromServer(refusal.message.slice(fieldPrefix(refusal).length));
}

export function staffWording(refusal: Refusal): string {
  const { code, details = {} } = refusal;
  return FOR_STAFF[code]?.(details) ?? fieldPrefix(refusal) + complaintOf(refusal);
}

/** Why something failed, in a sentence or a few. */
export function explain(error: unknown): string {
  const refusals = refusalsOf(error);
  if (refusals.length > 0) return refusals.map(staffWording).join(' ');
  if (isUnreachable(error))
    return t('Carrel is not answering. Check the connection and try again.');
  return fromServer(error instanceof Error ? error.message : String(error));
}

/** As `explain`, but without the API's names for these inputs, whose fields show the complaint. */
export function explainBesideFields(error: unknown, fields: string[]): string {
  const refusals = refusalsOf(error);
  if (refusals.length === 0) return explain(error);
  const sentences = refusals.map((refusal) => {
    const path = fieldPrefix(refusal).split(/[.:]/);
    const isOfField = path.some((name) => fields.includes(name));
    return isOfField ? complaintOf(refusal) : staffWording(refusal);
  });
  return [...new Set(sentences)].join(' ');
}

export function canOverride(refusals: readonly Refusal[]): boolean {
  return refusals.length > 0 && refusals.every(({ overridable }) => overridable);
}
