import { Alert } from '@carrel/ui';
import { useQuery } from '@tanstack/react-query';
import { useState, type ReactElement } from 'react';
import { useSearchParams } from 'wouter';
import { useWording } from '../shell/display';
import { Awaiting } from '../shell/outcome';
import { useAction, useSession } from '../shell/session';
import { CardField, Form } from './form';
import { Page } from './layout';

function Request(): ReactElement {
  const { t } = useWording();
  const channels = useQuery(useSession().trpc.notices.channels.queryOptions());
  const [card, setCard] = useState('');
  const request = useAction((client) => client.notices.requestPinReset.mutate({ card }));
  if (!channels.data) return <Awaiting query={channels} />;
  if (!channels.data.email)
    return <Alert>{t('Bring your card to the desk, and we will give you a new PIN.')}</Alert>;
  if (request.isSuccess)
    return (
      <Alert tone="success">
        {t(
          'If we have an email address for that card, a link is on its way. It works once, for an hour.',
        )}
      </Alert>
    );
  return (
    <div className="card">
      <Form submitLabel={t('Email me a link')} action={request}>
        <p>{t('Enter your card number, and we will email you a link to choose a new PIN.')}</p>
        <CardField value={card} onChange={setCard} />
      </Form>
    </div>
  );
}

export default function ForgotPinPage(): ReactElement {
  const { t } = useWording();
  const [search] = useSearchParams();
  return (
    <Page title={t(search.has('first') ? 'Choose your PIN' : 'Forgot your PIN?')} width="narrow">
      <Request />
    </Page>
  );
}
