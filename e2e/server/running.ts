import type { Role } from '@carrel/domain';
import { httpClient } from '@carrel/server/testing/clients';
import type { Site } from './carrel';
import type { Machine } from './machine';
import { residentOutputOf } from './resident';
import { newSite, serveResidentForTest } from './site';

export interface CarrelOptions {
  demo?: boolean;
  /** All of its environment: it sees nothing of the test's own. */
  env?: Site['env'];
  /** A library that exists already. */
  site?: Site;
  machine?: Machine;
  flags?: string[];
}

export function setupUrlIn(stdout: string): string | undefined {
  return /\S+\/staff\/setup#\S+/.exec(stdout)?.[0];
}

/** The packed Carrel, serving on a free port until the test ends, and its administrator. */
export async function startCarrel(options: CarrelOptions = {}) {
  const site = { ...(options.site ?? newSite(options.env)), machine: options.machine?.file };
  const flags = [...(options.flags ?? []), ...(options.demo ? ['--demo'] : [])];
  let server = await serveResidentForTest(site, ...flags);
  const { url, output } = server;
  const { port } = new URL(url);

  /** A member token needs the member's card. */
  const token = (role: Role, card?: string) =>
    residentOutputOf(site, 'token', 'create', '--role', role, ...(card ? ['--card', card] : []));
  const adminToken = await token('admin');
  const admin = httpClient(url, adminToken);
  // The preset sources are live services, which no test may call.
  await admin.lookup.saveSources.mutate({ sources: [] });

  return {
    site,
    url,
    port: Number(port),
    output,
    setupUrl: setupUrlIn(output.stdout),
    admin,
    adminToken,
    token,
    client: (credential?: string) => httpClient(url, credential),
    stop: () => server.stop(),
    /** In another process, on the same port, with the first flags and then these. */
    async restart(...moreFlags: string[]) {
      await server.stop();
      server = await serveResidentForTest(site, ...flags, '--port', port, ...moreFlags);
      return server;
    },
  };
}

export type RunningCarrel = Awaited<ReturnType<typeof startCarrel>>;
