import type { Instant } from '@carrel/domain';
import { isNumber, type InHand, type Outcome, type Served, type Waiting } from './tasks';

export interface Entry {
  id: string;
  at: Instant;
  /** The visit that it belongs on the receipt of. */
  visit: number | null;
  /** Who was at the desk. */
  member?: Served | null;
  outcome: Outcome;
  /** It stays pinned on every page until someone deals with it. */
  needsAction: boolean;
  isUndone?: boolean;
  /** Of a conflict, which is settled away from the desk. */
  isSettled?: boolean;
  wasOffline?: boolean;
}

/** Why the next copy may not be for the member at the desk. */
export interface Doubt {
  /** That of the scan or click that raised it. */
  id: string;
  kind: 'stranger' | 'namesakes' | 'replaced-card' | 'turned-away' | 'idle' | 'nobody';
  text?: string;
  /** Who else it may be. */
  candidates?: Served[];
}

/** A copy that waits for staff to say whose it is. */
export interface Held extends Pick<Waiting, 'id' | 'at' | 'branchId'> {
  item: InHand;
  /** Someone else may have come since it was scanned. */
  isEarlier?: boolean;
  /** Those whom the question offered when it was scanned. */
  candidates?: Served[];
}

export interface DeskState {
  member: Served | null;
  /** Goes up whenever the member changes. */
  visit: number;
  /** When the member was last known to be at the desk. */
  seenAt: Instant | null;
  /** Oldest first. While there is any, nothing that is scanned is lent. */
  doubts: Doubt[];
  held: Held[];
  /** Oldest first. */
  queue: Waiting[];
  /** Newest first. */
  log: Entry[];
}

export const EMPTY_DESK: DeskState = {
  member: null,
  visit: 0,
  seenAt: null,
  doubts: [],
  held: [],
  queue: [],
  log: [],
};

/** What a transition asks the screen to do, beside showing the state. */
export type Cue =
  | { kind: 'logged'; entry: Entry }
  | { kind: 'served'; member: Served; needsAttention: boolean; leavesMode: boolean }
  | { kind: 'open'; path: string }
  | { kind: 'asking' }
  | { kind: 'left-behind' };

/** A scratch copy for one transition. Its fields are replaced, never changed in place. */
export interface Draft extends DeskState {
  cues: Cue[];
}

/** A state saved by Carrel 0.1 has no times, and lacks the later fields. */
export function restore(saved: Partial<DeskState>, now: Instant): DeskState {
  const state = { ...EMPTY_DESK, ...saved };
  const isUntimed = state.queue.some(({ at }) => !at);
  if (!isUntimed) return state;
  return { ...state, seenAt: now, queue: state.queue.map((each) => ({ ...each, at: now })) };
}

/** The scan that holds up the queue until staff say whether it is a card or a copy. */
export function ambiguous({ queue: [next] }: DeskState): Waiting | undefined {
  return next?.found?.kind === 'either' ? next : undefined;
}

/** What the question is about. Leaving for another page does not take away the people offered. */
export function doubtAsked({ doubts }: DeskState): Doubt | undefined {
  return doubts.findLast(({ kind }) => kind !== 'turned-away') ?? doubts.at(-1);
}

/** The number that raised a doubt, if it is free to become a new member's card. */
export function unknownCard({ log }: DeskState, { id }: Doubt): string | undefined {
  const outcome = log.find((entry) => entry.id === id)?.outcome;
  if (outcome?.kind !== 'unknown' || outcome.isNeither) return undefined;
  return isNumber(outcome.text) ? outcome.text : undefined;
}

export function unsettledIn({ queue, held, log }: DeskState): number {
  return queue.length + held.length + log.filter(({ needsAction }) => needsAction).length;
}
