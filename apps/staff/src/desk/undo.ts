import type { Override } from '@carrel/domain';
import { refusalsOf, toast } from '@carrel/ui';
import { client } from '../api';
import { t } from '../i18n';
import { confirmUndoOfDebt, type UndoSubject } from '../loans/confirm-undo';
import { act } from '../shared/actions';
import type { Entry } from './machine/state';
import type { Outcome } from './machine/tasks';
import { engine } from './scan-queue';

const EVENTS = { lent: 'loan.opened', returned: 'loan.returned', renewed: 'loan.renewed' } as const;

async function subjectOf(outcome: Extract<Outcome, { actionId: unknown }>): Promise<UndoSubject> {
  const { kind, loanId, title, issue } = outcome;
  const loan = loanId === null ? null : await client.loans.get.query({ loanId });
  return { type: EVENTS[kind], title: title.title, issue, memberName: loan?.memberName ?? null };
}

export async function undo({ id, outcome }: Entry): Promise<void> {
  if (!('actionId' in outcome) || outcome.actionId === null) return;
  const { actionId } = outcome;

  async function send(reason?: string, override?: Override): Promise<void> {
    await client.circulation.undo.mutate({ actionId, reason, override });
    const change = { isUndone: true, needsAction: false };
    engine.dispatch({ type: 'entry-changed', entryId: id, change });
  }

  await act(async (override) => {
    try {
      await send(undefined, override);
      toast(t('Undone.'));
    } catch (error) {
      const debt = refusalsOf(error).find(({ code }) => code === 'UNDO_NEEDS_REASON');
      if (!debt) throw error;
      confirmUndoOfDebt(Number(debt.details?.amount), send, await subjectOf(outcome));
    }
  });
}
