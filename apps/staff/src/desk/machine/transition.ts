import type { Instant } from '@carrel/domain';
import { decide } from './decide';
import { addEntry, changeEntry } from './log';
import { cede, inherit } from './loose-ends';
import { ambiguous, type Cue, type DeskState, type Draft, type Entry } from './state';
import {
  isCopyTask,
  isSameCopy,
  isSameMember,
  type Found,
  type Item,
  type LooseEnd,
  type Outcome,
  type Served,
  type Task,
  type Waiting,
} from './tasks';
import { clearDoubts, finishVisit, identify, release } from './visit';

/** Whose the copies that wait are: a member's, or returns, or nobody's. */
export type Answer = Served | 'return' | 'nobody';

/** A click names what was on the screen, so that one that comes twice or late does nothing. */
export type DeskEvent =
  | { type: 'asked'; waiting: Waiting }
  | { type: 'retried'; entryId: string; waiting: Waiting }
  | { type: 'answered'; doubtId: string; answer: Answer; at: Instant }
  | { type: 'told-apart'; id: string; as: 'card' | 'copy' | 'neither' }
  | { type: 'title-chosen'; entryId: string }
  | {
      type: 'entry-changed';
      entryId: string;
      change: Partial<Pick<Entry, 'needsAction' | 'isUndone' | 'isSettled' | 'outcome'>>;
    }
  | { type: 'found'; id: string; found: Found }
  | { type: 'card-changed'; id: string; card: string }
  /** Without an outcome, it is kept on the device for later. */
  | { type: 'done'; id: string; outcome?: Outcome; isOfVisit: boolean }
  | { type: 'noted'; entry: Omit<Entry, 'needsAction'> }
  | { type: 'inherited'; ends: LooseEnd[] }
  | { type: 'ceded'; ids: string[] }
  | { type: 'reconnected' };

type EventOf<Type> = Extract<DeskEvent, { type: Type }>;

function changeWaiting(draft: Draft, id: string, change: Partial<Waiting>): void {
  draft.queue = draft.queue.map((each) => (each.id === id ? { ...each, ...change } : each));
}

function ask(draft: Draft, waiting: Waiting): void {
  const { task } = waiting;
  const last = draft.queue.at(-1)?.task;
  if (last && isCopyTask(last) && isCopyTask(task)) {
    const isDoubleClick = task.kind !== 'lend' && task.kind === last.kind;
    if (isDoubleClick && isSameCopy(task.item, last.item)) return;
  }
  if (ambiguous(draft) && task.kind !== 'turn-to') draft.cues.push({ kind: 'asking' });
  draft.queue = [...draft.queue, waiting];
}

/** A scan means what it meant only while the same person is at the desk, and no question is open. */
export function canScanAgain(state: DeskState, entry: Entry): boolean {
  const isOwnDoubt = state.doubts.every(({ id }) => id === entry.id);
  return entry.visit === state.visit && state.queue.length === 0 && isOwnDoubt;
}

/** What choosing each copy does, for a label that may mean several. */
export function copyChoices(state: DeskState, entry: Entry): { item: Item; task: Task }[] {
  const { outcome } = entry;
  if (outcome.kind !== 'refused' || !outcome.choice) return [];
  const {
    task,
    choice: { items, borrower },
  } = outcome;
  if (borrower)
    return items.map((item) => ({ item, task: { kind: 'lend', item, member: borrower } }));
  if (task.kind !== 'scan' || !canScanAgain(state, entry)) return [];
  return items.map((item) => ({ item, task: { ...task, text: item.barcode } }));
}

function retry(draft: Draft, { entryId, waiting }: EventOf<'retried'>): void {
  const entry = draft.log.find(({ id }) => id === entryId);
  const { task } = waiting;
  if (!entry?.needsAction || (task.kind === 'scan' && !canScanAgain(draft, entry))) return;
  changeEntry(draft, entryId, { needsAction: false });
  if (draft.held.length === 0) draft.doubts = draft.doubts.filter(({ id }) => id !== entryId);
  const isForMember = task.kind === 'lend' && isSameMember(task.member, draft.member);
  ask(draft, { ...waiting, visit: isForMember ? draft.visit : (entry.visit ?? undefined) });
}

