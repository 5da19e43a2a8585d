import { seriesLine } from '@carrel/domain';
import { useQuery, type UseQueryResult } from '@tanstack/react-query';
import { useSubscription } from '@trpc/tanstack-react-query';
import type { ReactElement, ReactNode } from 'react';
import { useWording } from '../shell/display';
import { Heading } from '../shell/heading';
import { refresh, useSession } from '../shell/session';
import { AvailabilityBadge } from './availability';
import { CopyList, type TitlePage } from './copy-list';
import { Cover } from './cover';
import type { TitleOpener } from './hit';
import { HitList } from './hit-list';
import { seriesName } from './series-name';
import { TitleActions, type TitleActionsProps } from './title-actions';

/** A title, loaded again whenever one of its copies moves or the connection comes back. */
export function useLiveTitle(titleId: string): UseQueryResult<TitlePage, unknown> {
  const { trpc, queryClient } = useSession();
  const options = trpc.catalog.get.queryOptions({ titleId });
  const query = useQuery(options);
  useSubscription(
    trpc.catalog.onAvailability.subscriptionOptions(
      { titleIds: [titleId] },
      {
        enabled: query.data !== undefined,
        onData: () => void refresh(queryClient, { queryKey: options.queryKey }),
      },
    ),
  );
  return query;
}

/** Wraps a series, as it is shown, in whatever lists the series of that name. */
export type SeriesOpener = (name: string, shown: ReactNode) => ReactElement;

function Facts({ title, series }: { title: TitlePage; series: SeriesOpener }): ReactElement {
  const { t, languageName, date, locale } = useWording();
  const custom = title.customFacts.map(({ name, type, value }): [string, string] => [
    // The space tells a field called "Series" from Carrel's own.
    `${name} `,
    type === 'date'
      ? date(String(value))
      : value.toLocaleString(locale, { useGrouping: false, maximumSignificantDigits: 17 }),
  ]);
  const facts: [string, string | number | null][] = [
    [t('Series'), seriesLine(title)],
    [t('Publisher'), title.publisher],
    [t('Published'), title.publicationDate],
    [t('Edition'), title.edition],
    [t('Language'), title.language && languageName(title.language)],
    [t('Pages'), title.pages],
    [t('Category'), title.category],
    [t('ISBN'), title.isbns.join(', ')],
    [t('ISSN'), title.issns.join(', ')],
    ...custom,
  ];
  return (
    <dl className="facts">
      {facts
        .filter(([, value]) => value)
        .map(([label, value]) => (
          <div key={label}>
            <dt>{label}</dt>
            <dd>
              {title.series && label === t('Series')
                ? series(seriesName(title.series), value)
                : value}
            </dd>
          </div>
        ))}
    </dl>
  );
}

function Similar({
  titleId,
  opener,
}: {
  titleId: string;
  opener: TitleOpener;
}): ReactElement | null {
  const { t } = useWording();
  const { data } = useQuery(useSession().trpc.catalog.similar.queryOptions({ titleId, limit: 6 }));
  if (!data?.length) return null;
  return (
    <section className="title__similar stack">
      <h2>{t('You might also like')}</h2>
      <HitList hits={data} opener={opener} layout="shelf" />
    </section>
  );
}

interface TitleDetailsProps extends TitleActionsProps {
  opener: TitleOpener;
  series: SeriesOpener;
  /** Shows an author's name. By default, as plain text. */
  author?: (name: string) => ReactNode;
  /** Goes under the facts. */
  children?: ReactNode;
}

export function TitleDetails(props: TitleDetailsProps): ReactElement {
  const { opener, series, author = String, children, ...actions } = props;
  const { title } = actions;
  const { t } = useWording();
  const originals = [...title.alternateTitles, ...title.alternateAuthors];
  return (
    <article className="title">
      <Cover title={title} />
      <div className="title__head">
        <Heading>{title.title}</Heading>
        {originals.length > 0 && <p dir="auto">{originals.join(' · ')}</p>}
        <p className="hit__authors">
          {title.authors.map((name) => (
            <span key={name}>{author(name)}</span>
          ))}
        </p>
        <output>
          <AvailabilityBadge counts={title.availability} />
        </output>
      </div>
      <div className="title__body">
        <TitleActions {...actions} />
        {title.copies.length > 0 && (
          <section className="stack">
            <h2>{t('Where to find it')}</h2>
            <CopyList copies={title.copies} />
          </section>
        )}
        <section className="stack">
          <h2>{t('About this title')}</h2>
          {title.summary && <p className="title__summary">{title.summary}</p>}
          <Facts title={title} series={series} />
          {title.biographies.map(({ name, biography }) => (
            <p key={name}>
              <strong>{name}.</strong> {biography}
            </p>
          ))}
          {children}
        </section>
      </div>
      <Similar titleId={title.id} opener={opener} />
    </article>
  );
}
