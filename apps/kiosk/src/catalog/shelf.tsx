import { useQuery } from '@tanstack/react-query';
import type { ReactElement } from 'react';
import { Awaiting } from '../shell/outcome';
import { useSession } from '../shell/session';
import type { TitleOpener } from './hit';
import { HitList } from './hit-list';

interface ShelfProps {
  title: string;
  sort: 'popularity' | 'newest';
  opener: TitleOpener;
}

/** Something to look at before anything is typed. */
export function Shelf({ title, sort, opener }: ShelfProps): ReactElement | null {
  const query = useQuery(
    useSession().trpc.catalog.search.queryOptions({ sort, limit: 12, group: true }),
  );
  if (query.data?.total === 0) return null;
  return (
    <section className="shelf stack">
      <h2>{title}</h2>
      {query.data ? (
        <HitList hits={query.data.hits} opener={opener} layout="shelf" />
      ) : (
        <Awaiting query={query} />
      )}
    </section>
  );
}
