import { buttonClass, Loading } from '@carrel/ui';
import { lazy, Suspense, useEffect, type ReactElement, type ReactNode } from 'react';
import { Link, Route, Switch } from 'wouter';
import { useWording } from '../shell/display';
import { useSession } from '../shell/session';
import { Page } from './layout';
import { SearchPage } from './search/search-page';

const TitlePage = lazy(() => import('./title-page'));
const SignInPage = lazy(() => import('./sign-in-page'));
const ForgotPinPage = lazy(() => import('./forgot-pin-page'));
const FirstPinPage = lazy(() => import('./first-pin-page'));
const ResetPinPage = lazy(() => import('./reset-pin-page'));
const AccountPage = lazy(() => import('./account-page'));
const CardPage = lazy(() => import('./card-page'));
const NoticesPage = lazy(() => import('./notices-page'));
const PaidPage = lazy(() => import('./paid-page'));
const SettingsPage = lazy(() => import('./settings/settings-page'));

/** Asks for card and PIN in place, so the address stays the one that was wanted. */
function MembersOnly({ children }: { children: ReactNode }): ReactNode {
  return useSession().isSignedIn ? children : <SignInPage />;
}

export function Routes(): ReactElement {
  const { t } = useWording();
  // Wouter announces each new page. Going back keeps its place, which the browser restores.
  useEffect(() => {
    const toTop = (): void => window.scrollTo(0, 0);
    window.addEventListener('pushState', toTop);
    return () => window.removeEventListener('pushState', toTop);
  }, []);
  return (
    <Suspense fallback={<Loading label={t('Loading')} />}>
      <Switch>
        <Route path="/" component={SearchPage} />
        <Route path="/titles/:id">{({ id }) => <TitlePage key={id} titleId={id} />}</Route>
        <Route path="/account/:tab?">
          {({ tab }) => (
            <MembersOnly>
              <AccountPage tab={tab} />
            </MembersOnly>
          )}
        </Route>
        <Route path="/card">
          <MembersOnly>
            <CardPage />
          </MembersOnly>
        </Route>
        <Route path="/notices">
          <MembersOnly>
            <NoticesPage />
          </MembersOnly>
        </Route>
        <Route path="/settings" component={SettingsPage} />
        <Route path="/forgot-pin" component={ForgotPinPage} />
        <Route path="/reset-pin">
          <ResetPinPage />
        </Route>
        <Route path="/first-pin" component={FirstPinPage} />
        <Route path="/choose-pin">
          <ResetPinPage isFirst />
        </Route>
        <Route path="/paid" component={PaidPage} />
        <Route>
          <Page title={t('There is no such page')} width="narrow">
            <Link href="/" className={buttonClass()}>
              {t('Search the catalog')}
            </Link>
          </Page>
        </Route>
      </Switch>
    </Suspense>
  );
}
