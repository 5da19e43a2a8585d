import { useSubscription } from '@trpc/tanstack-react-query';
import { useEffect, useState } from 'react';
import { checkSignIn, refresh, trpc } from '../api';

const REST_MILLIS = 400;
const PATIENCE_MILLIS = 3000;

let isRefreshing = false;
let isStale = false;

/** One refresh at a time, so that a flood of changes, as in an import, cannot swamp the server. */
async function refreshSoon(): Promise<void> {
  isStale = true;
  if (isRefreshing || document.hidden) return;
  isRefreshing = true;
  while (isStale && !document.hidden) {
    isStale = false;
    const start = performance.now();
    await refresh();
    const rest = Math.max(REST_MILLIS, performance.now() - start);
    await new Promise((resolve) => setTimeout(resolve, rest));
  }
  isRefreshing = false;
}

/** Keeps the screen in step with the library. Answers whether it has been cut off for a while. */
export function useLiveUpdates(): { isConnected: boolean; isCutOff: boolean } {
  const [isCutOff, setCutOff] = useState(false);
  const { status, reset } = useSubscription(
    trpc.audit.onActivity.subscriptionOptions({}, { onData: () => void refreshSoon() }),
  );
  const isConnected = status === 'pending';

  useEffect(() => {
    if (isConnected) return;
    void checkSignIn();
    const timer = setTimeout(() => setCutOff(true), PATIENCE_MILLIS);
    return () => {
      clearTimeout(timer);
      setCutOff(false);
    };
  }, [isConnected]);

  useEffect(() => {
    if (status !== 'error' && status !== 'idle') return;
    const timer = setTimeout(reset, PATIENCE_MILLIS);
    return () => clearTimeout(timer);
  }, [status, reset]);

  return { isConnected, isCutOff };
}
