import { NOTICE_CHANNELS } from '@carrel/domain';
import { Alert, Badge, type Outputs, type Tone } from '@carrel/ui';
import { useQuery } from '@tanstack/react-query';
import { MailOpen, RotateCw } from 'lucide-react';
import type { ReactElement } from 'react';
import { client, trpc } from '../api';
import { fromServer, t } from '../i18n';
import { ActionButton } from '../shared/actions';
import { SelectFilter } from '../shared/filters';
import { dateTime, dotted } from '../shared/format';
import { MemberLink } from '../shared/links';
import { LinkButton } from '../shared/page';
import { PagedTable } from '../shared/paged-table';
import type { Column } from '../shared/table';
import { useUrlState } from '../shared/url-state';
import { CHANNEL_NAMES, KIND_NAMES, optionsFrom } from './names';

type Entry = Outputs['notices']['outbox']['items'][number];

const STATE_NAMES: Record<Entry['state'], string> = {
  pending: t('Waiting // to be sent'),
  sent: t('Sent // of a notice'),
  failed: t('Failed // of a notice'),
  dropped: t('Not needed'),
  not_set_up: t('Not set up'),
  no_address: t('No address'),
};
const STATE_OPTIONS = optionsFrom(STATE_NAMES);
const TONES: Partial<Record<Entry['state'], Tone>> = {
  pending: 'info',
  sent: 'success',
  failed: 'danger',
  no_address: 'warning',
};

function State({ entry }: { entry: Entry }): ReactElement {
  const { state, problem, dueAt, attempts } = entry;
  const note = dotted(
    problem && fromServer(problem),
    attempts > 1 && t('{count, plural, one {# try} other {# tries}}', { count: attempts }),
    dueAt && dueAt > entry.createdAt && t('Next try {time}', { time: dateTime(dueAt) }),
  );
  return (
    <div className="delivery-state">
      <Badge tone={state === 'pending' && problem ? 'warning' : TONES[state]}>
        {STATE_NAMES[state]}
      </Badge>
      {note && <small className="muted">{note}</small>}
    </div>
  );
}

function Retry({ entry }: { entry: Entry }): ReactElement | null {
  const { data: setUp } = useQuery(trpc.notices.channels.queryOptions());
  const isStuck =
    entry.state === 'pending'
      ? entry.problem !== null
      : entry.state !== 'sent' && entry.state !== 'dropped';
  if (!isStuck || !setUp?.[entry.channel]) return null;
  return (
    <ActionButton
      size="small"
      icon={RotateCw}
      done={t('It is on its way again.')}
      run={() => client.notices.retry.mutate({ deliveryId: entry.id })}
    >
      {t('Retry')}
    </ActionButton>
  );
}

const COLUMNS: Column<Entry>[] = [
  { header: t('When'), kind: 'nowrap', cell: (entry) => dateTime(entry.createdAt) },
  {
    header: t('To // a recipient'),
    cell: ({ memberId, recipient }) =>
      memberId ? <MemberLink id={memberId} name={recipient} /> : recipient,
  },
  { header: t('Notice'), cell: ({ kind }) => KIND_NAMES[kind] },
  { header: t('Channel'), cell: ({ channel }) => CHANNEL_NAMES[channel] },
  { header: t('State'), cell: (entry) => <State entry={entry} /> },
  { header: t('Actions'), kind: 'actions', cell: (entry) => <Retry entry={entry} /> },
];

export function Outbox(): ReactElement {
  const url = useUrlState();
  const { data: setUp } = useQuery(trpc.notices.channels.queryOptions());
  const states = STATE_OPTIONS.map(({ value }) => value);
  const filters = {
    state: url.oneOf('state', states),
    channel: url.oneOf('channel', NOTICE_CHANNELS),
    memberId: url.get('member'),
  };
  const isFiltered = Object.values(filters).some(Boolean);
  return (
    <>
      {setUp?.email === false && (
        <Alert
          tone="warning"
          title={t('Email is not set up')}
          action={
            <LinkButton to="/notices/channels" size="small">
              {t('See how')}
            </LinkButton>
          }
        >
          {t('Members still get every notice in their inbox in the app.')}
        </Alert>
      )}
      <div className="toolbar">
        <SelectFilter
          name="state"
          label={t('State')}
          none={t('Any state')}
          options={STATE_OPTIONS}
        />
        <SelectFilter
          name="channel"
          label={t('Channel')}
          none={t('Any channel')}
          options={optionsFrom(CHANNEL_NAMES)}
        />
        {filters.memberId && (
          <LinkButton to="/notices" variant="quiet">
            {t('Show all members')}
          </LinkButton>
        )}
      </div>
      <PagedTable
        label={t('Outbox')}
        input={filters}
        load={(input) => client.notices.outbox.query(input)}
        columns={COLUMNS}
        empty={{
          icon: MailOpen,
          title: isFiltered ? t('No notices match') : t('No notices yet'),
          hint: t('Receipts, reminders and news of holds appear here as they go out.'),
        }}
      />
    </>
  );
}
