import { EmptyState } from '@carrel/ui';
import { Lock } from 'lucide-react';
import type { ReactElement } from 'react';
import { Redirect, Route, Switch } from 'wouter';
import { BarcodesPage } from '../barcodes/barcodes-page';
import { CustomFieldsPage } from '../custom-fields/fields-page';
import { t } from '../i18n';
import { LookupPage } from '../lookup/lookup-page';
import { hasBranches, isAdmin } from '../shared/library';
import { Page, TabLinks } from '../shared/page';
import { Sip2Page } from '../sip2/sip2-page';
import { BranchesPage } from './branches-page';
import { KiosksPage } from './kiosks-page';
import { LendingPage } from './lending-page';
import { LibraryPage } from './library-page';
import { StaffPage } from './staff-page';
import { SystemPage } from './system-page';
import { TiersPage } from './tiers-page';
import { TokensPage } from './tokens-page';

export function SettingsRoutes(): ReactElement {
  if (!isAdmin()) {
    return (
      <Page title={t('Settings')}>
        <EmptyState icon={Lock} title={t('For administrators')}>
          <p>{t('Ask an administrator to change a setting, or to make you one.')}</p>
        </EmptyState>
      </Page>
    );
  }
  const sections = [
    { to: '/settings/library', label: t('Library'), component: LibraryPage },
    { to: '/settings/lending', label: t('Lending // a page of settings'), component: LendingPage },
    { to: '/settings/tiers', label: t('Tiers and rules'), component: TiersPage },
    {
      to: '/settings/hours',
      label: hasBranches() ? t('Branches') : t('Hours // of opening'),
      component: BranchesPage,
    },
    { to: '/settings/staff', label: t('Staff'), component: StaffPage },
    { to: '/settings/kiosks', label: t('Kiosks'), component: KiosksPage },
    { to: '/settings/barcodes', label: t('Barcodes'), component: BarcodesPage },
    { to: '/settings/fields', label: t('Custom fields'), component: CustomFieldsPage },
    { to: '/settings/tokens', label: t('API tokens'), component: TokensPage },
    { to: '/settings/sip2', label: 'SIP2', component: Sip2Page },
    { to: '/settings/lookup', label: t('ISBN look-up'), component: LookupPage },
    { to: '/settings/system', label: t('System'), component: SystemPage },
  ];
  return (
    <>
      <TabLinks label={t('Settings')} tabs={sections} />
      <Switch>
        {sections.map(({ to, component: Section }) => (
          <Route key={to} path={`${to}/*?`}>
            <Section />
          </Route>
        ))}
        <Redirect to="/settings/library" replace />
      </Switch>
    </>
  );
}
