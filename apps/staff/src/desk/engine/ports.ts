import type { Instant, LocalDate, NumberGuide } from '@carrel/domain';
import type { Api } from '@carrel/ui';
import type { ClockReading, Queued, QueuedScan, ScanQueue } from '@carrel/ui/offline';
import type { Store } from '../../shared/store';
import type { Cue, DeskState, Entry } from '../machine/state';
import type { HandIn, LooseEnd } from '../machine/tasks';

export type Client = Api['client'];

/** What the device keeps of a scan until the server has it: numbers and times, and no name. */
export interface KeptScan extends Omit<QueuedScan, 'kind'> {
  kind: QueuedScan['kind'] | 'renewal';
  branchId: string;
  /** When it was scanned. A return from the book drop occurred before that. */
  scannedAt: Instant;
  handIn?: HandIn;
  returnFirst?: boolean;
}

export interface LinkState {
  /** It is online only once what was kept is sent, so that no new scan overtakes an older one. */
  status: 'starting' | 'online' | 'offline' | 'signed-out';
  /** With the error, for one that the server would not take. */
  kept: (Queued<KeptScan> & { error?: unknown })[];
  /** What has been sent since staff last cleared this. */
  sent: Entry['id'][];
}

/** What another tab, open or closed, has not done. */
export interface TabRecord {
  ends: LooseEnd[];
  isClosed: boolean;
  forget(): void;
}

/** All that the desk touches outside itself. A browser gives one set, and a test another. */
export interface Ports {
  client: Client;
  /** Belongs to the tab, and outlasts a reload. */
  desk: Store<DeskState>;
  link: Store<LinkState>;
  /** These four belong to the device. */
  tabs: { keep(ends: LooseEnd[]): void; others(): TabRecord[] };
  outbox: ScanQueue<KeptScan>;
  clock: { read(): ClockReading | undefined; write(reading: ClockReading): void };
  guide: { read(): NumberGuide | undefined; write(guide: NumberGuide): void };
  deviceMs(): number;
  newId(): string;
  branchId(): string;
  endOfDay(day: LocalDate, branchId: string): Instant;
  isAtDesk(): boolean;
  onCue(cue: Cue | { kind: 'kept' } | { kind: 'sent'; entry: Omit<Entry, 'needsAction'> }): void;
  /** The queue has been worked through, as far as it can be. */
  onRest(): void;
}
