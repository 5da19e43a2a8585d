import { NOTICE_CHANNELS, type NoticeChannel } from '@carrel/domain';
import { RadioGroup, TextField, toast } from '@carrel/ui';
import { useQuery } from '@tanstack/react-query';
import type { ReactElement } from 'react';
import { client, trpc } from '../api';
import { t } from '../i18n';
import { FormDialog } from '../shared/form';
import { useForm } from '../shared/use-form';
import { CHANNEL_NAMES } from './names';
import type { DraftNotice } from './notice-preview';

const ADDRESS_FIELDS = {
  email: { label: t('Email address'), type: 'email' },
  sms: { label: t('Mobile number'), type: 'tel' },
  push: {
    label: t('Library card'),
    hint: t('Of a member who has turned on notifications on their phone.'),
  },
} as const;

export function SendTestDialog({ notice }: { notice: DraftNotice }): ReactElement {
  const { data: setUp } = useQuery(trpc.notices.channels.queryOptions());
  const form = useForm<{ channel: NoticeChannel; to: string }>({ channel: 'email', to: '' });
  const channels = NOTICE_CHANNELS.map((value) => ({
    value,
    label: CHANNEL_NAMES[value],
    hint: setUp?.[value] === false ? t('Not set up') : undefined,
  }));

  async function send(): Promise<void> {
    await client.notices.sendTest.mutate({ ...notice, ...form.values });
    toast(t('A test was sent to {address}.', { address: form.values.to }));
  }

  return (
    <FormDialog title={t('Send a test')} form={form} submitLabel={t('Send')} onSubmit={send}>
      <RadioGroup label={t('Channel')} options={channels} {...form.field('channel')} />
      <TextField
        isRequired
        autoFocus
        {...ADDRESS_FIELDS[form.values.channel]}
        {...form.field('to')}
      />
    </FormDialog>
  );
}
