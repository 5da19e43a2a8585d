import { branchOf, formatMoney, withIssue, type Money, type Policy } from '@carrel/domain';
import type { View } from '../../kernel';
import type { ItemFacts } from './item-facts';
import { baseLanguage, templateFor, wordingIn } from './templates';
import type { NoticeKind, Template, Wording } from './wording/kinds';
import { render, shorten, type RenderedNotice } from './wording/render';

const SHORT_LENGTH = 220;

export type LineFacts = Pick<ItemFacts, 'item' | 'title' | 'issue'> & {
  loan?: Pick<NonNullable<ItemFacts['loan']>, 'status' | 'dueOn'>;
  hold?: { pickupBranchId: string };
  entry?: Pick<NonNullable<ItemFacts['entry']>, 'kind' | 'amount' | 'category'>;
};

export interface NoticeContent {
  kind: NoticeKind;
  reader: { name: string; language: string | null };
  balance: Money;
  facts: LineFacts[];
  link?: string;
  /** An unsaved edit, in place of the stored template. */
  template?: Template;
}

export interface WrittenNotice extends RenderedNotice {
  /** For a notification, below the subject. */
  short: string;
  sms: string;
}

// Making a formatter costs far more than using one.
const formatters = new Map<string, Intl.DateTimeFormat>();

/** Without a time zone, a calendar date alone. */
function formatDate(when: string, locale: string, timeZone?: string): string {
  const key = `${locale} ${timeZone}`;
  const clock = timeZone
    ? ({ hour: 'numeric', minute: '2-digit', timeZone } as const)
    : { timeZone: 'UTC' };
  const formatter =
    formatters.get(key) ??
    new Intl.DateTimeFormat(locale, { weekday: 'long', day: 'numeric', month: 'long', ...clock });
  formatters.set(key, formatter);
  // A narrow space before "PM" would double the price of a text message.
  return formatter.format(new Date(when)).replaceAll('\u202f', ' ');
}

function holdChange(
  changes: Wording['changes'],
  { reinstated }: LineFacts['item'],
  place: string,
  expires: string,
): string {
  if (reinstated) return expires ? changes.keptAgain(place, expires) : changes.waitingAgain;
  return expires ? changes.kept(place, expires) : changes.waiting;
}

/** Names once each closure that the items speak of. */
function describeClosures({ branches }: Policy, locale: string, facts: LineFacts[]): string {
  const { noun, at, on, between } = wordingIn(baseLanguage(locale)).closure;
  const closures = new Set<string>();
  for (const { branchId, from, to } of facts.flatMap(({ item }) => item.closure ?? [])) {
    const [first, last] = [formatDate(from, locale), formatDate(to, locale)];
    const days = from === to ? on(first) : between(first, last);
    const branch = branches.length > 1 && branches.find(({ id }) => id === branchId);
    closures.add(branch ? `${at(branch.name)} ${days}` : days);
  }
  return closures.size > 0 ? `${noun} ${new Intl.ListFormat(locale).format(closures)}` : noun;
}

function lineValues(
  policy: Policy,
  locale: string,
  { item, title, issue, loan, hold, entry }: LineFacts,
): Record<string, string> {
  const { words, changes, reasons } = wordingIn(baseLanguage(locale));
  const branch = branchOf(policy, hold?.pickupBranchId);
  const dueOn = item.dueOn ?? loan?.dueOn;
  const dueDate = dueOn ? formatDate(dueOn, locale) : '';
  const amount = entry ? formatMoney(Math.abs(entry.amount), policy.settings, locale) : '';
  const loanDetail = loan?.status === 'open' ? `${words.due} ${dueDate}` : words.returned;
  const place = policy.branches.length > 1 ? branch.name : policy.settings.name;
  const expires = item.expiresAt ? formatDate(item.expiresAt, locale, branch.timeZone) : '';
  const cause = entry?.category ?? item.cause;
  const untitled = entry?.kind === 'payment' ? words.payment : words.charge;
  return {
    title: title ? withIssue(title.title, issue) : untitled,
    author: title?.authors.join('; ') ?? '',
    branch: place,
    position: String(item.position ?? ''),
    expires,
    dueDate,
    amount,
    change: loan ? changes.due(dueDate) : holdChange(changes, item, place, expires),
    reason: (cause && reasons[cause]) ?? '',
    detail: entry ? amount : loanDetail,
  };
}

/** Puts a notice into words in its reader's language. */
export async function writeNotice(
  { db, policy, library }: View,
  content: NoticeContent,
): Promise<WrittenNotice> {
  const { settings } = policy;
  const { kind, reader, balance, facts } = content;
  const found = await templateFor(db, kind, [reader.language ?? settings.locale, settings.locale]);
  const language = content.template ? (reader.language ?? found.language) : found.language;
  const locale = language === baseLanguage(settings.locale) ? settings.locale : language;
  const rendered = render(
    content.template ?? found.template,
    {
      name: reader.name,
      library: settings.name,
      balance: formatMoney(balance, settings, locale),
      link: content.link ?? `${library.services.notices?.publicUrl ?? ''}/account`,
      closure: describeClosures(policy, locale, facts),
      items: facts.map((each) => lineValues(policy, locale, each)),
    },
    { language, color: settings.brandColor },
  );
  const short = shorten(rendered.lines, SHORT_LENGTH, wordingIn(language).words.more);
  return { ...rendered, short, sms: `${settings.name}: ${rendered.subject}\n${short}`.trim() };
}
