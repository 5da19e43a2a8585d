import type { Outputs } from '@carrel/ui';
import type { ReactElement, ReactNode } from 'react';
import { useWording } from '../shell/display';
import { AvailabilityBadge, useLiveCounts } from './availability';
import { Cover } from './cover';
import { FORMAT_NAMES } from './format-names';

export type Hit = Outputs['catalog']['search']['hits'][number];
/** Wraps a title's name in whatever opens it: a link on a phone, a button at a kiosk. */
export type TitleOpener = (titleId: string, name: ReactNode) => ReactElement;

const AUTHORS_SHOWN = 2;

function marked(text: string, ranges: Hit['highlights']['title'] = []): ReactNode[] {
  const parts = ranges.flatMap(([start, end], index) => [
    text.slice(ranges[index - 1]?.[1] ?? 0, start),
    <mark key={start}>{text.slice(start, end)}</mark>,
  ]);
  return [...parts, text.slice(ranges.at(-1)?.[1] ?? 0)];
}

interface HitListProps {
  hits: Hit[];
  opener: TitleOpener;
  /** Rows with details, or a shelf of covers. */
  layout?: 'rows' | 'shelf';
}

export function HitList({ hits, opener, layout = 'rows' }: HitListProps): ReactElement {
  const { t } = useWording();
  const live = useLiveCounts(hits.map(({ id }) => id));
  return (
    <ul className="hits" data-layout={layout}>
      {hits.map((hit) => {
        const year = hit.publicationDate?.match(/^-?\d+/)?.[0];
        const facts = [year, ...hit.formats.map((format) => t(FORMAT_NAMES[format]))].filter(
          Boolean,
        );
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
              {layout === 'rows' && <p className="hit__facts">{facts.join(' · ')}</p>}
              <AvailabilityBadge counts={live[hit.id] ?? hit} />
            </div>
          </li>
        );
      })}
    </ul>
  );
}
