import { Button } from '@carrel/ui';
import { X } from 'lucide-react';
import type { ReactElement, ReactNode } from 'react';
import { t } from '../i18n';
import { ActionButton } from './actions';
import type { Selection } from './table';

interface SelectionBarProps {
  selection: Selection;
  /** Every row that the filters let through, on all pages. */
  loadEvery: () => Promise<{ id: string }[]>;
  children: ReactNode;
}

/** What can be done with the ticked rows. */
export function SelectionBar({
  selection,
  loadEvery,
  children,
}: SelectionBarProps): ReactElement | null {
  const { keys, onChange } = selection;
  if (keys.length === 0) return null;
  return (
    <section className="row selection-bar" aria-label={t('Selection')}>
      <strong>{t('{count, plural, other {# selected}}', { count: keys.length })}</strong>
      <ActionButton
        size="small"
        variant="quiet"
        run={async () => onChange((await loadEvery()).map(({ id }) => id))}
      >
        {t('Select all pages')}
      </ActionButton>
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
