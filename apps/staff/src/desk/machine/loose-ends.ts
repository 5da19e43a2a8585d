import { byTime } from '@carrel/domain';
import { addEntry, itemIn } from './log';
import type { DeskState, Draft, Entry } from './state';
import { isNumber, type LooseEnd, type Task, type Waiting } from './tasks';

type Facts = Pick<LooseEnd, 'number' | 'was' | 'card'>;

function ofTask(task: Task): Facts | undefined {
  if (task.kind === 'lend')
    return { number: task.item.barcode, was: 'lend', card: task.member.card };
  if ('item' in task) return { number: task.item.barcode, was: 'other' };
  if (task.kind !== 'scan' || task.mode === 'look-up' || !isNumber(task.text)) return undefined;
  return { number: task.text, was: 'other' };
}

function ofEntry({ outcome }: Entry): Facts | undefined {
  if (outcome.kind === 'refused') return ofTask(outcome.task);
  if (outcome.kind === 'unknown') return ofTask({ kind: 'scan', text: outcome.text, mode: 'auto' });
  const number = itemIn(outcome)?.barcode ?? '';
  if (outcome.kind === 'unclaimed') return { number, was: 'lend' };
  if (outcome.kind === 'left-over') return { number, was: outcome.was, card: outcome.member?.card };
  return undefined;
}

function looseEnd({ id, at }: Pick<Waiting, 'id' | 'at'>, facts: Facts | undefined): LooseEnd[] {
  return facts ? [{ id, at, ...facts }] : [];
}

/** What only this tab knows to be undone. Oldest first. */
export function looseEndsIn({ log, held, queue }: DeskState): LooseEnd[] {
  const pinned = log.filter(({ needsAction }) => needsAction).toReversed();
  return [
    ...pinned.flatMap((entry) => looseEnd(entry, ofEntry(entry))),
    ...held.flatMap((each) => looseEnd(each, { number: each.item.barcode, was: 'lend' })),
    // A loan that is under way may have reached the server, so it cannot be called not lent.
    ...queue.flatMap((each) =>
      looseEnd(each, ofTask(each.task)).map((end) => ({ ...end, was: 'other' as const })),
    ),
  ];
}

export function inherit(draft: Draft, ends: LooseEnd[]): void {
  // The log puts the newest on top, but to be scanned again each card must stand above its copies.
  for (const { id, at, number, was, card } of ends.toSorted(byTime).toReversed()) {
    const member = card ? { id: null, name: '', card } : undefined;
    const outcome = { kind: 'left-over', item: { barcode: number }, was, member } as const;
    addEntry(draft, { id, at, outcome, visit: null });
  }
}

/** Another open tab shows these, as when this one is its duplicate. */
export function cede(draft: Draft, ids: string[]): void {
  const isOwn = ({ id }: { id: string }): boolean => !ids.includes(id);
  draft.log = draft.log.filter((entry) => !entry.needsAction || isOwn(entry));
  draft.held = draft.held.filter(isOwn);
  // A queue goes whole or not at all, since each scan depends on those before it.
  const last = draft.queue.at(-1);
  if (last && !isOwn(last)) draft.queue = [];
}
