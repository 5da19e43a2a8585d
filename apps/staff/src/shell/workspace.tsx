import { useKeyboardScanner } from '@carrel/ui/scanner';
import { useQuery } from '@tanstack/react-query';
import { Suspense, useEffect, type ReactElement } from 'react';
import { useLocation } from 'wouter';
import { trpc } from '../api';
import { isAtDesk } from '../desk/desk-state';
import { LinkStatus } from '../desk/link-status';
import { lookUp } from '../desk/look-up';
import { NeedsAction } from '../desk/needs-action';
import { useRunningDesk } from '../desk/use-running-desk';
import { NetworkWarnings } from '../network/network-warnings';
import { CurrencyDigitsWarning } from '../settings/currency-digits';
import { OpenDialogs } from '../shared/dialogs';
import { chosenBranch } from '../shared/library';
import { Loaded, Skeleton } from '../shared/loaded';
import { scanTarget } from '../shared/scan-target';
import { useStore } from '../shared/store';
import { useShortcut } from '../shared/use-shortcut';
import { CrashBoundary } from './crash-boundary';
import { useReloadWhenDigitsChange } from './follow-currency';
import { Routes } from './routes';
import { Sidebar } from './sidebar';
import { useLiveUpdates } from './use-live-updates';

function Frame({ userName }: { userName: string }): ReactElement {
  const [path, navigate] = useLocation();
  const { isConnected, isCutOff } = useLiveUpdates();
  const area = path.split('/').slice(0, 3).join('/');

  useReloadWhenDigitsChange();
  useKeyboardScanner((text) => (scanTarget() ?? lookUp)(text));
  useShortcut('F2', () => !isAtDesk() && navigate('/desk'));
  useRunningDesk(path, isConnected);
  useEffect(() => void window.scrollTo(0, 0), [area]);

  return (
    <div className="workspace">
      <Sidebar userName={userName} />
      <main id="main" tabIndex={-1}>
        <LinkStatus isCutOff={isCutOff} />
        <CrashBoundary path={path}>
          <NetworkWarnings />
          <CurrencyDigitsWarning />
          {!isAtDesk() && <NeedsAction most={1} />}
          <Suspense fallback={<Skeleton />}>
            <Routes />
          </Suspense>
          <OpenDialogs />
        </CrashBoundary>
      </main>
    </div>
  );
}

/** Everything inside is drawn again when the settings or the working branch change. */
export function Workspace({ userName }: { userName: string }): ReactElement {
  const policy = useQuery(trpc.policy.get.queryOptions());
  useStore(chosenBranch);
  return <Loaded query={policy}>{() => <Frame userName={userName} />}</Loaded>;
}
