import type { Settings } from '@carrel/domain';
import { toast } from '@carrel/ui';
import type { ReactElement, ReactNode } from 'react';
import { client } from '../api';
import { t } from '../i18n';
import { confirm } from '../shared/actions';
import { Form } from '../shared/form';
import { policy } from '../shared/library';
import type { FormState } from '../shared/use-form';

/** Sends only what was changed, so two administrators on different settings do not undo each other. */
export function SettingsForm({
  form,
  children,
}: {
  form: FormState<Settings>;
  children: ReactNode;
}): ReactElement {
  async function save(): Promise<void> {
    form.rebase(await client.settings.update.mutate(form.changes));
    toast(t('The settings are saved.'));
  }

  async function submit(): Promise<void> {
    const { historyDays } = form.values;
    const erasesHistory =
      historyDays !== null && historyDays < (policy().settings.historyDays ?? Infinity);
    if (!erasesHistory || !('historyDays' in form.changes)) return save();
    confirm({
      title: t('Erase older reading history?'),
      body: t(
        'Loans and holds that ended over {days, plural, one {# day} other {# days}} ago will stop naming their members. This cannot be undone.',
        { days: historyDays },
      ),
      label: t('Save and erase'),
      isDangerous: true,
      run: save,
    });
  }

  const isChanged = Object.keys(form.changes).length > 0;
  return (
    <Form
      form={form}
      onSubmit={submit}
      actions={isChanged && <span className="muted">{t('Not saved yet')}</span>}
    >
      {children}
    </Form>
  );
}
