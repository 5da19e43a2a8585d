import { Button, EmptyState, errorCodeOf } from '@carrel/ui';
import { CloudOff, Lock, SearchX, TriangleAlert } from 'lucide-react';
import type { ReactElement, ReactNode } from 'react';
import { t } from '../i18n';
import { explain } from './problems';

export function Skeleton(): ReactElement {
  return (
    <output className="skeleton">
      <span className="visually-hidden">{t('Loading')}</span>
      <i />
      <i />
      <i />
      <i />
    </output>
  );
}

const FAILURES = {
  NOT_FOUND: { icon: SearchX, title: t('Not found // a page or record') },
  FORBIDDEN: { icon: Lock, title: t('For administrators') },
  unreachable: { icon: CloudOff, title: t('No connection') },
  other: { icon: TriangleAlert, title: t('This could not be loaded') },
};

function Failure({ error, onRetry }: { error: unknown; onRetry: () => void }): ReactElement {
  const code = errorCodeOf(error) ?? 'unreachable';
  const isFinal = code === 'NOT_FOUND' || code === 'FORBIDDEN';
  return (
    <div role="alert">
      <EmptyState {...FAILURES[isFinal || code === 'unreachable' ? code : 'other']}>
        <p>{explain(error)}</p>
        {!isFinal && <Button onPress={onRetry}>{t('Try again')}</Button>}
      </EmptyState>
    </div>
  );
}

interface LoadedProps<Data> {
  query: { data: Data | undefined; error: unknown; refetch: () => unknown };
  children: (data: Data) => ReactNode;
}

/** A query's loading and error states. Data that is on screen stays there when a refresh fails. */
export function Loaded<Data>({ query, children }: LoadedProps<Data>): ReactNode {
  if (query.data !== undefined) return children(query.data);
  return query.error ? (
    <Failure error={query.error} onRetry={() => query.refetch()} />
  ) : (
    <Skeleton />
  );
}
