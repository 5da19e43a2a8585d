import type { Money, Override } from '@carrel/domain';
import { t } from '../i18n';
import { confirm } from '../shared/actions';
import { money } from '../shared/format';

/** An undo that takes away debt is asked about as a waiver is: with the amount, and for a reason. */
export function confirmUndoOfDebt(
  amount: Money,
  run: (reason: string, override?: Override) => Promise<unknown>,
): void {
  const blanks = { amount: money(amount) };
  confirm({
    title: t('Undo, and take off a fine?'),
    body: t('This takes {amount} off what the member owes.', blanks),
    label: t('Undo and take off {amount}', blanks),
    reason: 'required',
    done: t('Undone.'),
    run,
  });
}
