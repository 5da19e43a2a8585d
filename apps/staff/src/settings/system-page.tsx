import { Alert, Badge, Button, type Outputs } from '@carrel/ui';
import { useMutation, useQuery } from '@tanstack/react-query';
import { RefreshCw, ShieldCheck } from 'lucide-react';
import type { ReactElement } from 'react';
import { client, trpc } from '../api';
import { fromServer, t } from '../i18n';
import { ActionButton } from '../shared/actions';
import { dateTime, dotted, fileSize, number } from '../shared/format';
import { Loaded } from '../shared/loaded';
import { Facts, Page, Section } from '../shared/page';
import { explain } from '../shared/problems';
import { Backups } from './backups';

const POLL = { refetchInterval: 5000 };
const LOW_DISK_BYTES = 1e9;

function Health({ health }: { health: Outputs['system']['health'] }): ReactElement {
  return (
    <>
      {health.diskFreeBytes < LOW_DISK_BYTES && (
        <Alert tone="danger" title={t('The disk is nearly full')}>
          {t('When it is full, Carrel cannot lend. Free some space.')}
        </Alert>
      )}
      <Facts
        facts={{
          [t('Version')]: health.version,
          [t('Running since')]: dateTime(health.startedAt),
          [t('Database')]: health.database === 'sqlite' ? 'SQLite' : 'PostgreSQL',
          [t('Disk free')]: t('{free} of {total}', {
            free: fileSize(health.diskFreeBytes),
            total: fileSize(health.diskTotalBytes),
          }),
          [t('Memory')]: fileSize(health.memoryBytes),
          [t('Live connections')]: health.sockets,
          [t('Reminders and expiries ran')]: health.scheduleRanAt
            ? dateTime(health.scheduleRanAt)
            : t('Not yet'),
          [t('Changes recorded')]: number(health.events),
          [t('Address')]: health.publicUrl,
          HTTPS: health.secure ? t('On // of HTTPS') : t('Off: cameras work only on this computer'),
        }}
      />
    </>
  );
}

type Engine = Outputs['search']['status']['engines'][number];

const ENGINE_NAMES: Record<Engine['name'], string> = {
  embedded: t('Embedded // of a search engine'),
  // not translated: a product’s name
  meilisearch: 'Meilisearch',
};

const ENGINE_STATES: Record<Engine['state'], string> = {
  ready: t('Ready // of a search engine'),
  building: t('Building // of a search engine'),
  down: t('Down // of a search engine'),
};

function progressOf({ behind, rebuiltTitles, problem }: Engine): string {
  return dotted(
    behind === 0 && t('Up to date'),
    behind !== null &&
      behind > 0 &&
      t('{count, plural, one {# change} other {# changes}} behind', { count: behind }),
    rebuiltTitles !== null &&
      t('Rebuilding: {count, plural, one {# title} other {# titles}} so far', {
        count: rebuiltTitles,
      }),
    problem && fromServer(problem),
  );
}

function Search(): ReactElement {
  const status = useQuery({ ...trpc.search.status.queryOptions(), ...POLL });
  const rebuild = (
    <ActionButton
      size="small"
      icon={RefreshCw}
      done={t('The index is being rebuilt. Search keeps working meanwhile.')}
      run={() => client.search.rebuild.mutate({})}
    >
      {t('Rebuild the index')}
    </ActionButton>
  );
  return (
    <Section title={t('Search // a heading')} actions={rebuild}>
      <Loaded query={status}>
        {({ serving, engines }) => (
          <ul className="rows">
            {engines.map((engine) => (
              <li key={engine.name}>
                <div>
                  <strong>{ENGINE_NAMES[engine.name]}</strong>
                  <small>{progressOf(engine)}</small>
                </div>
                <Badge tone={engine.state === 'ready' ? 'success' : 'warning'}>
                  {engine.name === serving
                    ? t('Serving // of a search engine')
                    : ENGINE_STATES[engine.state]}
                </Badge>
              </li>
            ))}
          </ul>
        )}
      </Loaded>
    </Section>
  );
}

function Check(): ReactElement {
  const { data, error, isPending, mutate } = useMutation({
    mutationFn: () => client.system.check.query(),
  });
  return (
    <Section
      title={t('Records // all that the library keeps')}
      lead={t('Checks that loans, holds and balances all add up.')}
      actions={
        <Button size="small" icon={ShieldCheck} isPending={isPending} onPress={() => mutate()}>
          {t('Check now')}
        </Button>
      }
    >
      {error && <Alert tone="danger">{explain(error)}</Alert>}
      {data?.violations.length === 0 && (
        <Alert tone="success">{t('All {count} checks pass.', { count: data.checked })}</Alert>
      )}
      {data?.violations.map(({ invariant, ids }) => (
        <Alert
          key={invariant}
          tone="danger"
          title={t('Broken: {invariant}', { invariant: fromServer(invariant) })}
        >
          <span className="code anywhere">{ids.join(', ')}</span>
        </Alert>
      ))}
    </Section>
  );
}

export function SystemPage(): ReactElement {
  const health = useQuery({ ...trpc.system.health.queryOptions(), ...POLL });
  return (
    <Page title={t('System')}>
      <Section title={t('Health')}>
        <Loaded query={health}>{(data) => <Health health={data} />}</Loaded>
      </Section>
      <div className="columns">
        <Backups />
        <div className="stack">
          <Search />
          <Check />
        </div>
      </div>
    </Page>
  );
}
