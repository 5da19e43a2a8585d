import { Button } from '@carrel/ui';
import { ChevronDown, ChevronUp } from 'lucide-react';
import { useState, type ReactElement } from 'react';
import { useWording } from '../shell/display';
import { AvailabilityBadge, useLiveCounts, type LiveCounts } from './availability';
import { FORMAT_NAMES } from './format-names';
import { yearOf, type Hit, type TitleOpener } from './hit';

const SHOWN_AT_ONCE = 6;

interface EditionsProps {
  /** The title of the edition in front. */
  title: string;
  editions: Hit[];
  live: LiveCounts;
  opener: TitleOpener;
}

function EditionList({ title, editions, live, opener }: EditionsProps): ReactElement {
  const { t, languageName } = useWording();
  const [limit, setLimit] = useState(SHOWN_AT_ONCE);
  const shown = editions.slice(0, limit);
  // A long page has more editions than it can follow, so those in view are followed here.
  const own = useLiveCounts(shown.map(({ id }) => id));

  function nameOf(hit: Hit): ReactElement {
    const facts = [
      hit.title !== title && hit.title,
      yearOf(hit),
      hit.publisher,
      hit.edition,
      ...hit.formats.map((format) => t(FORMAT_NAMES[format])),
      hit.language && languageName(hit.language),
    ].filter(Boolean);
    const isTitleImplied = hit.title === title && facts.length > 0;
    return (
      <>
        {isTitleImplied && <span className="visually-hidden">{title} · </span>}
        {facts.join(' · ') || title}
      </>
    );
  }
  return (
    <>
      <ul className="editions__list">
        {shown.map((hit) => (
          <li key={hit.id}>
            {opener(hit.id, nameOf(hit))}
            <AvailabilityBadge counts={own[hit.id] ?? live[hit.id] ?? hit} />
          </li>
        ))}
      </ul>
      {editions.length > limit && (
        <Button variant="quiet" size="small" onPress={() => setLimit(limit + SHOWN_AT_ONCE)}>
          {t('Show more')}
        </Button>
      )}
    </>
  );
}

/** A work's other editions, folded away under its row. */
export function Editions(props: EditionsProps): ReactElement {
  const { title, editions, live } = props;
  const { t } = useWording();
  const [isOpen, setIsOpen] = useState(false);
  const free = editions.filter((hit) => (live[hit.id] ?? hit).available > 0).length;
  const summary = [
    t('{count, plural, one {# other edition} other {# other editions}}', {
      count: editions.length,
    }),
    free > 0 && t('{count, plural, one {# available} other {# available}}', { count: free }),
  ];
  return (
    <div className="editions">
      <Button
        variant="quiet"
        size="small"
        aria-expanded={isOpen}
        onPress={() => setIsOpen(!isOpen)}
      >
        <span className="visually-hidden">{title} · </span>
        {summary.filter(Boolean).join(' · ')}
        {isOpen ? <ChevronUp /> : <ChevronDown />}
      </Button>
      {isOpen && <EditionList {...props} />}
    </div>
  );
}
