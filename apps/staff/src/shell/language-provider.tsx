import { InvalidWords } from '@carrel/ui';
import type { ReactElement, ReactNode } from 'react';
import { I18nProvider } from 'react-aria-components';
import { currentLanguage, t } from '../i18n';

function explainInvalid(validity: ValidityState): string {
  if (validity.valueMissing) return t('Fill this in.');
  if (validity.tooShort) return t('This is too short. Add more characters.');
  if (validity.rangeUnderflow) return t('This is too early or too low.');
  if (validity.rangeOverflow) return t('This is too late or too high.');
  return t('This is not complete. Check how it is written.');
}

/** Puts the words that React Aria and the browser add to forms in the app's language. */
export function LanguageProvider({ children }: { children: ReactNode }): ReactElement {
  const language = currentLanguage();
  // The browser's own complaints say more, but a page cannot tell which language they will be in.
  const browserSpeaksIt = language === 'en' && navigator.language.startsWith('en');
  return (
    <I18nProvider locale={language}>
      <InvalidWords value={browserSpeaksIt ? null : explainInvalid}>{children}</InvalidWords>
    </I18nProvider>
  );
}
