import { Alert, Button, Loading } from '@carrel/ui';
import type { ReactElement, ReactNode } from 'react';
import { useWording } from './display';

/** Why a call failed, in the reader's words. Nothing if it did not. */
export function Problem({
  error,
  action,
}: {
  error: unknown;
  action?: ReactNode;
}): ReactElement | null {
  const { reasons } = useWording();
  if (!error) return null;
  return (
    <Alert tone="danger" action={action}>
      {reasons(error).map((reason) => (
        <p key={reason}>{reason}</p>
      ))}
    </Alert>
  );
}

/** Stands in for a query's data: a spinner, or what went wrong and a way to try again. */
export function Awaiting({
  query,
}: {
  query: { error: unknown; refetch: () => unknown };
}): ReactElement {
  const { t } = useWording();
  if (!query.error) return <Loading label={t('Loading')} />;
  const retry = (
    <Button size="small" onPress={() => query.refetch()}>
      {t('Try again')}
    </Button>
  );
  return <Problem error={query.error} action={retry} />;
}

interface Paged {
  hasNextPage: boolean;
  isFetchingNextPage: boolean;
  fetchNextPage: () => unknown;
}

export function ShowMore({ query }: { query: Paged }): ReactElement | null {
  const { t } = useWording();
  if (!query.hasNextPage) return null;
  return (
    <Button isPending={query.isFetchingNextPage} onPress={() => query.fetchNextPage()}>
      {t('Show more')}
    </Button>
  );
}

export const BY_CURSOR = {
  getNextPageParam: (page: { nextCursor: string | null }): string | null => page.nextCursor,
};
