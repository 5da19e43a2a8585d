import { isDigital } from '../catalog/copy';
import type { Draft } from '../decision/draft';
import { refuse } from '../decision/refusal';
import { say } from '../text/sentences';
import { aboutHold, isLive, type Hold } from './hold';
import { routeCopy } from './routing';

/** A copy on the hold shelf passes on at once. One in transit does when it arrives. */
function passOn(draft: Draft, hold: Hold): void {
  if (hold.copyId === null || hold.status !== 'ready') return;
  const needsClearing = !isDigital(draft.copies.get(hold.copyId));
  draft.copies.update(hold.copyId, { needsClearing });
  routeCopy(draft, hold.copyId);
}

function finish(draft: Draft, holdId: string, fields: Partial<Hold>): Hold {
  const finished = { pullCopyId: null, reviewAt: null, endedAt: draft.now };
  return draft.holds.update(holdId, { ...finished, ...fields });
}

export function endHold(
  draft: Draft,
  holdId: string,
  status: 'cancelled' | 'expired',
  reason?: string,
): void {
  const hold = draft.holds.get(holdId);
  if (!isLive(hold))
    refuse(
      'HOLD_ENDED',
      say(
        'This hold has already been {status, select, collected {collected} cancelled {cancelled} other {expired}}.',
        { status: hold.status },
      ),
    );
  finish(draft, holdId, { status });
  draft.emit({ type: `hold.${status}`, ...aboutHold(hold), reason });
  passOn(draft, hold);
}

/** Any copy of the title collects the hold. Another that was set aside goes to the next in line. */
export function collectHold(draft: Draft, holdId: string, takenCopyId: string): void {
  const hold = draft.holds.get(holdId);
  const collected = finish(draft, holdId, { status: 'collected', copyId: takenCopyId });
  draft.emit({ type: 'hold.collected', ...aboutHold(collected) });
  if (hold.copyId !== takenCopyId) passOn(draft, hold);
}
