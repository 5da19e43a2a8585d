import { Badge } from '@carrel/ui';
import { useQuery } from '@tanstack/react-query';
import { Users } from 'lucide-react';
import type { ReactElement } from 'react';
import { client, trpc } from '../api';
import { fromServer, t } from '../i18n';
import { ActionButton } from '../shared/actions';
import { dateTime } from '../shared/format';
import { Loaded } from '../shared/loaded';
import { Section } from '../shared/page';
import { Table } from '../shared/table';

export function Sessions(): ReactElement {
  const sessions = useQuery(trpc.sessions.list.queryOptions());
  const own = useQuery(trpc.auth.whoami.queryOptions()).data?.sessionId;
  const end = (sessionId: string): ReactElement => (
    <ActionButton
      size="small"
      variant="quiet"
      done={t('Signed out.')}
      run={() => client.sessions.revoke.mutate({ sessionId })}
    >
      {t('Sign out')}
    </ActionButton>
  );
  return (
    <Section title={t('Signed in now')}>
      <Loaded query={sessions}>
        {(rows) => (
          <Table
            label={t('Sessions')}
            rows={rows}
            columns={[
              { header: t('Who'), cell: ({ name }) => name },
              { header: t('Where'), cell: ({ device }) => device && fromServer(device, 'device') },
              { header: t('Since'), kind: 'nowrap', cell: ({ createdAt }) => dateTime(createdAt) },
              {
                header: t('Actions'),
                kind: 'actions',
                cell: ({ id }) => (id === own ? <Badge>{t('This browser')}</Badge> : end(id)),
              },
            ]}
            empty={{ icon: Users, title: t('Nobody is signed in') }}
          />
        )}
      </Loaded>
    </Section>
  );
}
