import { forgiveIsbn, note } from './log';
import type { Draft } from './state';
import {
  isCopyTask,
  isKnown,
  isSameCopy,
  isSameMember,
  type CopyTask,
  type Found,
  type FoundCard,
  type FoundCopy,
  type Mode,
  type Scan,
  type Waiting,
} from './tasks';
import { certainMember, claims, finishVisit, identify, lendOrHold, raiseDoubt } from './visit';

function modeOf({ task }: Waiting): Mode {
  return task.kind === 'scan' ? task.mode : 'auto';
}

function doNext(draft: Draft, { id, at, branchId }: Waiting, task: CopyTask | undefined): void {
  if (!task) return;
  draft.held = draft.held.filter(({ item }) => !isSameCopy(item, task.item));
  draft.queue = [{ id, at, branchId, task, visit: draft.visit }, ...draft.queue];
}

/** A card means lending, also for the scans made before the screen could leave the other mode. */
function leaveMode(draft: Draft, mode: Mode): void {
  const end = draft.queue.findIndex(({ task }) => task.kind === 'scan' && task.mode !== mode);
  draft.queue = draft.queue.map((each, index) =>
    each.task.kind === 'scan' && (end < 0 || index < end)
      ? { ...each, task: { kind: 'scan', text: each.task.text, mode: 'auto' } }
      : each,
  );
}

function takeCard(draft: Draft, waiting: Waiting, found: FoundCard): void {
  const { id, at, task } = waiting;
  const { member, isReplaced, needsAttention = false } = found;
  const text = task.kind === 'scan' ? task.text : member.card;
  const mode = modeOf(waiting);
  if (isReplaced) note(draft, waiting, { kind: 'replaced-card', text, memberId: member.id ?? '' });
  if (mode === 'look-up') {
    if (draft.member && !isSameMember(draft.member, member))
      raiseDoubt(draft, { id, kind: 'turned-away', candidates: [member] });
    if (!isReplaced) draft.cues.push({ kind: 'open', path: `/members/${member.id}` });
    return;
  }
  if (isReplaced)
    return raiseDoubt(draft, { id, kind: 'replaced-card', text, candidates: [member] });
  const leavesMode = mode !== 'auto';
  if (leavesMode) leaveMode(draft, mode);
  draft.cues.push({ kind: 'served', member, needsAttention, leavesMode });
  identify(draft, member, at, (held) => claims(draft, waiting, member, held));
}

function takeCopy(draft: Draft, waiting: Waiting, scan: Scan, { item, loan }: FoundCopy): void {
  const { id, at, branchId } = waiting;
  const { member } = draft;
  forgiveIsbn(draft, item, at);
  if (scan.mode === 'look-up') {
    if (isKnown(item)) draft.cues.push({ kind: 'open', path: `/catalog/copies/${item.copyId}` });
    return;
  }
  if (scan.mode === 'auto' && (member || draft.doubts.length > 0))
    return doNext(draft, waiting, lendOrHold(draft, { id, at, branchId, item }));

  // Whoever brought another member's loan may be borrowing next.
  const mayBeAnothers = loan === undefined || (loan !== null && loan.memberId !== member?.id);
  if (member && mayBeAnothers) raiseDoubt(draft, { id, kind: 'turned-away' });
  if (scan.mode !== 'renew')
    return doNext(draft, waiting, { kind: 'return', item, handIn: scan.handIn });
  // Staff may renew twice in a day, but a second scan is more often a slip of the hand.
  if (!loan?.renewedToday) return doNext(draft, waiting, { kind: 'renew', item });
  const { dueOn, renewalsLeft } = loan;
  note(draft, waiting, { kind: 'renewed-today', item, dueOn, renewalsLeft });
}

function takeOther(draft: Draft, waiting: Waiting, found: Extract<Found, { kind: 'other' }>): void {
  const { id, task } = waiting;
  const { outcome, mayBePerson } = found;
  if (outcome.kind === 'refused' && outcome.choice) {
    const borrower = modeOf(waiting) === 'auto' ? certainMember(draft, waiting.at) : undefined;
    return note(draft, waiting, { ...outcome, choice: { ...outcome.choice, borrower } });
  }
  note(draft, waiting, outcome);
  if (!mayBePerson || (modeOf(waiting) !== 'auto' && !draft.member)) return;
  const text = task.kind === 'scan' ? task.text : undefined;
  if (outcome.kind !== 'matches') return raiseDoubt(draft, { id, kind: 'stranger', text });
  const candidates = outcome.members.map((each) => ({ ...each, card: each.card ?? '' }));
  raiseDoubt(draft, { id, kind: 'namesakes', text, candidates });
}

/** A number that is both a card's and a copy's is the copy's where the mode is only for copies. */
function byMode(waiting: Waiting): Found | undefined {
  const { found } = waiting;
  const isForCopies = ['return', 'renew'].includes(modeOf(waiting));
  return found?.kind === 'either' && isForCopies ? found.copy : found;
}

function isDecidable(waiting: Waiting): boolean {
  const { task } = waiting;
  if (isCopyTask(task)) return false;
  const needsLookUp = task.kind === 'scan' || (task.kind === 'serve' && task.memberId !== null);
  const found = byMode(waiting);
  return !needsLookUp || (found !== undefined && found.kind !== 'either');
}

function decideOne(draft: Draft, waiting: Waiting): void {
  const { id, at, branchId, task } = waiting;
  const found = byMode(waiting);
  if (found?.kind === 'card') takeCard(draft, waiting, found);
  else if (found?.kind === 'other') takeOther(draft, waiting, found);
  else if (found?.kind === 'copy' && task.kind === 'scan') takeCopy(draft, waiting, task, found);
  else if (task.kind === 'serve') finishVisit(draft);
  else if (task.kind === 'offer')
    doNext(draft, waiting, lendOrHold(draft, { id, at, branchId, item: task.item }));
  else if (task.kind === 'turn-to' && draft.member && draft.held.length === 0) {
    const isSame = task.memberId !== null && task.memberId === draft.member.id;
    if (!isSame) raiseDoubt(draft, { id, kind: 'turned-away' });
  }
}

/** Goes through the queue strictly in order, until the next step needs the server or staff. */
export function decide(draft: Draft): void {
  for (let [next] = draft.queue; next && isDecidable(next); [next] = draft.queue) {
    draft.queue = draft.queue.slice(1);
    decideOne(draft, next);
  }
}
