import type { ReactElement } from 'react';
import { CatalogFrame } from './catalog-frame';
import { MissedSearches } from './missed-searches';
import { Synonyms } from './synonyms';

export function SearchesPage(): ReactElement {
  return (
    <CatalogFrame>
      <MissedSearches />
      <Synonyms />
    </CatalogFrame>
  );
}
