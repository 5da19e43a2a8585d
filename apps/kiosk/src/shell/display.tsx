import { loadLanguage, localeFor, type Language } from '@carrel/ui/i18n';
import {
  useEffect,
  useLayoutEffect,
  useMemo,
  useState,
  type ReactElement,
  type ReactNode,
} from 'react';
import { I18nProvider } from 'react-aria-components';
import { CATALOGS } from './languages';
import { requiredContext } from './required-context';
import { wordingFor, type Conventions, type Wording } from './wording';

export interface Display {
  language: string;
  largeText: boolean;
  highContrast: boolean;
}

interface DisplayState {
  display: Display;
  change: (choice: Partial<Display>) => void;
}

const [DisplayContext, useDisplay] = requiredContext<DisplayState>('DisplayProvider');
const [WordingContext, useWording] = requiredContext<Wording>('DisplayProvider');
export { useDisplay, useWording };

interface DisplayProviderProps extends DisplayState {
  conventions: Conventions;
  children: ReactNode;
}

/** Puts the page in the reader's language, text size and contrast. */
export function DisplayProvider(props: DisplayProviderProps): ReactElement | null {
  const { display, change, conventions, children } = props;
  const { language, largeText, highContrast } = display;
  const { locale, currency, currencyDigits, timeZone } = conventions;
  const [loaded, setLoaded] = useState<Language>();

  useEffect(() => {
    let isWanted = true;
    void loadLanguage(CATALOGS, language).then((result) => isWanted && setLoaded(result));
    return () => {
      isWanted = false;
    };
  }, [language]);

  useLayoutEffect(() => {
    const root = document.documentElement;
    root.lang = loaded?.code ?? 'en';
    root.dataset.text = largeText ? 'large' : 'normal';
    root.dataset.contrast = highContrast ? 'high' : 'normal';
  }, [loaded, largeText, highContrast]);

  const wording = useMemo(
    () =>
      loaded &&
      wordingFor(loaded, {
        locale: localeFor(loaded.code, locale),
        currency,
        currencyDigits,
        timeZone,
      }),
    [loaded, locale, currency, currencyDigits, timeZone],
  );
  if (!wording) return null;
  return (
    <DisplayContext value={{ display, change }}>
      <WordingContext value={wording}>
        <I18nProvider locale={wording.locale}>{children}</I18nProvider>
      </WordingContext>
    </DisplayContext>
  );
}
