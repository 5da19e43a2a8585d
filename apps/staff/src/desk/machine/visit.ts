import { MINUTE, type Instant } from '@carrel/domain';
import { changeEntry, leftBehind, note } from './log';
import { doubtAsked, type Doubt, type Draft, type Held } from './state';
import {
  distinctMembers,
  isSameCopy,
  isSameMember,
  type CopyTask,
  type Served,
  type Waiting,
} from './tasks';

// Whose book is this? Only this file makes a loan out of a scan.

/** After this long with no scan, the member may have walked away. */
const IDLE_MILLIS = 3 * MINUTE;
/** Long enough to register someone while their copies wait. */
const LOOKING_FOR_MEMBER_MILLIS = 15 * MINUTE;

function isLongAfter(earlier: Instant | null, at: Instant, millis: number): boolean {
  return earlier === null || Date.parse(at) - Date.parse(earlier) > millis;
}

function setAside(draft: Draft, isSetAside: (held: Held) => boolean, next?: Served): void {
  for (const held of draft.held.filter(isSetAside)) {
    const candidates = distinctMembers([...(held.candidates ?? []), draft.member, next]);
    note(draft, held, { kind: 'unclaimed', item: held.item, candidates });
  }
  draft.held = draft.held.filter((held) => !isSetAside(held));
}

/** Puts the copies that waited at the front of the queue, which they left in this order. */
export function release(draft: Draft, at: Instant, taskFor: (held: Held) => CopyTask): void {
  const released = draft.held.map((held) => {
    const { id, branchId } = held;
    return { id, at, branchId, task: taskFor(held), visit: draft.visit };
  });
  draft.queue = [...released, ...draft.queue];
  draft.held = [];
}

/** The alerts that raised the doubts are answered with them, but for a number that may be a copy's. */
export function clearDoubts(draft: Draft): void {
  for (const { id, kind } of draft.doubts) {
    const isOfName = draft.log.find((entry) => entry.id === id)?.outcome.kind === 'needs-server';
    if (kind === 'namesakes' || isOfName) changeEntry(draft, id, { needsAction: false });
  }
  draft.doubts = [];
}

function changeMember(draft: Draft, member: Served | null): void {
  const isNewVisit = !isSameMember(draft.member, member);
  const ending = draft.visit;
  // A card scanned again offline must not cost the member their name.
  if (isNewVisit || member?.id) draft.member = member;
  if (!isNewVisit) return;
  draft.visit += 1;
  if (leftBehind(draft).some(({ visit }) => visit === ending))
    draft.cues.push({ kind: 'left-behind' });
}

export function raiseDoubt(draft: Draft, doubt: Doubt): void {
  const isRepeat = (other: Doubt): boolean =>
    other.kind === doubt.kind && other.text === doubt.text;
  const last = draft.doubts.at(-1);
  draft.queue = draft.queue.map((each) => ({ ...each, isBeforeQuestion: true }));
  if (!last || !isRepeat(last))
    draft.held = draft.held.map((held) => ({ ...held, isEarlier: true }));
  draft.doubts = [...draft.doubts, doubt].filter(
    (each) => each === doubt || each.kind !== 'turned-away' || !isRepeat(each),
  );
}

/**
 * Whether a scan or a click that brings a member says that a waiting copy is theirs. Card, copy,
 * next card is the rhythm of any queue, so a card says so only for someone the question is about.
 */
export function claims(draft: Draft, waiting: Waiting, member: Served, held: Held): boolean {
  const { at, task, isBeforeQuestion } = waiting;
  const isChosen = task.kind === 'serve';
  const patience = isChosen ? LOOKING_FOR_MEMBER_MILLIS : IDLE_MILLIS;
  if (isBeforeQuestion || isLongAfter(draft.held.at(-1)?.at ?? at, at, patience)) return false;
  if (isChosen || held.candidates?.some((each) => isSameMember(each, member))) return true;
  return isSameMember(draft.member, member) && draft.doubts.every(({ kind }) => kind === 'idle');
}

/** This is the person at the desk. The copies that waited are lent if theirs, or else set aside. */
export function identify(
  draft: Draft,
  member: Served,
  at: Instant,
  isTheirs: (held: Held) => boolean = () => true,
): void {
  const isSomeoneElse = !isSameMember(draft.member, member);
  // What was not recognised was someone else's card, so the last member is not missing a copy.
  for (const { id, kind } of isSomeoneElse ? draft.doubts : [])
    if (kind === 'stranger' && draft.held.length > 0) changeEntry(draft, id, { member: null });
  setAside(draft, (held) => !isTheirs(held), member);
  clearDoubts(draft);
  changeMember(draft, member);
  draft.seenAt = at;
  const borrower = draft.member ?? member;
  release(draft, at, ({ item }) => ({ kind: 'lend', item, member: borrower }));
}

export function finishVisit(draft: Draft): void {
  setAside(draft, () => true);
  clearDoubts(draft);
  changeMember(draft, null);
}

/** The member at the desk, unless there is any reason to doubt it. */
export function certainMember({ member, doubts, seenAt }: Draft, at: Instant): Served | undefined {
  return member && doubts.length === 0 && !isLongAfter(seenAt, at, IDLE_MILLIS)
    ? member
    : undefined;
}

/** The loan to make of a copy. If it is not certain whose it is, there is none, and the copy waits. */
export function lendOrHold(draft: Draft, held: Held): CopyTask | undefined {
  const { id, at, item } = held;
  const { member } = draft;
  if (draft.doubts.length === 0) {
    if (member && !isLongAfter(draft.seenAt, at, IDLE_MILLIS)) {
      draft.seenAt = at;
      return { kind: 'lend', item, member };
    }
    raiseDoubt(draft, { id, kind: member ? 'idle' : 'nobody' });
  }
  draft.held = draft.held.filter((other) => !isSameCopy(other.item, item));
  // One answer must not cover the copies of two people.
  const isAfterPause = isLongAfter(draft.held.at(-1)?.at ?? at, at, IDLE_MILLIS);
  setAside(draft, ({ isEarlier = false }) => isEarlier || isAfterPause);
  draft.held = [...draft.held, { ...held, candidates: doubtAsked(draft)?.candidates }];
  draft.cues.push({ kind: 'asking' });
  return undefined;
}
