import { phrase } from '@carrel/domain';
import { Button, buttonClass, Select, Switch } from '@carrel/ui';
import { keepPreviousData, useQuery } from '@tanstack/react-query';
import { SlidersHorizontal } from 'lucide-react';
import { lazy, Suspense, useState, type ReactElement } from 'react';
import { Link } from 'wouter';
import { Results } from '../../catalog/results';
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

export function Found({
  search,
  onChange,
}: {
  search: Search;
  onChange: (change: Search) => void;
}): ReactElement {
  const { t } = useWording();
  const [isFiltering, setIsFiltering] = useState(false);
  const input = searchInput({ ...search, query: useSettled(search.query ?? '') });
  const query = useQuery(
    useSession().trpc.catalog.search.queryOptions(input, { placeholderData: keepPreviousData }),
  );
  const answer = query.data;
  if (!answer) return <Awaiting query={query} />;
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
      <Results answer={answer} opener={titleLink} onSearch={(text) => onChange({ query: text })} />
      <Pager search={search} total={answer.total} />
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
