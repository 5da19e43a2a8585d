import { useQuery } from '@tanstack/react-query';
import type { ReactElement } from 'react';
import { LibraryCard } from '../account/library-card';
import { useWording } from '../shell/display';
import { useSession } from '../shell/session';
import { ownCard } from './identity';
import { Page } from './layout';

export default function CardPage(): ReactElement {
  const { t, date } = useWording();
  const holder = useQuery(useSession().trpc.members.get.queryOptions()).data ?? ownCard.read();
  return (
    <Page title={t('My card')} width="narrow">
      {holder?.card && <LibraryCard name={holder.name} card={holder.card} />}
      {holder?.expiresOn && <p>{t('Valid until {date}', { date: date(holder.expiresOn) })}</p>}
      <p className="muted">{t('Show this at a kiosk or the desk. A bright screen scans best.')}</p>
    </Page>
  );
}
