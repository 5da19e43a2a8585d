import { branchOf, endOfDay, type NumberGuide } from '@carrel/domain';
import { createApi, newRequestId } from '@carrel/ui';
import { openScanQueue, type ClockReading } from '@carrel/ui/offline';
import { refresh } from '../api';
import { policy, workingBranch } from '../shared/library';
import { sharedValue } from '../shared/store';
import { desk, isAtDesk, link } from './desk-state';
import { DeskEngine } from './engine/desk-engine';
import type { KeptScan, Ports } from './engine/ports';
import type { Task } from './machine/tasks';
import { openTabs } from './other-tabs';

type Listener = Ports['onCue'];

const listeners = new Set<Listener>();

export const tabs = openTabs(newRequestId());

/** The desk of this tab. */
export const engine = new DeskEngine({
  // Someone is standing there, so a silent server is given up on soon.
  client: createApi({ app: 'staff', timeoutMs: 5000, attempts: 2 }).client,
  desk,
  link,
  tabs,
  outbox: openScanQueue<KeptScan>('carrel-desk'),
  clock: sharedValue<ClockReading>('clock'),
  guide: sharedValue<NumberGuide>('number-guide'),
  deviceMs: () => Date.now(),
  newId: newRequestId,
  branchId: () => workingBranch().id,
  endOfDay: (day, branchId) => endOfDay(day, branchOf(policy(), branchId).timeZone),
  isAtDesk,
  onCue: (cue) => listeners.forEach((listener) => listener(cue)),
  onRest: () => link.get().status === 'online' && void refresh(),
});

export function onCue(listener: Listener): void {
  listeners.add(listener);
}

/** Tasks are done strictly in order: whom a copy is lent to depends on the card scanned before it. */
export function enqueue(task: Task): void {
  engine.ask(task);
}

export function unpin(entryId: string): void {
  engine.dispatch({ type: 'entry-changed', entryId, change: { needsAction: false } });
}
