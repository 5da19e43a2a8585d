import { spawn } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { temporaryFolder } from '@carrel/db/testing';
import { onTestFinished, vi } from 'vitest';
import { loopbackCertificate } from '../../apps/server/src/notices/testing/loopback';
import { findFreePort } from '../support/free-port';
import { findOnPath } from '../support/programs';
import { PATIENTLY } from '../support/small-library';
import { ask } from './wire';

export const HAS_PEBBLE = Boolean(findOnPath('pebble') && findOnPath('pebble-challtestsrv'));
export const NO_PEBBLE = 'skipped: pebble and pebble-challtestsrv are not on PATH';

function run(program: string, args: string[], env: Record<string, string> = {}) {
  const child = spawn(program, args, { env: { ...process.env, ...env }, stdio: 'ignore' });
  onTestFinished(() => void child.kill());
}

async function onLoopback(): Promise<string> {
  return `127.0.0.1:${await findFreePort()}`;
}

/** Answers every name with this address. */
async function startDns(address: string): Promise<string> {
  const [dns, management] = [await onLoopback(), await onLoopback()];
  const args = [
    ['-dns01', dns, '-management', management, '-defaultIPv4', address, '-defaultIPv6', ''],
    ['-http01', '', '-https01', '', '-tlsalpn01', ''],
  ];
  run('pebble-challtestsrv', args.flat());
  await vi.waitFor(() => ask(`http://${management}`), PATIENTLY);
  return dns;
}

interface PebbleOptions {
  /** Where it looks for a domain's proof, in place of its public address and port 80. */
  address: string;
  httpPort: number;
  lifeSeconds: number;
}

/** Let's Encrypt's test authority, until the test ends. */
export async function startPebble({ address, httpPort, lifeSeconds }: PebbleOptions) {
  const folder = temporaryFolder();
  function file(name: string, content: string): string {
    writeFileSync(join(folder, name), content);
    return join(folder, name);
  }
  const { cert: ca, key } = await loopbackCertificate();
  const pebble = {
    listenAddress: await onLoopback(),
    managementListenAddress: await onLoopback(),
    certificate: file('cert.pem', ca),
    privateKey: file('key.pem', key),
    httpPort,
    tlsPort: httpPort,
    certificateValidityPeriod: lifeSeconds,
  };
  const config = file('pebble.json', JSON.stringify({ pebble }));
  run('pebble', ['-config', config, '-dnsserver', await startDns(address)], {
    PEBBLE_VA_NOSLEEP: '1',
    PEBBLE_WFE_NONCEREJECT: '0',
    PEBBLE_AUTHZREUSE: '0',
  });

  const directory = `https://${pebble.listenAddress}/dir`;
  await vi.waitFor(() => ask(directory, { ca }), PATIENTLY);
  const roots = `https://${pebble.managementListenAddress}/roots/0`;
  return {
    /** What a phone would trust already. */
    root: (await vi.waitFor(() => ask(roots, { ca }), PATIENTLY)).body,
    env: { CARREL_ACME_URL: directory, NODE_EXTRA_CA_CERTS: pebble.certificate },
  };
}
