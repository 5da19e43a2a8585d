import type { Database, Db } from '@carrel/db';
import {
  toInstant,
  type Borrower,
  type Changes,
  type Instant,
  type LibraryEvent,
  type Policy,
  type UndoRecord,
} from '@carrel/domain';
import type { Actor } from './actor';
import type { EventFeed } from './events/feed';
import type { Log } from './log';
import type { Services } from './services';
import type { AvailabilityService } from './services/availability';

export type Clock = () => Instant;

export const systemClock: Clock = () => toInstant(Date.now());

/** One open library: what every use case runs against. */
export interface Library {
  database: Database;
  clock: Clock;
  log: Log;
  policies: { current(db: Db): Promise<Policy> };
  feed: EventFeed;
  availability: AvailabilityService;
  /** Filled in by the process as it starts each part. */
  services: Services;
  /** What must follow from any use case at once, and so cannot wait for its events. */
  beforeCommit: ((tx: Tx) => Promise<void>)[];
  /** Started with `--demo`: sign-ins are public and anyone may pair a kiosk. */
  demo: boolean;
  close(): Promise<void>;
}

/** What a query works with. */
export interface View {
  library: Library;
  db: Db;
  now: Instant;
  policy: Policy;
  actor: Actor;
}

/** What a change works with: one transaction, in which its events are written too. */
export interface Tx extends View {
  /** What the rules have changed in it so far, each time with the members that they were shown. */
  decisions: { changes: Changes; members: ReadonlyMap<string, Borrower> }[];
  /** Returns the event's place in the audit trail. */
  emit(event: LibraryEvent, undo?: UndoRecord): Promise<number>;
}
