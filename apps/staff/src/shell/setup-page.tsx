import { Alert, Button, type Outputs } from '@carrel/ui';
import { useMutation, useQuery } from '@tanstack/react-query';
import { Sparkles } from 'lucide-react';
import type { ReactElement } from 'react';
import { Redirect } from 'wouter';
import { client, trpc } from '../api';
import { rich, t } from '../i18n';
import { nameOf } from '../shared/names';
import { Facts, LinkButton } from '../shared/page';
import { explain } from '../shared/problems';
import { Entrance } from './entrance';
import { SetupForm } from './setup-form';

function SampleIsReady({ staff }: Pick<Outputs['setup']['loadSample'], 'staff'>): ReactElement {
  return (
    <Entrance
      title={t('The sample library is ready')}
      lead={t('You are signed in. Write these sign-ins down: they are shown only once.')}
      mustNotReload
    >
      {staff.map(({ role, email, password }) => (
        <div key={email} className="card">
          <Facts
            facts={{
              [t('Role')]: nameOf(role),
              [t('Email')]: email,
              [t('Password')]: <span className="code">{password}</span>,
            }}
          />
        </div>
      ))}
      <LinkButton to="/desk" variant="primary">
        {t('Go to the desk')}
      </LinkButton>
    </Entrance>
  );
}

export function SetupPage(): ReactElement {
  const token = location.hash.slice(1);
  const library = useQuery(trpc.library.get.queryOptions());
  const sample = useMutation({
    mutationFn: () =>
      client.setup.loadSample.mutate({
        token,
        timeZone: Intl.DateTimeFormat().resolvedOptions().timeZone,
      }),
    onSuccess: () => library.refetch(),
  });

  if (sample.data) return <SampleIsReady staff={sample.data.staff} />;
  if (library.data?.isSetUp && !sample.isPending) return <Redirect to="/desk" replace />;
  if (!token) {
    return (
      <Entrance title={t('This library is not set up yet')}>
        <p>
          {t(
            'Open the set-up link that Carrel printed when it started. If that window is gone, start Carrel again for a new link.',
          )}
        </p>
      </Entrance>
    );
  }
  return (
    <Entrance
      title={t('Set up your library')}
      lead={t('It takes a minute. You will be its first administrator.')}
      mustNotReload={sample.isPending}
    >
      <SetupForm token={token} />
      <div className="entrance__aside">
        <p>
          {rich(
            '<strong>Just looking?</strong> Fill this library with sample books and fictional members instead.',
            { strong: (text) => <strong>{text}</strong> },
          )}
        </p>
        <Button icon={Sparkles} isPending={sample.isPending} onPress={() => sample.mutate()}>
          {t('Load the sample library')}
        </Button>
      </div>
      {sample.error && <Alert tone="danger">{explain(sample.error)}</Alert>}
    </Entrance>
  );
}
