import { Button, buttonClass, SuggestingField, type Suggestion } from '@carrel/ui';
import { lazy, Suspense, useState, type ReactElement } from 'react';
import { Link, useLocation } from 'wouter';
import { Shelf } from '../../catalog/shelf';
import { useSuggestionWords } from '../../catalog/suggestion-words';
import { Bookshelf } from '../../shell/bookshelf';
import { useWording } from '../../shell/display';
import { Heading } from '../../shell/heading';
import { useSession } from '../../shell/session';
import { usePageTitle } from '../layout';
import { titleLink } from '../title-link';
import { Found } from './found';
import { searchLink } from './search-state';
import { useSearch } from './use-search';

const AdvancedDialog = lazy(() => import('./advanced-dialog'));

export function SearchPage(): ReactElement {
  const { t } = useWording();
  const { search, isBrowsing, change, type } = useSearch();
  const [isAdvanced, setIsAdvanced] = useState(false);
  const [, navigate] = useLocation();
  const session = useSession();
  const words = useSuggestionWords();
  usePageTitle(search.query);

  function follow({ titleId, text }: Suggestion): void {
    if (!titleId) return change({ query: text });
    // Back then returns to all that was typed.
    change({});
    navigate(`/titles/${titleId}`);
  }

  return (
    <>
      <div className="hero">
        <div className="hero__search">
          <Heading>{t('Find your next book')}</Heading>
          <SuggestingField
            api={session}
            words={words}
            label={t('Search the catalog')}
            placeholder={t('Title, author or subject')}
            value={search.query ?? ''}
            onChange={type}
            onPick={follow}
          />
          <Button variant="quiet" size="small" onPress={() => setIsAdvanced(true)}>
            {t('Advanced search')}
          </Button>
        </div>
        {isBrowsing && <Bookshelf />}
      </div>
      <div className="page stack">
        {isBrowsing ? (
          <>
            <Shelf title={t('Popular here')} sort="popularity" opener={titleLink} />
            <Shelf title={t('Recently published')} sort="newest" opener={titleLink} />
            <div className="row pager">
              <Link href={searchLink({ sort: 'title' })} className={buttonClass()}>
                {t('Browse everything')}
              </Link>
            </div>
          </>
        ) : (
          <Found search={search} onChange={change} />
        )}
      </div>
      <Suspense>
        {isAdvanced && (
          <AdvancedDialog search={search} onChange={change} onClose={() => setIsAdvanced(false)} />
        )}
      </Suspense>
    </>
  );
}
