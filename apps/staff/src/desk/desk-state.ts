import {
  withIssue,
  type Instant,
  type LocalDate,
  type Override,
  type Refusal,
} from '@carrel/domain';
import type { Outputs } from '@carrel/ui';
import type { TitleBrief } from '../shared/links';
import { createSavedStore } from '../shared/store';

export const MODES = ['auto', 'return', 'renew', 'look-up'] as const;
export type Mode = (typeof MODES)[number];

export type Checkin = Outputs['circulation']['checkin'];
export type Receipt = NonNullable<Checkin['receipt']>;

export interface Served {
  id: string;
  name: string;
  card: string;
}

export interface HandIn {
  returnedAt?: LocalDate;
  damaged?: boolean;
}

/** A copy in someone's hand. */
export interface Item {
  copyId: string;
  barcode: string;
  title: TitleBrief;
  issue: string | null;
}

/** The title, with the volume if the copy has one. */
export function itemName({ title, issue }: Pick<Item, 'title' | 'issue'>): string {
  return withIssue(title.title, issue);
}

/** Whom a refused copy is held for, and the copy that waits for the member who brought it. */
export interface MixUp {
  heldFor: string;
  own?: { barcode: string; branchId: string };
}

export type CopyTask =
  | { kind: 'lend'; item: Item; member: Served; override?: Override; returnFirst?: boolean }
  | { kind: 'return'; item: Item; handIn?: HandIn }
  | { kind: 'renew'; item: Item; override?: Override };

export type Task =
  | CopyTask
  | { kind: 'scan'; text: string; mode: Mode; handIn?: HandIn }
  | { kind: 'serve'; memberId: string | null };

export interface Matches {
  members: Pick<Outputs['members']['list']['items'][number], 'id' | 'name' | 'card'>[];
  titles: TitleBrief[];
}

export type Outcome =
  | ({ kind: 'lent'; member: Served } & Outputs['circulation']['checkout'])
  | ({ kind: 'returned'; returnedAt?: LocalDate } & Checkin)
  | ({ kind: 'renewed' } & Item & Outputs['circulation']['renew'])
  | ({ kind: 'routed' } & Item & Pick<Checkin, 'next' | 'credited'>)
  | { kind: 'paid'; receipt: Receipt; memberName: string }
  | { kind: 'refused'; task: Task; refusals: Refusal[]; mixUp?: MixUp }
  | { kind: 'renewed-today'; item: Item; dueOn: LocalDate; renewalsLeft: number }
  | { kind: 'left-on-hold-shelf'; item: Item; branchId: string }
  | { kind: 'replaced-card'; text: string; memberId: string }
  | { kind: 'isbn'; isbn: string; titles: TitleBrief[] }
  | ({ kind: 'matches'; text: string } & Matches)
  | { kind: 'unknown'; text: string };

export interface Waiting {
  /** Also the `requestId`, so a task that is sent twice is done once. */
  id: string;
  task: Task;
  branchId: string;
}

export interface Entry {
  id: string;
  at: Instant;
  /** The visit that it belongs on the receipt of. */
  visit: number | null;
  outcome: Outcome;
  /** It stays pinned on every page until someone deals with it. */
  needsAction: boolean;
  isUndone?: boolean;
}

interface DeskState {
  member: Served | null;
  /** Goes up whenever the member changes. */
  visit: number;
  /** Oldest first. */
  queue: Waiting[];
  /** Newest first. */
  log: Entry[];
}

export const desk = createSavedStore<DeskState>('sessionStorage', 'desk', {
  member: null,
  visit: 0,
  queue: [],
  log: [],
});

export function unsettledCount({ queue, log }: DeskState = desk.get()): number {
  return queue.length + log.filter(({ needsAction }) => needsAction).length;
}

export function changeEntry(id: string, change: Partial<Entry>): void {
  desk.update((state) => ({
    ...state,
    log: state.log.map((entry) => (entry.id === id ? { ...entry, ...change } : entry)),
  }));
}
