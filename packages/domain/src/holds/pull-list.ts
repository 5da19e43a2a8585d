import { isDigital } from '../catalog/copy';
import { isSameIssue } from '../catalog/issue';
import type { Draft } from '../decision/draft';
import { eligibleWaitingHolds, mayKeep } from './eligibility';
import { aboutHold } from './hold';
import { matchCopies } from './matching';
import { passCopyOn, requeue, setAside } from './routing';

/** A hold on one copy is for its volume, even one stored without it or brought back by an undo. */
function noteRequestedIssues(draft: Draft, titleId: string): void {
  for (const { id, requestedCopyId, issue } of draft.queueOf(titleId)) {
    if (requestedCopyId === null) continue;
    const copy = draft.copies.get(requestedCopyId);
    if (!isSameIssue(issue, copy.issue)) draft.holds.update(id, { issue: copy.issue });
  }
}

/** A hold lets go of a copy that its member could no longer be lent, and keeps its place. */
function releaseUnusableCopies(draft: Draft, titleId: string): void {
  for (const hold of draft.queueOf(titleId)) {
    const copyId = hold.copyId ?? hold.pullCopyId;
    if (copyId === null) continue;
    const copy = draft.copies.get(copyId);
    const isRightVolume = hold.issue === null || isSameIssue(hold.issue, copy.issue);
    const isLendable = mayKeep(draft, hold, copy);
    if (hold.copyId !== null && !(isLendable && isRightVolume)) {
      requeue(draft, hold, hold.rank);
      passCopyOn(draft, copyId);
    } else if (!isLendable) {
      draft.holds.update(hold.id, { pullCopyId: null });
      draft.emit({ type: 'hold.skipped', ...aboutHold(hold) });
    }
  }
}

/**
 * Matches a title's available copies to its eligible holds, in queue order. A licence seat is set
 * aside at once; a copy on a shelf goes on the pull list, for staff to fetch and scan.
 */
export function assignShelvedCopies(draft: Draft, titleId: string): void {
  noteRequestedIssues(draft, titleId);
  releaseUnusableCopies(draft, titleId);
  const shelved = draft.copiesOf(titleId).filter(({ status }) => status === 'available');
  const matches = matchCopies(draft, eligibleWaitingHolds(draft, titleId), shelved);

  for (const hold of draft.queueOf(titleId)) {
    const copy = matches.get(hold.id);
    const pullCopyId = copy?.id ?? null;
    if (copy && isDigital(copy)) setAside(draft, copy, hold);
    else if (pullCopyId !== hold.pullCopyId) draft.holds.update(hold.id, { pullCopyId });
  }
}
