import type { SuggestionWords } from '@carrel/ui';
import { useWording } from '../shell/display';

export function useSuggestionWords(): SuggestionWords {
  const { t } = useWording();
  return {
    list: t('Suggestions'),
    title: t('Title'),
    author: t('Author'),
    subject: t('Subject'),
    count: (count) => t('{count, plural, one {# suggestion} other {# suggestions}}', { count }),
  };
}
