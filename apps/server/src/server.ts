import type { Clock, Library } from '@carrel/api/kernel';
import { ensureDemo, type SampleSignIns } from '@carrel/api/sample';
import { issueSetupToken } from '@carrel/api/setup';
import type { Logger } from 'pino';
import { buildFrontDoor } from './http/front-door';
import { startImports } from './imports/start';
import { startLookup } from './lookup/start';
import type { Network } from './network/network';
import { startNotices } from './notices/start';
import { openLibraryAt } from './open-library';
import type { Host, Part } from './part';
import { startPayments } from './payments/start';
import { startSearch } from './search/start';
import type { Settings } from './settings';
import { startSip2 } from './sip2/start';
import { startUpkeep } from './upkeep';

const PARTS = [startSearch, startNotices, startPayments, startImports, startLookup, startSip2];

export interface RunningServer {
  library: Library;
  /** From this machine. */
  url: string;
  network: Network;
  /** Until the library has an administrator. */
  setupUrl: string | undefined;
  demoSignIns: SampleSignIns | undefined;
  stop(): Promise<void>;
}

async function firstReasonToWait(parts: Part[]): Promise<string | undefined> {
  const reasons = await Promise.all(parts.map(async (part) => part.notReady?.()));
  return reasons.find(Boolean);
}

/** In the order of their starting, so that the front door closes before what lies behind it. */
async function stopAll(parts: Part[], library: Library): Promise<void> {
  for (const part of parts) {
    try {
      await part.stop();
    } catch (error) {
      library.log.error({ err: error }, 'A part did not stop cleanly');
    }
  }
  await library.close();
}

export async function startServer(
  settings: Settings,
  log: Logger,
  clock?: Clock,
): Promise<RunningServer> {
  const library = await openLibraryAt(settings, log, clock);
  const parts: Part[] = [];
  let stopping: Promise<void> | undefined;
  const stop = (): Promise<void> => (stopping ??= stopAll(parts, library));

  try {
    const demoSignIns = settings.demo ? await ensureDemo(library) : undefined;
    const door = await buildFrontDoor(library, settings, log, () => firstReasonToWait(parts));
    parts.push(door);
    const { routes, network } = door;
    const { url, certificates } = network;
    const publicUrl = (): string => network.publicUrl;
    const host: Host = { library, settings, routes, certificates, publicUrl };
    for (const start of PARTS) parts.push(await start(host));
    parts.push(startUpkeep(host, door.countSockets));

    const setupToken = await issueSetupToken(library);
    const setupUrl =
      setupToken && `${settings.env.CARREL_PUBLIC_URL ?? url}/staff/setup#${setupToken}`;
    door.open();
    return { library, url, network, setupUrl, demoSignIns, stop };
  } catch (error) {
    await stop();
    throw error;
  }
}
