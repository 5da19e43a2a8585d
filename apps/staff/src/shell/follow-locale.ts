import { hashKey } from '@tanstack/react-query';
import { queryClient, trpc } from '../api';
import { followLibraryLocale } from '../i18n';

/** The cache tells its own listeners before React hears, so nothing is drawn in the old locale. */
export function followLocaleChanges(): void {
  const libraryKey = trpc.library.get.queryKey();
  const policyKey = trpc.policy.get.queryKey();
  const localeIn = new Map([
    [hashKey(libraryKey), () => queryClient.getQueryData(libraryKey)?.locale],
    [hashKey(policyKey), () => queryClient.getQueryData(policyKey)?.settings.locale],
  ]);
  queryClient.getQueryCache().subscribe((event) => {
    if (event.type !== 'updated' || event.action.type !== 'success') return;
    const locale = localeIn.get(event.query.queryHash)?.();
    if (locale) followLibraryLocale(locale);
  });
}
