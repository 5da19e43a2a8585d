import { FORMATS, phrase } from '@carrel/domain';
import { FORMAT_NAMES } from '../../catalog/format-names';
import { useWording } from '../../shell/display';
import { branchName, useLibrary } from '../../shell/library';
import type { Criterion, ListFilter } from './search-state';

export const FILTER_NAMES: Record<ListFilter | 'yearFrom' | 'yearTo', string> = {
  format: phrase('Format'),
  branch: phrase('Branch'),
  category: phrase('Category'),
  language: phrase('Language'),
  subject: phrase('Subject'),
  tag: phrase('Tag'),
  yearFrom: phrase('From year'),
  yearTo: phrase('To year'),
};

export const FIELD_NAMES: Record<Criterion['field'], string> = {
  anywhere: phrase('Anywhere'),
  title: phrase('Title'),
  author: phrase('Author'),
  subject: phrase('Subject'),
  series: phrase('Series'),
  tag: phrase('Tag'),
  publisher: phrase('Publisher'),
  isbn: phrase('ISBN'),
  barcode: phrase('Barcode'),
  callNumber: phrase('Call number'),
};

/** How a filter's value reads: the stored ones are codes and ids. */
export function useFilterName(): (filter: ListFilter, value: string) => string {
  const { t, languageName } = useWording();
  const library = useLibrary();
  return (filter, value) => {
    const format = FORMATS.find((each) => each === value);
    if (filter === 'format' && format) return t(FORMAT_NAMES[format]);
    if (filter === 'language') return languageName(value);
    return (filter === 'branch' && branchName(library, value)) || value;
  };
}
