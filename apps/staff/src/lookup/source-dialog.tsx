import { TextField, type Outputs } from '@carrel/ui';
import type { ReactElement } from 'react';
import { t } from '../i18n';
import { FormDialog } from '../shared/form';
import { useForm } from '../shared/use-form';

export type Source = Outputs['lookup']['sources']['sources'][number];

const BLANK = {
  name: '',
  url: '',
  enabled: true,
  isbnIndex: 'bath.isbn',
  recordSchema: 'marcxml',
  coversUrl: '',
};

interface SourceDialogProps {
  /** With none, a new SRU server. */
  source?: Source;
  save: (source: Source) => Promise<unknown>;
}

export function SourceDialog({ source, save }: SourceDialogProps): ReactElement {
  const form = useForm({ ...BLANK, ...source });
  const kind = source?.kind ?? 'sru';
  return (
    <FormDialog
      title={source ? t('Edit {name}', { name: source.name }) : t('Add an SRU server')}
      form={form}
      onSubmit={(values) => save({ ...values, kind })}
    >
      <TextField label={t('Name')} isRequired autoFocus {...form.field('name')} />
      <TextField label={t('Address // on the web')} type="url" isRequired {...form.field('url')} />
      {kind === 'sru' ? (
        <>
          <TextField
            label={t('ISBN index')}
            hint={t('The server’s documentation names it.')}
            isRequired
            pattern="[\w.]+"
            {...form.field('isbnIndex')}
          />
          <TextField
            label={t('Record schema')}
            hint={t('What the server calls MARCXML.')}
            isRequired
            {...form.field('recordSchema')}
          />
        </>
      ) : (
        <TextField
          label={t('Address of covers')}
          type="url"
          isRequired
          {...form.field('coversUrl')}
        />
      )}
    </FormDialog>
  );
}
