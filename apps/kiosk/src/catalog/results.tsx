import { Button, EmptyState, type Outputs } from '@carrel/ui';
import { SearchX } from 'lucide-react';
import type { ReactElement } from 'react';
import { useWording } from '../shell/display';
import type { TitleOpener } from './hit';
import { HitList } from './hit-list';

interface ResultsProps {
  answer: Outputs['catalog']['search'];
  opener: TitleOpener;
  onSearch: (query: string) => void;
}

export function Results({ answer, opener, onSearch }: ResultsProps): ReactElement {
  const { t } = useWording();
  const { hits, didYouMean, similar } = answer;
  return (
    <div className="stack">
      {didYouMean && (
        <Button className="did-you-mean" onPress={() => onSearch(didYouMean)}>
          {t('Did you mean “{query}”?', { query: didYouMean })}
        </Button>
      )}
      {hits.length > 0 ? (
        <HitList hits={hits} opener={opener} />
      ) : (
        <EmptyState icon={SearchX} title={t('Nothing found')}>
          <p>{t('Try other words, or ask a librarian.')}</p>
        </EmptyState>
      )}
      {similar.length > 0 && (
        <>
          <h2>{t('You might also like')}</h2>
          <HitList hits={similar} opener={opener} layout="shelf" />
        </>
      )}
    </div>
  );
}
