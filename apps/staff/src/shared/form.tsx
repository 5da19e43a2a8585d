import type { Override } from '@carrel/domain';
import { Alert, Button, refusalsOf, TextField } from '@carrel/ui';
import {
  useEffect,
  useRef,
  useState,
  type FormEvent,
  type ReactElement,
  type ReactNode,
} from 'react';
import { Form as AriaForm } from 'react-aria-components';
import { refresh } from '../api';
import { t } from '../i18n';
import { Modal, useCloseDialog } from './dialogs';
import { EditConflict } from './edit-conflict';
import { canOverride, explainBesideFields } from './problems';
import type { FormState } from './use-form';

export interface FormProps<Values> {
  form: FormState<Values>;
  /** If it is refused for reasons that staff may override, the form asks why and calls it again. */
  onSubmit: (values: Values, override?: Override) => Promise<unknown>;
  submitLabel?: string;
  isDangerous?: boolean;
  /** For a record with a version: how to get it as someone else has since saved it. */
  loadLatest?: () => Promise<Values>;
  /** Buttons beside the one that submits. */
  actions?: ReactNode;
  children?: ReactNode;
}

export function Form<Values extends object>(props: FormProps<Values>): ReactElement {
  const { form, onSubmit, submitLabel = t('Save'), loadLatest } = props;
  const [isPending, setPending] = useState(false);
  const [reason, setReason] = useState('');
  const element = useRef<HTMLFormElement>(null);
  const refusals = refusalsOf(form.failure);
  const isOverridable = canOverride(refusals);
  const isConflict = refusals[0]?.code === 'EDIT_CONFLICT' && loadLatest !== undefined;

  useEffect(() => {
    if (form.failure) element.current?.querySelector<HTMLElement>('[aria-invalid=true]')?.focus();
  }, [form.failure]);

  async function submit(event: FormEvent): Promise<void> {
    event.preventDefault();
    if (isPending) return;
    setPending(true);
    try {
      await onSubmit(form.values, isOverridable ? { reason } : undefined);
      form.setFailure(undefined);
    } catch (error) {
      form.setFailure(error);
    }
    setPending(false);
    void refresh();
  }

  return (
    <AriaForm ref={element} className="stack form" onSubmit={(event) => void submit(event)}>
      {props.children}
      <div className="stack form__end">
        {isConflict && <EditConflict form={form} loadLatest={loadLatest} />}
        {Boolean(form.failure) && !isConflict && (
          <Alert tone={isOverridable ? 'warning' : 'danger'}>
            {explainBesideFields(form.failure, Object.keys(form.values))}
          </Alert>
        )}
        {isOverridable && (
          <TextField
            label={t('Reason to go ahead')}
            hint={t('Kept in the audit trail.')}
            isRequired
            autoFocus
            value={reason}
            onChange={setReason}
          />
        )}
        <div className="row form__actions">
          <Button
            type="submit"
            variant={props.isDangerous ? 'danger' : 'primary'}
            isPending={isPending}
          >
            {isOverridable ? t('Override // a button') : submitLabel}
          </Button>
          {props.actions}
        </div>
      </div>
    </AriaForm>
  );
}

interface FormDialogProps<Values> extends FormProps<Values> {
  title: string;
  size?: 'wide';
  /** Beside the form, and no part of it. */
  aside?: ReactNode;
}

/** Give it to `openDialog`. It closes once it is saved. */
export function FormDialog<Values extends object>(props: FormDialogProps<Values>): ReactElement {
  const { title, size, aside, onSubmit, ...form } = props;
  const close = useCloseDialog();
  return (
    <Modal title={title} size={size} role={props.isDangerous ? 'alertdialog' : 'dialog'}>
      <div className={aside ? 'columns' : undefined}>
        <Form
          {...form}
          onSubmit={(values, override) => onSubmit(values, override).then(close)}
          actions={
            <Button variant="quiet" onPress={close}>
              {t('Cancel')}
            </Button>
          }
        />
        {aside}
      </div>
    </Modal>
  );
}
