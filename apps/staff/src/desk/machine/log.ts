import type { DeskState, Draft, Entry } from './state';
import { isKnown, isSameCopy, type InHand, type Outcome } from './tasks';

const ENTRIES_KEPT = 100;
/** A scanner that catches the publisher's barcode finds the label beside it within this. */
const SAME_BOOK_MILLIS = 5000;

export function itemIn(outcome: Outcome): InHand | undefined {
  if ('copyId' in outcome) return outcome;
  if ('item' in outcome) return outcome.item;
  return 'task' in outcome && 'item' in outcome.task ? outcome.task.item : undefined;
}

function needsAction(outcome: Outcome): boolean {
  if (outcome.kind !== 'returned') return !['lent', 'renewed', 'paid'].includes(outcome.kind);
  const isErrand = ['hold_shelf', 'transit', 'repair'].includes(outcome.next.to);
  return isErrand || outcome.wasLost || Boolean(outcome.awaitsRepair);
}

/** Whether what has just happened makes an earlier alert stale. */
function supersedes(latest: Entry, { outcome: earlier }: Entry): boolean {
  if (earlier.kind === 'matches') return true;
  const [item, earlierItem] = [itemIn(latest.outcome), itemIn(earlier)];
  if (!item || !earlierItem || !isSameCopy(item, earlierItem)) return false;
  if (earlier.kind === 'left-over') return latest.outcome.kind !== 'left-over';
  if (['refused', 'renewed-today', 'unclaimed'].includes(earlier.kind)) return true;
  const isStillNews =
    earlier.kind === 'conflict' ||
    (earlier.kind === 'returned' && (earlier.wasLost || earlier.awaitsRepair));
  // Where a copy goes is what its latest scan says.
  return 'copyId' in latest.outcome && latest.outcome.kind !== 'renewed' && !isStillNews;
}

export function addEntry(draft: Draft, fields: Omit<Entry, 'needsAction'>): void {
  // A scan may have been kept just as its tab closed, and then there is better news of it.
  if (fields.outcome.kind !== 'left-over')
    draft.log = draft.log.filter(
      ({ id, outcome }) => id !== fields.id || outcome.kind !== 'left-over',
    );
  // Two tabs may hand in the same scan.
  if (draft.log.some(({ id }) => id === fields.id)) return;
  const entry = { ...fields, needsAction: needsAction(fields.outcome) };
  const earlier = draft.log.map((each) =>
    each.needsAction && each.at <= entry.at && supersedes(entry, each)
      ? { ...each, needsAction: false }
      : each,
  );
  draft.log = [entry, ...earlier].filter(
    (each, index) => index < ENTRIES_KEPT || each.needsAction || each.visit === draft.visit,
  );
  draft.cues.push({ kind: 'logged', entry });
}

/** Logs something as part of the present visit. */
export function note(draft: Draft, { id, at }: Pick<Entry, 'id' | 'at'>, outcome: Outcome): void {
  addEntry(draft, { id, at, outcome, visit: draft.visit, member: draft.member });
}

export function changeEntry(draft: Draft, id: string, change: Partial<Entry>): void {
  draft.log = draft.log.map((entry) => (entry.id === id ? { ...entry, ...change } : entry));
}

/** A label has been read, so the publisher's barcode of the same book needs no answer. */
export function forgiveIsbn(draft: Draft, item: InHand, at: string): void {
  const isOpen = (entry: Entry): boolean => entry.needsAction && entry.visit === draft.visit;
  const titleId = isKnown(item) ? item.title.id : undefined;
  const isOfTitle = ({ outcome }: Entry): boolean =>
    outcome.kind === 'isbn' && outcome.titles.some(({ id }) => id === titleId);
  draft.log = draft.log.filter((entry) => !(isOpen(entry) && isOfTitle(entry)));

  // The catalog cannot say whose this one was, so it stays in the log, without its alarm.
  const [last] = draft.log;
  if (!last || !isOpen(last) || Date.parse(at) - Date.parse(last.at) > SAME_BOOK_MILLIS) return;
  const { outcome } = last;
  if (outcome.kind === 'product' || (outcome.kind === 'isbn' && outcome.titles.length === 0))
    changeEntry(draft, last.id, { needsAction: false });
}

function isNotLent({ outcome, member }: Entry): boolean {
  if (outcome.kind === 'unclaimed') return true;
  if (outcome.kind === 'refused' && outcome.task.kind !== 'scan')
    return outcome.task.kind === 'lend';
  return Boolean(member) && ['refused', 'isbn', 'product', 'unknown'].includes(outcome.kind);
}

/** What was not lent in visits that are over, and that nobody has dealt with. Oldest first. */
export function leftBehind({ log, visit }: DeskState): Entry[] {
  const isOver = (entry: Entry): boolean => entry.visit !== null && entry.visit !== visit;
  return log.filter((entry) => entry.needsAction && isOver(entry) && isNotLent(entry)).toReversed();
}
