import { useQuery } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { client, NOT_LIVE } from '../api';
import { t } from '../i18n';
import { policy } from '../shared/library';
import { Section } from '../shared/page';
import { HolderLine, keyOf } from './holder-line';

/** Shown only when there are any. */
export function Clashes(): ReactNode {
  const { data } = useQuery({
    queryKey: ['barcode-clashes', policy().settings.labelFormats],
    queryFn: () => client.barcodes.clashes.query(),
    refetchOnMount: 'always',
    ...NOT_LIVE,
  });
  if (!data || data.total === 0) return null;
  const { total, items } = data;
  return (
    <Section
      title={t('{total, plural, one {# number means} other {# numbers mean}} two things', {
        total,
      })}
      lead={t('To end the doubt, give the copy a new barcode. A replaced card keeps its number.')}
    >
      {policy().settings.labelFormats.length > 0 && (
        <p>
          {t(
            'Where the two have different labels, the number is in doubt only when it is typed, or printed by Carrel.',
          )}
        </p>
      )}
      <ul className="rows clashes">
        {items.map(({ scan, holders }) => (
          <li key={holders.map(keyOf).join()}>
            <strong className="code">{scan}</strong>
            {holders.map((holder) => (
              <HolderLine key={keyOf(holder)} holder={holder} />
            ))}
          </li>
        ))}
      </ul>
      {total > items.length && (
        <p className="muted">{t('These are the first {count}.', { count: items.length })}</p>
      )}
    </Section>
  );
}
