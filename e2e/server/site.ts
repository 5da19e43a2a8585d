import { temporaryFolder } from '@carrel/db/testing';
import { httpClient, type Client } from '@carrel/server/testing/clients';
import { inject, onTestFinished } from 'vitest';
import { serve, type ServerProcess, type Site } from './carrel';
import { residentOutputOf, residentServe } from './resident';

const STOP_WAIT_MILLIS = 2000;

/** An empty data folder for the packed Carrel. */
export function newSite(env?: Site['env']): Site {
  return { home: inject('packedCarrel'), data: temporaryFolder(), env };
}

export function adminToken(site: Site): Promise<string> {
  return residentOutputOf(site, 'token', 'create', '--role', 'admin');
}

/** A server process that ends with the test, and a client for it. */
export async function serveForTest(
  site: Site,
  token?: string,
  ...flags: string[]
): Promise<ServerProcess & { api: Client }> {
  const server = await serve(site, ...flags);
  onTestFinished(async () => void (await server.stop('SIGKILL')));
  return { ...server, api: httpClient(server.url, token) };
}

/** Like `serveForTest`, for a test that is not about the process: see resident.ts. */
export async function serveResidentForTest(
  site: Site,
  ...flags: string[]
): Promise<ServerProcess & { api: Client }> {
  // Node.js reads these only as it starts.
  const hasNodeSettings = Object.keys(site.env ?? {}).some((name) => name.startsWith('NODE_'));
  if (hasNodeSettings || site.nodeFlags) return serveForTest(site, undefined, ...flags);
  const server = await residentServe(site, ...flags);
  onTestFinished(async () => {
    const impatience = setTimeout(() => void server.stop('SIGKILL'), STOP_WAIT_MILLIS);
    await server.stop();
    clearTimeout(impatience);
  });
  return { ...server, api: httpClient(server.url) };
}

export const NO_POSTGRES = 'skipped: TEST_DATABASE_URL names no PostgreSQL server';
