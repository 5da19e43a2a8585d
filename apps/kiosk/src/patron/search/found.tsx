import { phrase } from '@carrel/domain';
import { Button, buttonClass, Select, Switch, type Outputs } from '@carrel/ui';
import { useQuery } from '@tanstack/react-query';
import { SlidersHorizontal } from 'lucide-react';
import { lazy, Suspense, useState, type ReactElement } from 'react';
import { Link, Redirect } from 'wouter';
import { Results } from '../../catalog/results';
import { SetAside } from '../../catalog/set-aside';
import { useWording } from '../../shell/display';
import { Awaiting } from '../../shell/outcome';
import { useSession } from '../../shell/session';
import { useSettled } from '../../shell/use-settled';
import { titleLink } from '../title-link';
import { ActiveFilters } from './active-filters';
import {
  LAST_PAGE,
  PAGE_SIZE,
  searchInput,
  searchLink,
  SORT_ORDERS,
  type Search,
} from './search-state';

const FiltersDialog = lazy(() => import('./filters-dialog'));

const SORT_NAMES: Record<(typeof SORT_ORDERS)[number], string> = {
  relevance: phrase('Best match'),
  popularity: phrase('Most borrowed'),
  newest: phrase('Newest first'),
  oldest: phrase('Oldest first'),
  title: phrase('Title, A to Z'),
};

function Pager({ search, total }: { search: Search; total: number }): ReactElement | null {
  const { t } = useWording();
  const { page = 1 } = search;
  const pages = Math.min(LAST_PAGE, Math.ceil(total / PAGE_SIZE));
  if (pages <= 1 && page === 1) return null;
  const linkTo = (target: number, label: string): ReactElement => (
    <Link href={searchLink({ ...search, page: target })} className={buttonClass()}>
      {label}
    </Link>
  );
  return (
    <nav className="row pager" aria-label={t('Pages')}>
      {page > 1 && linkTo(Math.min(page - 1, pages), t('Previous'))}
      <span className="muted">{t('Page {page, number} of {pages, number}', { page, pages })}</span>
      {page < pages && linkTo(page + 1, t('Next'))}
    </nav>
  );
}

type Answer = Outputs['catalog']['search'];

interface FoundProps {
  search: Search;
  onChange: (change: Search) => void;
}

function ResultsBar(props: FoundProps & { answer: Answer }): ReactElement {
  const { search, answer, onChange } = props;
  const { t } = useWording();
  const [isFiltering, setIsFiltering] = useState(false);
  return (
    <>
      <div className="results-bar">
        <h2 aria-live="polite">
          {t('{count, plural, one {# title} other {# titles}}', { count: answer.total })}
        </h2>
        <Switch isSelected={search.available} onChange={(available) => onChange({ available })}>
          {t('Available now')}
        </Switch>
        <Button icon={SlidersHorizontal} onPress={() => setIsFiltering(true)}>
          {t('Filters')}
        </Button>
        <Select
          label={t('Sort by')}
          hideLabel
          options={SORT_ORDERS.map((value) => ({ value, label: t(SORT_NAMES[value]) }))}
          value={search.sort ?? 'relevance'}
          onChange={(sort) => onChange({ sort })}
        />
      </div>
      <ActiveFilters search={search} onChange={onChange} />
      <Suspense>
        {isFiltering && (
          <FiltersDialog
            search={search}
            answer={answer}
            onChange={onChange}
            onClose={() => setIsFiltering(false)}
          />
        )}
      </Suspense>
    </>
  );
}

function isPastEnd({ hits, total }: Answer): boolean {
  return hits.length === 0 && total > 0;
}

export function Found({ search, onChange }: FoundProps): ReactElement {
  const input = searchInput({ ...search, query: useSettled(search.query ?? '') });
  const query = useQuery(
    useSession().trpc.catalog.search.queryOptions(input, {
      placeholderData: (previous) => (previous && isPastEnd(previous) ? undefined : previous),
    }),
  );
  const answer = query.data;
  const { page = 1 } = search;
  // A long list's total shrinks as more of its editions are grouped, so a page may prove empty.
  if (page > 1 && answer?.hits.length === 0 && !query.isPlaceholderData) {
    const last = Math.min(page - 1, Math.ceil(answer.total / PAGE_SIZE));
    return <Redirect key={page} replace to={searchLink({ ...search, page: last })} />;
  }
  return (
    <>
      {answer && <ResultsBar search={search} answer={answer} onChange={onChange} />}
      <SetAside words={answer?.setAside} />
      {answer ? (
        <>
          <Results
            answer={answer}
            opener={titleLink}
            onSearch={(text) => onChange({ query: text })}
          />
          <Pager search={search} total={answer.total} />
        </>
      ) : (
        <Awaiting query={query} />
      )}
    </>
  );
}
