import { Brand, EmptyState, useBrandColor, type Api, type Outputs } from '@carrel/ui';
import { bestLanguage } from '@carrel/ui/i18n';
import { useQuery } from '@tanstack/react-query';
import { CloudOff, DoorClosed } from 'lucide-react';
import { useEffect, useState, type ReactElement, type ReactNode } from 'react';
import { DisplayProvider, useWording, type Display } from './display';
import { LANGUAGES } from './languages';
import { requiredContext } from './required-context';
import { stored } from './stored';

export type Library = Outputs['library']['get'];

const [LibraryContext, useLibrary] = requiredContext<Library>('LibraryProvider');
export { useLibrary };

const lastKnown = stored<Library>('library');
const REFRESH_MS = 60_000;
const RETRY_MS = 3000;

interface LibraryProviderProps {
  api: Api;
  /** What the reader has chosen. The rest follows `locales`, and then the library. */
  choices: Partial<Display>;
  onChoose: (choices: Partial<Display>) => void;
  locales?: readonly string[];
  children: ReactNode;
}

/** Dresses the app as the library, from the last known settings until the server answers. */
export function LibraryProvider(props: LibraryProviderProps): ReactElement | null {
  const { api, choices, onChoose, locales = [], children } = props;
  const [remembered] = useState(lastKnown.read);
  const { data: library = remembered, errorUpdateCount } = useQuery(
    api.trpc.library.get.queryOptions(undefined, {
      refetchInterval: ({ state }) => (state.data?.isSetUp ? REFRESH_MS : RETRY_MS),
    }),
    api.queryClient,
  );
  useBrandColor(library?.brandColor);
  useEffect(() => library && lastKnown.write(library), [library]);
  if (!library && errorUpdateCount === 0) return null;

  const { locale = 'en', currency = 'USD', currencyDigits = 2, branches = [] } = library ?? {};
  const language = bestLanguage(LANGUAGES, [choices.language ?? '', ...locales, locale]);
  return (
    <DisplayProvider
      display={{ largeText: false, highContrast: false, ...choices, language }}
      change={(choice) => onChoose({ ...choices, ...choice })}
      conventions={{ locale, currency, currencyDigits, timeZone: branches[0]?.timeZone }}
    >
      {library?.isSetUp ? (
        <LibraryContext value={library}>{children}</LibraryContext>
      ) : (
        <NotOpen isReachable={Boolean(library)} />
      )}
    </DisplayProvider>
  );
}

function NotOpen({ isReachable }: { isReachable: boolean }): ReactElement {
  const { t } = useWording();
  const title = t(isReachable ? 'This library is not open yet' : 'Offline');
  return (
    <main className="not-open">
      <h1 className="visually-hidden">{title}</h1>
      <EmptyState icon={isReachable ? DoorClosed : CloudOff} title={title}>
        <p>
          {t(
            isReachable
              ? 'An administrator can finish setting it up with the link that Carrel printed when it started.'
              : 'We cannot reach the library’s system just now. Please try again in a moment.',
          )}
        </p>
      </EmptyState>
    </main>
  );
}

export function imageUrl(imageId: string | null): string | null {
  return imageId && `/images/${imageId}`;
}

export function LibraryBrand(): ReactElement {
  const { name, logoId } = useLibrary();
  return <Brand name={name} logoUrl={imageUrl(logoId)} />;
}

/** Undefined in a library with one branch, which never sees the word. */
export function branchName({ branches }: Library, branchId: string | null): string | undefined {
  return branches.length > 1 ? branches.find(({ id }) => id === branchId)?.name : undefined;
}
