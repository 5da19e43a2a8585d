import { Button, Switch, type Outputs } from '@carrel/ui';
import { useQuery } from '@tanstack/react-query';
import { Globe, Plus } from 'lucide-react';
import type { ReactElement } from 'react';
import { client, trpc } from '../api';
import { t } from '../i18n';
import { act, ActionButton, MoreMenu } from '../shared/actions';
import { openDialog } from '../shared/dialogs';
import { Loaded } from '../shared/loaded';
import { Page, Section } from '../shared/page';
import { Table } from '../shared/table';
import { IsbnSearch } from './isbn-search';
import { SourceDialog, type Source } from './source-dialog';

function save(sources: Source[]): Promise<void> {
  return client.lookup.saveSources.mutate({ sources });
}

function sourceMenu(sources: Source[], source: Source): ReactElement {
  const at = sources.indexOf(source);
  const others = sources.toSpliced(at, 1);
  const edit = <SourceDialog source={source} save={(edited) => save(sources.with(at, edited))} />;
  return (
    <MoreMenu
      label={t('More for {name}', { name: source.name })}
      actions={[
        { label: t('Edit'), onAction: () => openDialog(edit) },
        at > 0 && {
          label: t('Move up'),
          onAction: () => void act(() => save(others.toSpliced(at - 1, 0, source))),
        },
        { label: t('Remove'), onAction: () => void act(() => save(others)) },
      ]}
    />
  );
}

function sourceSwitch(sources: Source[], source: Source): ReactElement {
  const turn = (enabled: boolean): Promise<void> =>
    save(sources.with(sources.indexOf(source), { ...source, enabled }));
  return (
    <Switch isSelected={source.enabled} onChange={(enabled) => void act(() => turn(enabled))}>
      <strong>{source.name}</strong>
    </Switch>
  );
}

function Sources({ sources, presets }: Outputs['lookup']['sources']): ReactElement {
  const missing = presets.filter((preset) => !sources.some(({ url }) => url === preset.url));
  const adding = <SourceDialog save={(source) => save([...sources, source])} />;
  return (
    <>
      <Table
        label={t('Sources')}
        rows={sources}
        columns={[
          { header: t('Source // of records'), cell: (source) => sourceSwitch(sources, source) },
          {
            header: t('Gives'),
            cell: ({ kind }) => (kind === 'sru' ? t('MARC records') : t('Records and covers')),
          },
          {
            header: t('Address // on the web'),
            cell: ({ url }) => <span className="code">{url}</span>,
          },
          { header: t('Actions'), kind: 'actions', cell: (source) => sourceMenu(sources, source) },
        ]}
        empty={{ icon: Globe, title: t('No sources'), hint: t('Titles are entered by hand.') }}
      />
      <div className="row">
        <Button icon={Plus} onPress={() => openDialog(adding)}>
          {t('Add an SRU server')}
        </Button>
        {missing.map((preset) => (
          <ActionButton key={preset.url} icon={Plus} run={() => save([...sources, preset])}>
            {t('Add {name}', { name: preset.name })}
          </ActionButton>
        ))}
      </div>
    </>
  );
}

export function LookupPage(): ReactElement {
  const query = useQuery(trpc.lookup.sources.queryOptions());
  return (
    <Page
      title={t('ISBN look-up')}
      lead={t(
        'Where a new title’s details come from. A higher source is believed, and lower ones fill its gaps. Only the ISBN is sent.',
      )}
    >
      <Loaded query={query}>{(settings) => <Sources {...settings} />}</Loaded>
      <Section title={t('Try it')}>
        <IsbnSearch />
      </Section>
    </Page>
  );
}
