import { useQuery } from '@tanstack/react-query';
import { useEffect } from 'react';
import { checkSignIn, refresh, trpc } from '../api';
import { useStore } from '../shared/store';
import { announce } from './announce';
import { desk, link } from './desk-state';
import type { Entry } from './machine/state';
import { engine, enqueue, onCue, tabs } from './scan-queue';

const ONLINE_CHECK_MILLIS = 15_000;
const OFFLINE_CHECK_MILLIS = 2000;
/** They are large, and the desk's first minute has more urgent things to load. */
const KEEP_DECODERS_AFTER_MILLIS = 30_000;

type News =
  | { kind: 'kept' }
  | { kind: 'sent'; entry: Omit<Entry, 'needsAction'> }
  | { kind: 'turned-to'; memberId: string | null };

function keepTabsInStep(): void {
  const channel = new BroadcastChannel('carrel-desk');
  const tell = (news: News): void => channel.postMessage(news);
  onCue((cue) => {
    if (cue.kind === 'kept' || cue.kind === 'sent') tell(cue);
    if (cue.kind === 'served') tell({ kind: 'turned-to', memberId: cue.member.id });
  });
  channel.addEventListener('message', ({ data: news }: MessageEvent<News>) => {
    if (news.kind === 'turned-to') return enqueue({ kind: 'turn-to', memberId: news.memberId });
    if (news.kind === 'sent') engine.noteSent(news.entry);
    else void engine.link.recount();
  });
}

function watchServer(): void {
  let timer: number | undefined;
  let { status } = link.get();

  function checkLater(): void {
    clearTimeout(timer);
    const wait = status === 'offline' ? OFFLINE_CHECK_MILLIS : ONLINE_CHECK_MILLIS;
    timer = window.setTimeout(() => void engine.check().finally(checkLater), wait);
  }
  link.subscribe(() => {
    const before = status;
    ({ status } = link.get());
    if (status === before) return;
    if (status === 'signed-out') void checkSignIn();
    if (status === 'online' && before !== 'starting') void refresh();
    checkLater();
  });
  checkLater();
}

/** Browsers allow a service worker only over HTTPS or on the server's own computer. */
async function keepApp(): Promise<void> {
  await navigator.serviceWorker.register('/staff/service-worker.js', { scope: '/staff' });
  setTimeout(async () => {
    const registration = await navigator.serviceWorker.getRegistration('/staff');
    registration?.active?.postMessage('keep-decoders');
  }, KEEP_DECODERS_AFTER_MILLIS);
}

async function takeOverFromClosedTabs(): Promise<void> {
  engine.inherit();
  await tabs.callRoll();
  engine.inherit();
  engine.cede();
  void engine.check();
}

let isStarted = false;

function start(): void {
  if (isStarted) return;
  isStarted = true;
  onCue(announce);
  keepTabsInStep();
  takeOverFromClosedTabs().catch((error: unknown) => console.warn('Other tabs are unknown', error));
  watchServer();
  keepApp().catch((error: unknown) => console.warn('The app will not open offline', error));
  window.addEventListener('beforeunload', (event) => {
    // Until they are sent or kept, scans are only in this tab.
    if (desk.get().queue.some(({ task }) => task.kind !== 'turn-to')) event.preventDefault();
  });
}

/** Runs the desk behind every page. `isConnected` is the live connection, which notices an outage first. */
export function useRunningDesk(path: string, isConnected: boolean): void {
  useEffect(start, []);
  const hasConflict = useStore(desk).log.some(
    ({ needsAction, outcome }) => needsAction && outcome.kind === 'conflict',
  );
  // It loads again at each change in the library, so a settled conflict is unpinned at once.
  const { dataUpdatedAt } = useQuery({
    ...trpc.offline.conflicts.queryOptions({ limit: 1 }),
    enabled: hasConflict,
  });
  useEffect(() => void engine.check(), [isConnected, dataUpdatedAt]);

  const [, memberId] = /^\/members\/([^/]+)/.exec(path) ?? [];
  useEffect(() => {
    if (memberId) enqueue({ kind: 'turn-to', memberId });
  }, [memberId]);
}
