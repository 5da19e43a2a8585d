import { openDatabase, type DatabaseLocation, type OpenOptions } from '@carrel/db';
import { AvailabilityHub } from '../features/catalog';
import { forgetPrivateHistory } from '../features/history';
import { ensureIssns, ensureSeriesNumbers } from '../features/imports';
import { ensureCurrencyDigits } from '../features/policy';
import { EventFeed, systemClock, type Clock, type Library, type Log } from '../kernel';
import { ensurePolicy, PolicyCache } from '../records';

export interface LibraryOptions extends OpenOptions {
  location: DatabaseLocation;
  log: Log;
  clock?: Clock;
  demo?: boolean;
}

export async function openLibrary(options: LibraryOptions): Promise<Library> {
  const { log, clock = systemClock, demo = false } = options;
  const database = await openDatabase(options.location, options);
  await database.write(async (db) => {
    await ensurePolicy(db);
    await ensureCurrencyDigits(db);
  });
  await ensureSeriesNumbers(database);
  await ensureIssns(database);
  const feed = await EventFeed.open(database, log);
  return {
    database,
    clock,
    log,
    demo,
    feed,
    policies: new PolicyCache(),
    availability: new AvailabilityHub(database.read, feed),
    services: {},
    beforeCommit: [forgetPrivateHistory],
    async close() {
      await feed.close();
      await database.close();
    },
  };
}
