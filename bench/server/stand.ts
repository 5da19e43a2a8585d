import { execFileSync, spawn } from 'node:child_process';
import { existsSync, mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as pause } from 'node:timers/promises';
import { fileURLToPath } from 'node:url';
import { openDatabase, type DatabaseLocation } from '@carrel/db';
import {
  CHECKOUT,
  outputOf,
  serve,
  served,
  type ServerProcess,
  type Site,
} from '../../e2e/server/carrel';
import { LoadClient } from './client';
import { seedLibrary } from './seed';
import { sizeAt, type Size } from './size';

export interface Place {
  folder: string;
  /** A server on which the benchmark may make databases of its own. */
  postgres?: string;
}

export interface Stand extends ServerProcess {
  api: LoadClient;
  secondsToReady: number;
}

async function emptyDatabase({ folder, postgres }: Place, name: string): Promise<void> {
  rmSync(join(folder, name), { recursive: true, force: true });
  mkdirSync(join(folder, name), { recursive: true });
  if (!postgres) return;
  const { driver, close } = await openDatabase({ url: postgres });
  await driver.script(`drop database if exists carrel_bench_${name}`);
  await driver.script(`create database carrel_bench_${name}`);
  await close();
}

function locationOf({ folder, postgres }: Place, name: string): DatabaseLocation {
  if (!postgres) return { file: join(folder, name, 'carrel.db') };
  return { url: Object.assign(new URL(postgres), { pathname: `/carrel_bench_${name}` }).href };
}

async function timeStart(
  start: () => Promise<ServerProcess>,
  isReady: (url: string) => Promise<boolean>,
  token?: string,
): Promise<Stand> {
  const startedAt = performance.now();
  const server = await start();
  process.once('exit', () => void server.stop());
  while (!(await isReady(server.url))) await pause(10);
  return {
    ...server,
    api: new LoadClient(server.url, token),
    secondsToReady: (performance.now() - startedAt) / 1000,
  };
}

/** The built server on a seeded library, after one start in which it has built its search index. */
export async function startCarrel(place: Place, scale: number): Promise<Stand & { size: Size }> {
  const name = `x${scale}`.replace('.', '_');
  const location = locationOf(place, name);
  const size = sizeAt(scale);
  const env = {
    CARREL_BACKUP_HOURS: '0',
    CARREL_BACKUP_KEEP: '1',
    ...('url' in location && { DATABASE_URL: location.url }),
  };
  const site: Site = { home: CHECKOUT, data: join(place.folder, name), env };
  const seeded = join(site.data, 'seeded');
  if (!existsSync(seeded)) {
    console.error(`Building a library of ${size.titles} titles and ${size.pastLoans} past loans…`);
    await emptyDatabase(place, name);
    await seedLibrary(location, size);
    writeFileSync(seeded, '');
  }
  const token = await outputOf(site, 'token', 'create', '--role', 'admin');
  const start = (): Promise<Stand> =>
    timeStart(
      () => serve(site),
      async (url) => (await fetch(`${url}/readyz`)).ok,
      token,
    );
  await (await start()).stop();
  return { ...(await start()), size };
}

export async function startFloor(place: Place): Promise<Stand> {
  await emptyDatabase(place, 'floor');
  const args = [
    '--import',
    'tsx',
    fileURLToPath(new URL('floor.ts', import.meta.url)),
    JSON.stringify(locationOf(place, 'floor')),
  ];
  return timeStart(
    () => served(spawn(process.execPath, args)),
    async () => true,
  );
}

export function residentMegabytes({ pid }: ServerProcess): number {
  return Math.round(Number(execFileSync('ps', ['-o', 'rss=', '-p', String(pid)])) / 1024);
}