function answer(draft: Draft, { doubtId, answer: whose, at }: EventOf<'answered'>): void {
  if (draft.doubts.at(-1)?.id !== doubtId) return;
  if (typeof whose === 'object') {
    draft.cues.push({ kind: 'served', member: whose, needsAttention: false, leavesMode: true });
    return identify(draft, whose, at);
  }
  if (whose === 'return') {
    release(draft, at, ({ item }) => ({ kind: 'return', item }));
    clearDoubts(draft);
  }
  finishVisit(draft);
}

function tellApart(draft: Draft, { id, as }: EventOf<'told-apart'>): void {
  const next = ambiguous(draft);
  if (next?.id !== id || next.found?.kind !== 'either' || next.task.kind !== 'scan') return;
  const outcome = { kind: 'unknown', text: next.task.text, isNeither: true } as const;
  const neither = { kind: 'other', outcome, mayBePerson: true } as const;
  changeWaiting(draft, id, { found: as === 'neither' ? neither : next.found[as] });
}

/** What was typed was a title, so it was nobody's name. */
function chooseTitle(draft: Draft, entryId: string): void {
  changeEntry(draft, entryId, { needsAction: false });
  const others = draft.doubts.filter(({ id }) => id !== entryId);
  if (others.length > 0 || draft.held.length === 0) draft.doubts = others;
}

function changeCard(draft: Draft, { id, card }: EventOf<'card-changed'>): void {
  const { task, requestId = id } = draft.queue.find((each) => each.id === id) ?? {};
  if (task?.kind !== 'lend') return;
  const member = { ...task.member, card };
  changeWaiting(draft, id, { task: { ...task, member }, requestId: `${requestId}+` });
  if (isSameMember(draft.member, member)) draft.member = member;
}

function complete(draft: Draft, { id, outcome, isOfVisit }: EventOf<'done'>): void {
  const waiting = draft.queue.find((each) => each.id === id);
  draft.queue = draft.queue.filter((each) => each !== waiting);
  if (!waiting || !outcome) return;
  const visit = isOfVisit ? (waiting.visit ?? draft.visit) : null;
  addEntry(draft, { id, at: waiting.at, outcome, visit });
}

function forgetGuesses(draft: Draft): void {
  for (const { id, found } of draft.queue)
    if (found?.kind === 'either' && found.isGuess) changeWaiting(draft, id, { found: undefined });
}

function apply(draft: Draft, event: DeskEvent): void {
  switch (event.type) {
    case 'asked':
      return ask(draft, event.waiting);
    case 'retried':
      return retry(draft, event);
    case 'answered':
      return answer(draft, event);
    case 'told-apart':
      return tellApart(draft, event);
    case 'title-chosen':
      return chooseTitle(draft, event.entryId);
    case 'entry-changed':
      return changeEntry(draft, event.entryId, event.change);
    case 'found':
      return changeWaiting(draft, event.id, { found: event.found });
    case 'card-changed':
      return changeCard(draft, event);
    case 'done':
      return complete(draft, event);
    case 'noted':
      return addEntry(draft, event.entry);
    case 'inherited':
      return inherit(draft, event.ends);
    case 'ceded':
      return cede(draft, event.ids);
    case 'reconnected':
      return forgetGuesses(draft);
  }
}

/** The desk's only way to change. It is pure: times and ids come in the event. */
export function transition(before: DeskState, event: DeskEvent): { state: DeskState; cues: Cue[] } {
  const draft: Draft = { ...before, cues: [] };
  apply(draft, event);
  decide(draft);
  const asked = ambiguous(draft);
  if (asked && asked.id !== ambiguous(before)?.id) draft.cues.push({ kind: 'asking' });
  const { cues, ...state } = draft;
  return { state, cues };
}
