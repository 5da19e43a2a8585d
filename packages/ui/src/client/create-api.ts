import type { AppRouter } from '@carrel/api';
import { MutationCache, QueryCache, QueryClient } from '@tanstack/react-query';
import {
  createTRPCClient,
  createWSClient,
  httpBatchLink,
  httpLink,
  retryLink,
  splitLink,
  wsLink,
  type TRPCClient,
} from '@trpc/client';
import type { inferRouterInputs, inferRouterOutputs } from '@trpc/server';
import { createTRPCOptionsProxy, type TRPCOptionsProxy } from '@trpc/tanstack-react-query';
import { errorCodeOf, isUnreachable } from './errors';
import { requestIdLink } from './request-id';

export type Inputs = inferRouterInputs<AppRouter>;
export type Outputs = inferRouterOutputs<AppRouter>;

const MAX_BATCH = 20;
const MAX_RECONNECT_DELAY_MS = 5000;

export interface ApiOptions {
  /** Chooses the session cookie. */
  app: 'staff' | 'patron' | 'kiosk';
  /** A patron's sign-in at a kiosk. */
  token?: string;
  /** How long to wait for one answer. */
  timeoutMs?: number;
  /** How often to send a call that gets no answer. */
  attempts?: number;
  /** Called when a query or mutation finds that the session is over. */
  onUnauthorized?: () => void;
}

export interface Api {
  /** For direct calls: `client.catalog.search.query(input)`. */
  client: TRPCClient<AppRouter>;
  /** For hooks: `useQuery(trpc.catalog.search.queryOptions(input))`. */
  trpc: TRPCOptionsProxy<AppRouter>;
  queryClient: QueryClient;
}

function createClient(options: ApiOptions): TRPCClient<AppRouter> {
  const { app, token, timeoutMs = 60_000, attempts = 3 } = options;
  const http = {
    url: '/trpc',
    // not translated: an HTTP header
    headers: { 'x-carrel-app': app, ...(token && { authorization: `Bearer ${token}` }) },
    fetch: (url: RequestInfo | URL, init?: RequestInit) =>
      fetch(url, { ...init, cache: 'no-store', signal: AbortSignal.timeout(timeoutMs) }),
  };
  // Opened by the first subscription and closed after the last, so it follows sign-ins.
  const socket = createWSClient({
    url: `${location.origin.replace(/^http/, 'ws')}/trpc?app=${app}`,
    lazy: { enabled: true, closeMs: 1000 },
    keepAlive: { enabled: true, intervalMs: 15_000, pongTimeoutMs: 5000 },
    retryDelayMs: (attempt) => Math.min(250 * 2 ** attempt, MAX_RECONNECT_DELAY_MS),
  });

  return createTRPCClient<AppRouter>({
    links: [
      splitLink({
        condition: (op) => op.type === 'subscription',
        true: wsLink({ client: socket }),
        false: [
          requestIdLink(),
          retryLink({
            retry: (call) => isUnreachable(call.error) && call.attempts < attempts,
            retryDelayMs: (attempt) => 300 * attempt,
          }),
          splitLink({
            condition: (op) => op.type === 'mutation',
            true: httpLink(http),
            false: httpBatchLink({ ...http, maxItems: MAX_BATCH, maxURLLength: 7000 }),
          }),
        ],
      }),
    ],
  });
}

export function createApi(options: ApiOptions): Api {
  function onError(error: unknown): void {
    if (errorCodeOf(error) === 'UNAUTHORIZED') options.onUnauthorized?.();
  }
  const client = createClient(options);
  const queryClient = new QueryClient({
    queryCache: new QueryCache({ onError }),
    mutationCache: new MutationCache({ onError }),
    // The links do the retrying; and a library's own network works without the internet.
    defaultOptions: {
      queries: { retry: false, networkMode: 'always', refetchOnReconnect: true },
      mutations: { networkMode: 'always' },
    },
  });
  return { client, queryClient, trpc: createTRPCOptionsProxy({ client, queryClient }) };
}
