import type { Outputs } from '@carrel/ui';
import { queryClient, trpc } from '../api';
import { createSavedStore } from '../shared/store';

type Library = Outputs['library']['get'];

/** What the app needs in order to open with no server. It names nobody. */
interface LastKnown {
  library?: Library;
  policy?: Outputs['policy']['get'];
  user?: Outputs['auth']['whoami'];
}

const PATIENCE_MILLIS = 3000;
const lastKnown = createSavedStore<LastKnown>('localStorage', 'last-known', {});

/** A browser that is signed out does not open offline. */
export function forgetSignIn(): void {
  lastKnown.update(() => ({}));
}

function remember(): void {
  const library = queryClient.getQueryData(trpc.library.get.queryKey());
  const policy = queryClient.getQueryData(trpc.policy.get.queryKey());
  const user = queryClient.getQueryData(trpc.auth.whoami.queryKey());
  if (user === null) return forgetSignIn();
  if (!library || !policy || !user) return;
  lastKnown.update(() => ({ library, policy, user: { ...user, name: null, sessionId: null } }));
}

function recall({ library, policy, user }: LastKnown): void {
  const asStale = { updatedAt: 0 };
  queryClient.setQueryData(trpc.library.get.queryKey(), library, asStale);
  queryClient.setQueryData(trpc.policy.get.queryKey(), policy, asStale);
  queryClient.setQueryData(trpc.auth.whoami.queryKey(), user, asStale);
}

function followAnswers(): void {
  const paths = ['library.get', 'policy.get', 'auth.whoami'];
  queryClient.getQueryCache().subscribe((event) => {
    if (event.type !== 'updated' || event.action.type !== 'success') return;
    const [path] = event.query.queryKey as [string[] | string];
    if (Array.isArray(path) && paths.includes(path.join('.'))) remember();
  });
}

/** From the server, or as last known if that is away. With neither, the app asks again and says why. */
export async function loadLibrary(): Promise<Library | undefined> {
  const known = lastKnown.get();
  const asked = queryClient.fetchQuery(trpc.library.get.queryOptions()).catch(() => undefined);
  const silence = new Promise<undefined>((resolve) => setTimeout(resolve, PATIENCE_MILLIS));
  const library = await (known.user ? Promise.race([asked, silence]) : asked);
  if (!library) recall(known);
  followAnswers();
  return library ?? known.library;
}
