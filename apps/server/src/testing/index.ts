import { createToken, createTokenInput } from '@carrel/api/auth';
import { systemActor, transact, type Clock } from '@carrel/api/kernel';
import { saveSources } from '@carrel/api/lookup';
import { temporaryFolder } from '@carrel/db/testing';
import type { Role } from '@carrel/domain';
import { onTestFinished } from 'vitest';
import { createLog } from '../log';
import { startServer, type RunningServer } from '../server';
import { readSettings, type Variables } from '../settings';
import { httpClient, type Client } from './clients';

export * from './clients';

export interface TestServerOptions {
  demo?: boolean;
  /** All of its environment: it sees nothing of the test's own. */
  env?: Variables;
  dataDir?: string;
  port?: number;
  sip2Port?: number;
  clock?: Clock;
  /** Outlives the test, as in `beforeAll`. Give it a `dataDir`, and stop it yourself. */
  shared?: boolean;
}

export interface TestServer extends RunningServer {
  dataDir: string;
  port: number;
  admin: Client;
  /** A member token needs the member's card. */
  token(role: Role, card?: string): Promise<string>;
  client(token?: string): Client;
}

/** The whole server on a free loopback port, in this process, until the test ends. */
export async function startTestServer(options: TestServerOptions = {}): Promise<TestServer> {
  const { demo, env = {}, dataDir = temporaryFolder(), port = 0, sip2Port, clock } = options;
  const settings = readSettings(
    { demo, data: dataDir, port: String(port), sip2Port: sip2Port?.toString() },
    env,
  );
  const server = await startServer(settings, createLog('error'), clock);
  if (!options.shared) onTestFinished(() => server.stop());
  // The preset sources are live services, which no test may call.
  await transact(server.library, systemActor('Test'), (tx) => saveSources(tx, { sources: [] }));

  async function token(role: Role, card?: string): Promise<string> {
    const input = createTokenInput.parse({ role, card });
    return (await transact(server.library, systemActor('Test'), (tx) => createToken(tx, input)))
      .token;
  }
  const client: TestServer['client'] = (credential) => httpClient(server.url, credential);
  return {
    ...server,
    dataDir,
    port: Number(new URL(server.url).port),
    token,
    client,
    admin: client(await token('admin')),
  };
}
