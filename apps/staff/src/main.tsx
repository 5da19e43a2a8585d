import '@carrel/ui/styles.css';
import './styles/index.css';
import { keepTaps } from '@carrel/ui';
import { QueryClientProvider } from '@tanstack/react-query';
import { StrictMode } from 'react';
import { createRoot } from 'react-dom/client';
import { Router } from 'wouter';
import { queryClient, trpc } from './api';
import { settleLanguage } from './i18n';
import { followLocaleChanges } from './shell/follow-locale';

async function start(): Promise<void> {
  // If this fails, the app asks again and says why.
  const library = await queryClient.fetchQuery(trpc.library.get.queryOptions()).catch(() => null);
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
