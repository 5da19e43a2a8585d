import { Plus } from 'lucide-react';
import type { ReactElement, ReactNode } from 'react';
import { t } from '../i18n';
import { LinkButton, Page } from '../shared/page';

const TABS = [
  { to: '/catalog', label: t('Titles') },
  { to: '/catalog/copies', label: t('Copies') },
  { to: '/catalog/authors', label: t('Authors') },
  { to: '/catalog/tags', label: t('Tags') },
  { to: '/catalog/racks', label: t('Racks') },
  { to: '/catalog/searches', label: t('Searches') },
  { to: '/catalog/removed', label: t('Removed // titles, as a tab') },
];

export const TO_CATALOG = { to: '/catalog', label: t('Catalog') };

export function CatalogFrame({ children }: { children: ReactNode }): ReactElement {
  return (
    <Page
      title={t('Catalog')}
      tabs={TABS}
      actions={
        <LinkButton to="/catalog/new" variant="primary" icon={Plus}>
          {t('Add a title')}
        </LinkButton>
      }
    >
      {children}
    </Page>
  );
}
