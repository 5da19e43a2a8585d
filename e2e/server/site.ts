import { temporaryFolder } from '@carrel/db/testing';
import { httpClient, type Client } from '@carrel/server/testing/clients';
import { inject, onTestFinished } from 'vitest';
import { serve, type ServerProcess, type Site } from './carrel';
import { residentOutputOf } from './resident';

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

export const NO_POSTGRES = 'skipped: TEST_DATABASE_URL names no PostgreSQL server';
