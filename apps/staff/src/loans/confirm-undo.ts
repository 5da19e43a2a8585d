import { withIssue, type Money, type Override } from '@carrel/domain';
import type { Outputs } from '@carrel/ui';
import { eventName } from '../audit/event-names';
import { t } from '../i18n';
import { confirm } from '../shared/actions';
import { money } from '../shared/format';

/** What is being undone, as the audit trail has it. */
export type UndoSubject = Pick<
  Outputs['audit']['list']['items'][number],
  'type' | 'title' | 'issue' | 'memberName'
>;

function bodyFor(amount: string, subject: UndoSubject | undefined): string {
  if (!subject?.title || !subject.memberName)
    return t('This takes {amount} off what the member owes.', { amount });
  return t('This takes {amount} off what {name} owes for “{title}”.', {
    amount,
    name: subject.memberName,
    title: withIssue(subject.title, subject.issue),
  });
}

/** An undo that takes away debt is asked about as a waiver is: with the amount, and for a reason. */
export function confirmUndoOfDebt(
  amount: Money,
  run: (reason: string, override?: Override) => Promise<unknown>,
  subject?: UndoSubject,
): void {
  const blanks = { amount: money(amount) };
  confirm({
    title: subject
      ? t('Undo “{action}”, and take off a fine?', { action: eventName(subject.type) })
      : t('Undo, and take off a fine?'),
    body: bodyFor(blanks.amount, subject),
    label: t('Undo and take off {amount}', blanks),
    reason: 'required',
    done: t('Undone.'),
    run,
  });
}
