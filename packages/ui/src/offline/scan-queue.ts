import type { Instant } from '@carrel/domain';
import { openDB, type IDBPDatabase } from 'idb';

/** All that a device keeps of a scan made offline: no name and no PIN. */
export interface QueuedScan {
  requestId: string;
  kind: 'checkout' | 'checkin';
  card?: string;
  barcode: string;
  occurredAt: Instant;
  /** Numbers scanned earlier in the visit that may have been someone else's card. */
  doubts?: string[];
}

export interface Queued<Scan> {
  key: number;
  scan: Scan;
}

/** Scans that the server has yet to get, oldest first. Every tab of the browser shares them. */
export interface ScanQueue<Scan> {
  /** Resolves once the scan is on disk. */
  add(scan: Scan): Promise<void>;
  oldest(): Promise<Queued<Scan> | null>;
  all(): Promise<Queued<Scan>[]>;
  remove(key: number): Promise<void>;
  length(): Promise<number>;
}

export function openScanQueue<Scan = QueuedScan>(name: string): ScanQueue<Scan> {
  async function using<Result>(work: (db: IDBPDatabase) => Promise<Result>): Promise<Result> {
    const db = await openDB(name, 1, {
      upgrade: (fresh) => void fresh.createObjectStore('scans', { autoIncrement: true }),
    });
    return work(db).finally(() => db.close());
  }

  async function read(db: IDBPDatabase, most?: number): Promise<Queued<Scan>[]> {
    const { store } = db.transaction('scans');
    const [keys, scans] = await Promise.all([
      store.getAllKeys(null, most),
      store.getAll(null, most),
    ]);
    return keys.map((key, index) => ({ key: Number(key), scan: scans[index] as Scan }));
  }

  return {
    add: (scan) =>
      using(async (db) => {
        const transaction = db.transaction('scans', 'readwrite', { durability: 'strict' });
        await Promise.all([transaction.store.add(scan), transaction.done]);
      }),
    oldest: () => using(async (db) => (await read(db, 1))[0] ?? null),
    all: () => using(read),
    remove: (key) => using((db) => db.delete('scans', key)),
    length: () => using((db) => db.count('scans')),
  };
}
