import { Badge, type Outputs } from '@carrel/ui';
import type { ReactElement } from 'react';
import { Link } from 'wouter';
import { t } from '../i18n';
import { shownName } from '../shared/links';

export type Holder = Outputs['barcodes']['read']['found'][number];

export function keyOf({ of, number }: Holder): string {
  return `${of} ${number}`;
}

/** A copy by its title, or a card by its member. */
export function HolderLine({ holder }: { holder: Holder }): ReactElement {
  const { of, id, name, number } = holder;
  return (
    <span className="holder-line">
      <Badge>{of === 'copy' ? t('Copy') : t('Card')}</Badge>
      <Link to={of === 'copy' ? `/catalog/copies/${id}` : `/members/${id}`} dir="auto">
        {of === 'copy' ? name : shownName(name)}
      </Link>
      <span className="code muted">{number}</span>
    </span>
  );
}
