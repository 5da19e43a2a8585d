import { Button, Menu, TextField, toast } from '@carrel/ui';
import { BookOpen, CircleUser, KeyRound, Languages, LogOut } from 'lucide-react';
import { useState, type ReactElement } from 'react';
import { client } from '../api';
import { clearDesk, desk, unsettledCount } from '../desk/desk-state';
import { t } from '../i18n';
import { act, confirm } from '../shared/actions';
import { openDialog } from '../shared/dialogs';
import { FormDialog } from '../shared/form';
import { PASSWORD_FIELD } from '../shared/password-field';
import { useForm } from '../shared/use-form';
import { forgetSignIn } from './last-known';
import { LanguageDialog } from './language-dialog';

/** Leaves nothing of one person's work for the next. */
export function startAfresh({ handsOverDesk = false } = {}): void {
  sessionStorage.clear();
  // Saves it again. Nobody has agreed to drop what still waits there.
  if (handsOverDesk && unsettledCount() > 0) desk.update((state) => state);
  location.assign('/staff/');
}

async function signOut(): Promise<void> {
  await client.auth.signOut.mutate({});
  forgetSignIn();
  clearDesk();
  startAfresh();
}

function askToSignOut(): void {
  const unsettled = unsettledCount();
  if (unsettled === 0) return void act(signOut);
  confirm({
    title: t('Sign out now?'),
    body: t(
      'The desk has {count, plural, one {# scan} other {# scans}} still to deal with. Signing out clears that list.',
      { count: unsettled },
    ),
    label: t('Sign out'),
    run: signOut,
  });
}

function PasswordDialog(): ReactElement {
  const form = useForm({ currentPassword: '', password: '' });

  async function save(): Promise<void> {
    await client.auth.changePassword.mutate(form.values);
    toast(t('Your password is changed.'));
  }

  return (
    <FormDialog title={t('Change your password')} form={form} onSubmit={save}>
      <TextField
        label={t('Current password')}
        type="password"
        autoComplete="current-password"
        isRequired
        autoFocus
        {...form.field('currentPassword')}
      />
      <TextField label={t('New password')} {...PASSWORD_FIELD} {...form.field('password')} />
    </FormDialog>
  );
}

export function AccountMenu({ name }: { name: string }): ReactElement {
  const [isChoosingLanguage, setChoosingLanguage] = useState(false);
  const actions = [
    { label: t('Open the public catalog'), icon: BookOpen, onAction: () => window.open('/') },
    { label: t('Change password'), icon: KeyRound, onAction: () => openDialog(<PasswordDialog />) },
    { label: t('Change language'), icon: Languages, onAction: () => setChoosingLanguage(true) },
    { label: t('Sign out'), icon: LogOut, onAction: askToSignOut },
  ];
  return (
    <>
      <Menu actions={actions}>
        <Button variant="quiet" className="sidebar__account" icon={CircleUser}>
          <span>{name}</span>
        </Button>
      </Menu>
      {isChoosingLanguage && <LanguageDialog onClose={() => setChoosingLanguage(false)} />}
    </>
  );
}
