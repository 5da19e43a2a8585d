import { Button } from '@carrel/ui';
import { X } from 'lucide-react';
import type { ReactElement, ReactNode } from 'react';
import { t } from '../i18n';
import { ActionButton } from './actions';
import type { ListSelection } from './use-selection';

interface SelectionBarProps {
  selection: ListSelection;
  /** The key of every row that the filters let through. Left out when one page shows them all. */
  loadEveryKey?: () => Promise<string[]>;
  children: ReactNode;
}

/** What can be done with the ticked rows. */
export function SelectionBar({
  selection,
  loadEveryKey,
  children,
}: SelectionBarProps): ReactElement {
  const { keys, spansPages, onChange, selectAllPages } = selection;
  const count = keys.length;
  return (
    <section className="row selection-bar" aria-label={t('Selection')}>
      <strong>
        {spansPages
          ? t('{count, plural, other {# selected}} across all pages', { count })
          : t('{count, plural, other {# selected}}', { count })}
      </strong>
      {loadEveryKey && !spansPages && (
        <ActionButton
          size="small"
          variant="quiet"
          run={async () => selectAllPages(await loadEveryKey())}
        >
          {t('Select all pages')}
        </ActionButton>
      )}
      {children}
      <Button
        size="small"
        variant="quiet"
        icon={X}
        aria-label={t('Clear the selection')}
        onPress={() => onChange([])}
      />
    </section>
  );
}
