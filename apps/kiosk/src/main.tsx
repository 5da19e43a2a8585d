import '@carrel/ui/styles.css';
import './styles/shared.css';
import { keepTaps } from '@carrel/ui';
import type { ComponentType } from 'react';
import { createRoot } from 'react-dom/client';
import { registerServiceWorker } from './shell/register-service-worker';
import { stored } from './shell/stored';

const FAILURES_APART_MS = 30_000;
const lastFailureAt = stored<number>('load-failed');

async function appFor(path: string): Promise<ComponentType> {
  const [, section, page] = path.split('/');
  if (section === 'connect') return (await import('./setup/connect-app')).ConnectApp;
  if (section === 'kiosk' && page === 'setup') return (await import('./setup/setup-app')).SetupApp;
  if (section === 'kiosk') return (await import('./kiosk/kiosk-app')).KioskApp;
  if (section === 'demo') return (await import('./demo/demo-app')).DemoApp;
  return (await import('./patron/patron-app')).PatronApp;
}

/**
 * Weak Wi-Fi can lose one of the app's files, and so can Chrome after a certificate warning was
 * passed. Loading again mends that; a second failure in a row is left alone.
 */
function loadAgain(error: unknown): undefined {
  if (Date.now() - (lastFailureAt.read() ?? 0) < FAILURES_APART_MS) throw error;
  lastFailureAt.write(Date.now());
  // Where storage is blocked, nothing could end the reloading.
  if (lastFailureAt.read() === undefined) throw error;
  location.reload();
}

async function start(root: HTMLElement): Promise<void> {
  const App = await appFor(location.pathname).catch(loadAgain);
  if (!App) return;
  keepTaps();
  createRoot(root).render(<App />);
  // Where there can be none, the app works while online.
  if (import.meta.env.PROD) registerServiceWorker().catch(() => undefined);
}

const root = document.getElementById('root');
if (root) void start(root);
