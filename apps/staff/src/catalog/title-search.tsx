import { SuggestingField, type Suggestion, type SuggestionWords } from '@carrel/ui';
import type { ReactElement } from 'react';
import { trpc } from '../api';
import { t } from '../i18n';
import { useSearchFilter } from '../shared/filters';
import { go } from '../shared/go';

const WORDS: SuggestionWords = {
  list: t('Suggestions'),
  title: t('Title'),
  author: t('Author'),
  subject: t('Subject // of a title'),
  count: (count) => t('{count, plural, one {# suggestion} other {# suggestions}}', { count }),
};

/** All that the server reads of a query: enough for a pasted citation. */
const LONGEST_QUERY = 500;

export function TitleSearch(): ReactElement {
  const field = useSearchFilter('q', true);

  function follow({ titleId, text }: Suggestion): void {
    if (titleId) go(`/catalog/titles/${titleId}`);
    else field.onChange(text);
  }
  return (
    <SuggestingField
      {...field}
      label={t('Title, author, ISBN, barcode or call number')}
      className="toolbar__search toolbar__search--wide"
      maxLength={LONGEST_QUERY}
      api={{ trpc }}
      words={WORDS}
      onPick={follow}
    />
  );
}
