import type { ReactElement } from 'react';
import { Link } from 'wouter';
import { t } from '../i18n';
import { useStore } from '../shared/store';
import { useShortcut } from '../shared/use-shortcut';
import { desk } from './desk-state';
import { EntryRow } from './entry-row';
import { LeftBehind } from './left-behind';
import type { Entry } from './machine/state';
import { Questions } from './questions';
import { unpin } from './scan-queue';

/** Holds, transits, found copies and refusals. They never stop the next scan, and never scroll away. */
export function NeedsAction({ most = Infinity }: { most?: number }): ReactElement {
  const { log, doubts } = useStore(desk);
  const isAllInQuestion = ({ id, outcome }: Entry): boolean =>
    outcome.kind === 'matches' &&
    outcome.titles.length === 0 &&
    doubts.some((doubt) => doubt.id === id);
  const pinned = log.filter((entry) => entry.needsAction && !isAllInQuestion(entry));
  useShortcut('F8', () => pinned[0] && unpin(pinned[0].id));
  return (
    <section className="needs-action" aria-label={t('Needs action')} aria-live="assertive">
      <Questions />
      <LeftBehind />
      {pinned.length > 0 && (
        <ul className="entries">
          {pinned.slice(0, most).map((entry) => (
            <EntryRow key={entry.id} entry={entry} />
          ))}
        </ul>
      )}
      {pinned.length > most && (
        <Link to="/desk">{t('{count} more at the desk', { count: pinned.length - most })}</Link>
      )}
    </section>
  );
}
