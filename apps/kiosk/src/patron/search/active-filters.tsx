import { Button } from '@carrel/ui';
import { X } from 'lucide-react';
import type { ReactElement } from 'react';
import { useWording } from '../../shell/display';
import { FIELD_NAMES, FILTER_NAMES, useFilterName } from './filter-names';
import { LIST_FILTERS, withListValue, type Search } from './search-state';

interface ActiveFiltersProps {
  search: Search;
  onChange: (change: Search) => void;
}

/** What narrows the search, each as a chip that takes it off. */
export function ActiveFilters({ search, onChange }: ActiveFiltersProps): ReactElement {
  const { t } = useWording();
  const nameOf = useFilterName();
  const { criteria = [], lists = {} } = search;
  const chips: { name: string; without: Search }[] = [
    ...criteria.map(({ field, text }, index) => ({
      name: `${t(FIELD_NAMES[field])}: ${text}`,
      without: { criteria: criteria.toSpliced(index, 1) },
    })),
    ...LIST_FILTERS.flatMap((filter) =>
      (lists[filter] ?? []).map((value) => ({
        name: nameOf(filter, value),
        without: withListValue(search, filter, value, false),
      })),
    ),
    ...(['yearFrom', 'yearTo'] as const)
      .filter((end) => search[end] !== undefined)
      .map((end) => ({
        name: `${t(FILTER_NAMES[end])} ${search[end]}`,
        without: { [end]: undefined },
      })),
  ];
  return (
    <div className="row chips">
      {chips.map(({ name, without }, index) => (
        <Button
          key={index}
          size="small"
          className="chip"
          aria-label={t('Remove {name}', { name })}
          onPress={() => onChange(without)}
        >
          {name}
          <X />
        </Button>
      ))}
    </div>
  );
}
