import '@carrel/ui/styles.css';
import './styles/shared.css';
import type { ComponentType } from 'react';
import { createRoot } from 'react-dom/client';
import { registerServiceWorker } from './shell/register-service-worker';

async function appFor(path: string): Promise<ComponentType> {
  const [, section, page] = path.split('/');
  if (section === 'connect') return (await import('./setup/connect-app')).ConnectApp;
  if (section === 'kiosk' && page === 'setup') return (await import('./setup/setup-app')).SetupApp;
  if (section === 'kiosk') return (await import('./kiosk/kiosk-app')).KioskApp;
  if (section === 'demo') return (await import('./demo/demo-app')).DemoApp;
  return (await import('./patron/patron-app')).PatronApp;
}

async function start(root: HTMLElement): Promise<void> {
  const App = await appFor(location.pathname);
  createRoot(root).render(<App />);
  // Where there can be none, the app works while online.
  if (import.meta.env.PROD) registerServiceWorker().catch(() => undefined);
}

const root = document.getElementById('root');
if (root) void start(root);
