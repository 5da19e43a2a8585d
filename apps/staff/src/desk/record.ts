import { toInstant } from '@carrel/domain';
import { newRequestId, playSound, toast } from '@carrel/ui';
import { t } from '../i18n';
import { describe } from './describe';
import { desk, type Entry, type Outcome } from './desk-state';
import { undo } from './undo';

const ENTRIES_KEPT = 100;

export function isAtDesk(): boolean {
  return location.pathname.startsWith('/staff/desk');
}

/** Whether what has just happened makes an earlier alert stale. */
function supersedes(latest: Outcome, earlier: Outcome): boolean {
  if (earlier.kind === 'matches') return true;
  const { item } = describe(latest);
  if (earlier.kind === 'isbn') return earlier.titles.some(({ id }) => id === item?.title.id);
  if (!item || item.copyId !== describe(earlier).item?.copyId) return false;
  if (earlier.kind === 'refused' || earlier.kind === 'renewed-today') return true;
  // Where a copy goes is what its latest scan says. That it was lost and found is still news.
  return (
    'copyId' in latest && latest.kind !== 'renewed' && !('wasLost' in earlier && earlier.wasLost)
  );
}

function withEntry(log: Entry[], entry: Entry, visit: number): Entry[] {
  const earlier = log.map((each) =>
    each.needsAction && supersedes(entry.outcome, each.outcome)
      ? { ...each, needsAction: false }
      : each,
  );
  return [entry, ...earlier].filter(
    (each, index) => index < ENTRIES_KEPT || each.needsAction || each.visit === visit,
  );
}

/** Puts what happened in the desk's log, and makes it heard. */
export function record(outcome: Outcome, memberId?: string): void {
  const { needsAction, tone, headline, subject } = describe(outcome);
  const { member, visit } = desk.get();
  // What is done on another page goes on the desk's receipt only if it is for the same member.
  const isOfVisit = isAtDesk() || outcome.kind === 'lent' || memberId === member?.id;
  const entry = {
    id: newRequestId(),
    at: toInstant(Date.now()),
    visit: isOfVisit ? visit : null,
    outcome,
    needsAction,
  };
  desk.update((state) => ({ ...state, log: withEntry(state.log, entry, visit) }));
  // A scan that changed nothing must not sound like one that lent a book.
  const isRoutine = !needsAction && tone !== 'neutral';
  playSound(isRoutine ? 'success' : tone === 'danger' ? 'refusal' : 'attention');
  if (needsAction || isAtDesk() || outcome.kind === 'paid') return;
  const canUndo = 'actionId' in outcome && outcome.actionId !== null;
  const action = canUndo ? { label: t('Undo'), onPress: () => void undo(entry) } : undefined;
  toast(`${subject}: ${headline}`, { action });
}
