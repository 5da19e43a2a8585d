import type { ReactElement } from 'react';
import { Link } from 'wouter';
import { t } from '../i18n';
import { useStore } from '../shared/store';
import { useShortcut } from '../shared/use-shortcut';
import { changeEntry, desk } from './desk-state';
import { EntryRow } from './entry-row';

/** Holds, transits, found copies and refusals. They never stop the next scan, and never scroll away. */
export function NeedsAction({ most = Infinity }: { most?: number }): ReactElement {
  const pinned = useStore(desk).log.filter(({ needsAction }) => needsAction);
  useShortcut('F8', () => pinned[0] && changeEntry(pinned[0].id, { needsAction: false }));
  return (
    <section className="needs-action" aria-label={t('Needs action')} aria-live="assertive">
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
