import '@carrel/ui/styles.css';
import './styles/index.css';
import { keepTaps } from '@carrel/ui';
import { QueryClientProvider } from '@tanstack/react-query';
import { StrictMode } from 'react';
import { createRoot } from 'react-dom/client';
import { Router } from 'wouter';
import { queryClient } from './api';
import { settleLanguage } from './i18n';
import { followLocaleChanges } from './shell/follow-locale';
import { loadLibrary } from './shell/last-known';

async function start(): Promise<void> {
  const library = await loadLibrary();
  await settleLanguage(library?.locale ?? 'en');
  followLocaleChanges();
  const { App } = await import('./shell/app');
  keepTaps();
  createRoot(document.querySelector('#root') ?? document.body).render(
    <StrictMode>
      <QueryClientProvider client={queryClient}>
        <Router base="/staff">
          <App />
        </Router>
      </QueryClientProvider>
    </StrictMode>,
  );
}

void start();
