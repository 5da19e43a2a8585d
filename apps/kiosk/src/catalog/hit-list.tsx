import { seriesLine } from '@carrel/domain';
import type { ReactElement, ReactNode } from 'react';
import { useWording } from '../shell/display';
import { AvailabilityBadge, useLiveCounts } from './availability';
import { Cover } from './cover';
import { Editions } from './editions';
import { FORMAT_NAMES } from './format-names';
import { yearOf, type Hit, type TitleOpener } from './hit';

const AUTHORS_SHOWN = 2;

function marked(text: string, ranges: Hit['highlights']['title'] = []): ReactNode[] {
  const parts = ranges.flatMap(([start, end], index) => [
    text.slice(ranges[index - 1]?.[1] ?? 0, start),
    <mark key={start}>{text.slice(start, end)}</mark>,
  ]);
  return [...parts, text.slice(ranges.at(-1)?.[1] ?? 0)];
}

interface HitListProps {
  hits: (Hit & { editions?: Hit[] })[];
  opener: TitleOpener;
  /** Rows with details, or a shelf of covers. */
  layout?: 'rows' | 'shelf';
}

export function HitList({ hits, opener, layout = 'rows' }: HitListProps): ReactElement {
  const { t } = useWording();
  const hasDetails = layout === 'rows';
  const others = hasDetails ? hits.flatMap(({ editions = [] }) => editions) : [];
  const live = useLiveCounts([...hits, ...others].map(({ id }) => id));
  return (
    <ul className="hits" data-layout={layout}>
      {hits.map((hit) => {
        const { editions = [] } = hit;
        const facts = [
          seriesLine(hit),
          yearOf(hit),
          ...hit.formats.map((format) => t(FORMAT_NAMES[format])),
        ].filter(Boolean);
        return (
          <li key={hit.id} className="hit">
            <Cover title={hit} />
            <div className="hit__words">
              <h3 dir="auto">{opener(hit.id, marked(hit.title, hit.highlights.title))}</h3>
              <p className="hit__authors">
                {hit.authors.slice(0, AUTHORS_SHOWN).map((author, index) => (
                  <span key={author}>{marked(author, hit.highlights.authors[index])}</span>
                ))}
              </p>
              {hasDetails && <p className="hit__facts">{facts.join(' · ')}</p>}
              <AvailabilityBadge counts={live[hit.id] ?? hit} />
            </div>
            {hasDetails && editions.length > 0 && (
              <Editions title={hit.title} editions={editions} live={live} opener={opener} />
            )}
          </li>
        );
      })}
    </ul>
  );
}
