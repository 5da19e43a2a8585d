import { Toasts, useBrandColor } from '@carrel/ui';
import { useQuery } from '@tanstack/react-query';
import { Activity, useState, type ReactElement } from 'react';
import { Route, Switch } from 'wouter';
import { trpc } from '../api';
import { t } from '../i18n';
import { ForgotPasswordPage } from '../notices/forgot-password-page';
import { ResetPasswordPage } from '../notices/reset-password-page';
import { Loaded } from '../shared/loaded';
import { LanguageProvider } from './language-provider';
import { SetupPage } from './setup-page';
import { SignInPage } from './sign-in-page';
import { Workspace } from './workspace';

/** When a session ends, the workspace is only hidden, so half-filled forms outlast signing in again. */
function SignedIn(): ReactElement {
  const whoami = useQuery(trpc.auth.whoami.queryOptions());
  const user = whoami.data;
  const [lastUser, setLastUser] = useState(user);
  if (user && user !== lastUser) setLastUser(user);
  return (
    <Loaded query={whoami}>
      {() => (
        <>
          {!user && <SignInPage previousUserId={lastUser?.id} />}
          {lastUser && (
            <Activity mode={user ? 'visible' : 'hidden'}>
              <Workspace userName={lastUser.name ?? t('Staff')} />
            </Activity>
          )}
        </>
      )}
    </Loaded>
  );
}

export function App(): ReactElement {
  const library = useQuery(trpc.library.get.queryOptions());
  useBrandColor(library.data?.brandColor);
  return (
    <LanguageProvider>
      <Loaded query={library}>
        {({ isSetUp }) => (
          <Switch>
            <Route path="/setup" component={SetupPage} />
            <Route path="/forgot-password" component={ForgotPasswordPage} />
            <Route path="/reset-password" component={ResetPasswordPage} />
            <Route component={isSetUp ? SignedIn : SetupPage} />
          </Switch>
        )}
      </Loaded>
      <Toasts />
    </LanguageProvider>
  );
}
