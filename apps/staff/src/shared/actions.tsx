import type { Override } from '@carrel/domain';
import {
  Button,
  Menu,
  refusalsOf,
  TextField,
  toast,
  type ButtonProps,
  type MenuAction,
} from '@carrel/ui';
import { Ellipsis } from 'lucide-react';
import { useState, type ReactElement, type ReactNode } from 'react';
import { refresh } from '../api';
import { t } from '../i18n';
import { openDialog } from './dialogs';
import { FormDialog } from './form';
import { canOverride, explain } from './problems';
import { useForm } from './use-form';

type Work = (override?: Override) => Promise<unknown>;

interface Confirmation {
  title: string;
  body?: ReactNode;
  /** The button: a verb. */
  label: string;
  isDangerous?: boolean;
  /** Asks for a reason. */
  reason?: 'required' | 'optional';
  run: (reason: string, override?: Override) => Promise<unknown>;
  /** A toast for when it is done. */
  done?: string;
}

function ConfirmDialog({
  title,
  body,
  label,
  isDangerous,
  reason,
  run,
  done,
}: Confirmation): ReactElement {
  const form = useForm({ reason: '' });

  async function submit(_: unknown, override?: Override): Promise<void> {
    await run(form.values.reason.trim(), override);
    if (done) toast(done);
  }

  return (
    <FormDialog
      title={title}
      form={form}
      submitLabel={label}
      isDangerous={isDangerous}
      onSubmit={submit}
    >
      {body && <p>{body}</p>}
      {reason && (
        <TextField
          label={reason === 'required' ? t('Reason') : t('Reason (optional)')}
          hint={t('Kept in the audit trail.')}
          isRequired={reason === 'required'}
          autoFocus
          {...form.field('reason')}
        />
      )}
    </FormDialog>
  );
}

export function confirm(confirmation: Confirmation): void {
  openDialog(<ConfirmDialog {...confirmation} />);
}

/** Does the work and refreshes the screen. A refusal is shown, or offered for override if it can be. */
export async function act(work: Work, done?: string): Promise<void> {
  try {
    await work();
    if (done) toast(done);
  } catch (error) {
    if (!canOverride(refusalsOf(error))) toast(explain(error), { tone: 'danger' });
    else {
      const run = (reason: string): Promise<unknown> => work({ reason });
      confirm({
        title: t('Go ahead anyway?'),
        body: explain(error),
        label: t('Override // a button'),
        reason: 'required',
        run,
        done,
      });
    }
  }
  await refresh();
}

/** A button that `act`s, and spins meanwhile. */
export function ActionButton({
  run,
  done,
  ...button
}: ButtonProps & { run: Work; done?: string }): ReactElement {
  const [isPending, setPending] = useState(false);

  async function press(): Promise<void> {
    setPending(true);
    await act(run, done);
    setPending(false);
  }

  return <Button {...button} isPending={isPending} onPress={() => void press()} />;
}

interface MoreMenuProps {
  /** For screen readers, and whole: “More for this copy”. */
  label: string;
  actions: (MenuAction | false)[];
  /** In a page's header, not a row. */
  isProminent?: boolean;
}

export function MoreMenu({ label, actions, isProminent }: MoreMenuProps): ReactElement | null {
  const offered = actions.filter((action) => action !== false);
  if (offered.length === 0) return null;
  const look = isProminent ? {} : ({ variant: 'quiet', size: 'small' } as const);
  return (
    <Menu actions={offered}>
      <Button {...look} icon={Ellipsis} aria-label={label} />
    </Menu>
  );
}
