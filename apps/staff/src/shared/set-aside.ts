import { briefSetAside } from '@carrel/ui';
import { t } from '../i18n';

/** Says which words the titles that were found lack, if any. */
export function setAsideNote(setAside: string[] = []): string | undefined {
  if (setAside.length === 0) return undefined;
  const { words, more } = briefSetAside(setAside);
  if (more === 0) return t('Searched without “{words}”.', { words });
  return t(
    '{more, plural, one {Searched without “{words}” and # more word.} other {Searched without “{words}” and # more words.}}',
    { words, more },
  );
}
