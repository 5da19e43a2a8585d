import { Button, TextField, toast } from '@carrel/ui';
import { KeyRound } from 'lucide-react';
import type { ReactElement } from 'react';
import { client } from '../api';
import { t } from '../i18n';
import { openDialog } from '../shared/dialogs';
import { FormDialog } from '../shared/form';
import { useForm } from '../shared/use-form';

interface Member {
  id: string;
  name: string;
}

/** Hidden from staff, and from the browser's offer to remember a password. */
const SECRET = {
  type: 'password',
  inputMode: 'numeric',
  autoComplete: 'one-time-code',
  isRequired: true,
} as const;

export function ChoosePinDialog({ member }: { member: Member }): ReactElement {
  const form = useForm({ pin: '', again: '' });

  async function save(): Promise<void> {
    await client.members.resetPin.mutate({ memberId: member.id, pin: form.values.pin });
    toast(t('The PIN is set.'));
  }

  return (
    <FormDialog
      title={t('A PIN for {name}', { name: member.name })}
      form={form}
      submitLabel={t('Save the PIN')}
      onSubmit={save}
    >
      <p>{t('Check who they are, then let them type it themselves.')}</p>
      <TextField
        label={t('New PIN')}
        hint={t('4 to 12 digits.')}
        autoFocus
        {...SECRET}
        {...form.field('pin')}
      />
      <TextField
        label={t('New PIN again')}
        validate={(again) =>
          again === form.values.pin ? null : t('The two PINs are not the same.')
        }
        {...SECRET}
        {...form.field('again')}
      />
    </FormDialog>
  );
}

/** Quiet, since a library that lends only at the desk sees it for everybody. */
export function NoPinNote({ member }: { member: Member }): ReactElement {
  return (
    <div className="row">
      <span className="muted">{t('No PIN yet')}</span>
      <Button
        size="small"
        icon={KeyRound}
        onPress={() => openDialog(<ChoosePinDialog member={member} />)}
      >
        {t('Let them choose a PIN')}
      </Button>
    </div>
  );
}
