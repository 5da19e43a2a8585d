import { Badge, Button, type Outputs } from '@carrel/ui';
import { SearchCheck } from 'lucide-react';
import type { ReactElement } from 'react';
import { Link } from 'wouter';
import { client } from '../api';
import { t } from '../i18n';
import { ActionButton } from '../shared/actions';
import { openDialog } from '../shared/dialogs';
import { SelectFilter } from '../shared/filters';
import { date, number } from '../shared/format';
import { Section } from '../shared/page';
import { PagedTable } from '../shared/paged-table';
import type { Column } from '../shared/table';
import { useUrlState, withQuery } from '../shared/url-state';
import { SynonymsDialog } from './synonyms';

type MissedSearch = Outputs['missedSearches']['list']['items'][number];

const PAGE_SIZE = 10;
const OUTCOMES = ['nothing', 'partial'] as const;
const OUTCOME_NAMES: Record<MissedSearch['outcome'], string> = {
  nothing: t('Nothing found'),
  partial: t('Some words set aside'),
};

function actionsOf({ query }: MissedSearch): ReactElement {
  const isIsbn = /^\d+$/.test(query);
  return (
    <span className="row-actions">
      {!isIsbn && (
        <Button size="small" onPress={() => openDialog(<SynonymsDialog firstWord={query} />)}>
          {t('Add a synonym')}
        </Button>
      )}
      <ActionButton
        size="small"
        variant="quiet"
        run={() => client.missedSearches.dismiss.mutate({ query })}
      >
        {t('Dismiss // a search')}
      </ActionButton>
    </span>
  );
}

const COLUMNS: Column<MissedSearch>[] = [
  {
    header: t('Searched for'),
    cell: ({ query }) => (
      <Link to={withQuery('/catalog', { q: query })} dir="auto" className="anywhere">
        {query}
      </Link>
    ),
  },
  {
    header: t('Result'),
    kind: 'nowrap',
    cell: ({ outcome }) => (
      <Badge tone={outcome === 'nothing' ? 'warning' : undefined}>{OUTCOME_NAMES[outcome]}</Badge>
    ),
  },
  { header: t('Times asked'), kind: 'number', cell: ({ count }) => number(count) },
  {
    header: t('Last asked'),
    kind: 'nowrap',
    isMinor: true,
    cell: ({ lastAskedOn }) => date(lastAskedOn),
  },
  { header: t('Actions'), kind: 'actions', cell: actionsOf },
];

export function MissedSearches(): ReactElement {
  const outcome = useUrlState().oneOf('result', OUTCOMES);
  return (
    <Section
      title={t('Searches that found nothing')}
      lead={t(
        'Nobody is named: only the words, a count and the day are kept, for 90 days. Choose one to try it in the catalog.',
      )}
      actions={
        <SelectFilter
          name="result"
          label={t('Result')}
          none={t('Any result')}
          options={OUTCOMES.map((value) => ({ value, label: OUTCOME_NAMES[value] }))}
        />
      }
    >
      <PagedTable
        label={t('Searches that found nothing')}
        input={{ outcome, limit: PAGE_SIZE }}
        load={(input) => client.missedSearches.list.query(input)}
        keyOf={({ query }) => query}
        columns={COLUMNS}
        empty={{
          icon: SearchCheck,
          title: t('No searches to show'),
          hint: t(
            'What patrons look for in vain shows here within two minutes. Searches by staff do not.',
          ),
        }}
      />
    </Section>
  );
}
