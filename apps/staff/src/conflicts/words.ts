import type { Refusal } from '@carrel/domain';
import type { Outputs } from '@carrel/ui';
import { t } from '../i18n';
import { date, dateTime, money } from '../shared/format';
import { shownName } from '../shared/links';
import { nameOf } from '../shared/names';
import { staffWording } from '../shared/problems';

export type Conflict = Outputs['offline']['conflicts']['items'][number];
export type Story = Outputs['offline']['story'];
export type Step = Story['steps'][number];
export type Choice = Story['choices'][number];
type Effect = Choice['effects'][number];

/** At the desk these tell staff what to do next. Here they say what does not fit. */
const DOES_NOT_FIT: Record<string, string> = {
  COPY_ON_LOAN: t('It was on loan to someone else then, and no return was scanned.'),
  COPY_HANDLED_SINCE: t('It was lent again afterwards, with no return in between.'),
  RETURNED_BEFORE_LENT: t(
    'It was not on loan then, but was lent afterwards. The device’s clock may be slow.',
  ),
  LOAN_NOT_FOUND: t('This member did not have the copy then.'),
  LOST_SINCE: t(
    'It was lent again afterwards, and declared lost. Look for it in the bin and on the shelf.',
  ),
  SCANNED_CARD: t('This is a library card, not a copy’s label.'),
};

export function whyRefused(refusals: Refusal[]): string {
  return refusals.map((refusal) => DOES_NOT_FIT[refusal.code] ?? staffWording(refusal)).join(' ');
}

function nameIn({ names }: Story, memberId: string | null): string {
  return shownName(names[memberId ?? ''] ?? null) ?? t('an unknown member');
}

export function stepText(story: Story, { kind, memberId, dueOn, fine = 0 }: Step): string {
  const name = nameIn(story, memberId);
  const due = dueOn ? date(dueOn) : '';
  switch (kind) {
    case 'lent':
      return t('Lent to {name}, due {due}', { name, due });
    case 'renewed':
      return t('Renewed, due {due}', { due });
    case 'returned':
      return fine > 0
        ? t('Returned from {name}, who was fined {amount}', { name, amount: money(fine) })
        : t('Returned from {name}', { name });
    case 'scanned':
      return t('Scanned in at the library');
    case 'kept':
      return t('Scanned to borrow again by {name}', { name });
    case 'held':
      return t('Set aside for {name}', { name });
    case 'missing':
      return memberId
        ? t('Declared lost, while on loan to {name}', { name })
        : t('Declared lost or withdrawn');
    case 'reported_checkout':
      return t('Borrowed offline by {name}', { name });
    case 'reported_checkin':
      return t('Returned offline');
    case 'reported_renewal':
      return t('Renewed offline by {name}', { name });
  }
}

function effectText(story: Story, effect: Effect): string {
  const name = nameIn(story, effect.memberId);
  const amount = money(effect.amount ?? 0);
  const from = effect.from ? dateTime(effect.from) : '';
  const to = effect.to ? dateTime(effect.to) : '';
  const due = effect.dueOn ? date(effect.dueOn) : '';
  switch (effect.kind) {
    case 'lent':
      return t('It goes on loan to {name}, due {due}.', { name, due });
    case 'lent_and_returned':
      return t('A finished loan to {name} is recorded, from {from} to {to}.', { name, from, to });
    case 'returned':
      return t('The loan to {name} ends on {to}.', { name, to });
    case 'renewed':
      return t('The loan to {name} becomes due {due}.', { name, due });
    case 'accrues':
      return t('It is overdue, with a fine of {amount} so far.', { amount });
    case 'charged':
      return t('{name} is charged {amount}.', { name, amount });
    case 'credited':
      return t('{amount} comes off the account of {name}.', { name, amount });
    case 'hold_filled':
      return t('It is set aside for {name}.', { name });
    case 'hold_filled_by_another':
      return t('Another copy is set aside for {name}.', { name });
    case 'hold_collected':
      return t('The hold of {name} is collected.', { name });
    case 'hold_waits':
      return t('The hold of {name} goes back to the front of the queue.', { name });
  }
}

/** What a choice will do, in whole sentences, or why it cannot be made. */
export function choiceText(story: Story, { refusals, effects, status }: Choice): string {
  if (refusals.length > 0) return t('Not possible: {why}', { why: whyRefused(refusals) });
  const sentences = effects.map((effect) => effectText(story, effect));
  if (effects.length === 0) sentences.push(t('No loan changes.'));
  if (!effects.some(({ amount }) => amount)) sentences.push(t('Nobody’s balance changes.'));
  if (status && !effects.some(({ kind }) => kind === 'lent')) {
    sentences.push(t('The copy’s status will be “{status}”.', { status: nameOf(status) }));
  }
  return sentences.join(' ');
}
