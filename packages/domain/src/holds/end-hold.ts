import type { Copy } from '../catalog/copy';
import { isSameIssue } from '../catalog/issue';
import type { Draft } from '../decision/draft';
import { refuse } from '../decision/refusal';
import { say } from '../text/sentences';
import { aboutHold, isLive, type Hold, type HoldCause } from './hold';
import { passCopyOn } from './routing';
import { isOfWantedVolume } from './wanted';

function finish(draft: Draft, holdId: string, fields: Partial<Hold>): Hold {
  const finished = { pullCopyId: null, reviewAt: null, endedAt: draft.now };
  return draft.holds.update(holdId, { ...finished, ...fields });
}

export function endHold(
  draft: Draft,
  holdId: string,
  status: 'cancelled' | 'expired',
  reason?: string,
  cause?: HoldCause,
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
  draft.emit({
    type: `hold.${status}`,
    ...aboutHold(hold),
    reason,
    ...(cause && { data: { cause } }),
  });
  if (hold.copyId !== null) passCopyOn(draft, hold.copyId);
}

/** The member's holds that having this copy answers: any copy of the volume does. */
export function holdsMetBy(draft: Draft, memberId: string, taken: Copy): Hold[] {
  const own = draft.queueOf(taken.titleId).filter((hold) => hold.memberId === memberId);
  const copies = draft.copiesOf(taken.titleId);
  return own.filter(
    (hold) =>
      hold.copyId === taken.id ||
      isSameIssue(hold.issue, taken.issue) ||
      isOfWantedVolume(hold, copies)(taken),
  );
}

/** Another copy that was set aside for one of them goes to the next in line. */
export function collectHolds(draft: Draft, met: Hold[], taken: Copy): void {
  for (const { id } of met) {
    const collected = finish(draft, id, { status: 'collected', copyId: taken.id });
    draft.emit({ type: 'hold.collected', ...aboutHold(collected) });
  }
  for (const { copyId } of met) if (copyId !== null) passCopyOn(draft, copyId);
}
