import { client } from '../api';
import { t } from '../i18n';
import { act } from '../shared/actions';
import { changeEntry, type Entry } from './desk-state';

export async function undo({ id, outcome }: Entry): Promise<void> {
  if (!('actionId' in outcome) || outcome.actionId === null) return;
  const { actionId } = outcome;
  await act(async (override) => {
    await client.circulation.undo.mutate({ actionId, override });
    changeEntry(id, { isUndone: true, needsAction: false });
  }, t('Undone.'));
}
