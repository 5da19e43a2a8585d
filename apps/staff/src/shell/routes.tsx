import { EmptyState } from '@carrel/ui';
import { Signpost } from 'lucide-react';
import { lazy, type ReactElement } from 'react';
import { Redirect, Route, Switch } from 'wouter';
import { AuditPage } from '../audit/audit-page';
import { CatalogRoutes } from '../catalog/catalog-routes';
import { DeskPage } from '../desk/desk-page';
import { HoldsPage } from '../holds/holds-page';
import { t } from '../i18n';
import { InventoryPage } from '../inventory/inventory-page';
import { StocktakePage } from '../inventory/stocktake-page';
import { LabelsPage } from '../labels/labels-page';
import { LoansPage } from '../loans/loans-page';
import { MemberPage } from '../members/member-page';
import { MembersPage } from '../members/members-page';
import { RegisterPage } from '../members/register-page';
import { ReportsPage } from '../reports/reports-page';
import { TodayPage } from '../reports/today-page';
import { LinkButton, Page } from '../shared/page';

const ImportsPage = lazy(async () => ({
  default: (await import('../imports/imports-page')).ImportsPage,
}));
const NoticesPage = lazy(async () => ({
  default: (await import('../notices/notices-page')).NoticesPage,
}));
const SettingsRoutes = lazy(async () => ({
  default: (await import('../settings/settings-routes')).SettingsRoutes,
}));

export function Routes(): ReactElement {
  return (
    <Switch>
      <Route path="/">
        <Redirect to="/desk" replace />
      </Route>
      <Route path="/desk/:mode?" component={DeskPage} />
      <Route path="/today" component={TodayPage} />
      <Route path="/holds/:tab?" component={HoldsPage} />
      <Route path="/loans/:tab?" component={LoansPage} />
      <Route path="/members" component={MembersPage} />
      <Route path="/members/new" component={RegisterPage} />
      <Route path="/members/:memberId/:tab?" component={MemberPage} />
      <Route path="/catalog/*?" component={CatalogRoutes} />
      <Route path="/labels/:tab?" component={LabelsPage} />
      <Route path="/inventory" component={InventoryPage} />
      <Route path="/inventory/:stocktakeId/:tab?" component={StocktakePage} />
      <Route path="/imports/*?">
        <ImportsPage />
      </Route>
      <Route path="/reports/:tab?" component={ReportsPage} />
      <Route path="/notices/*?">
        <NoticesPage />
      </Route>
      <Route path="/audit" component={AuditPage} />
      <Route path="/settings/*?">
        <SettingsRoutes />
      </Route>
      <Route>
        <Page title={t('No such page')}>
          <EmptyState icon={Signpost} title={t('Nothing is at this address')}>
            <LinkButton to="/desk">{t('Go to the desk')}</LinkButton>
          </EmptyState>
        </Page>
      </Route>
    </Switch>
  );
}
