import { circulates, type Copy } from '../catalog/copy';
import { isRewording, isSameIssue } from '../catalog/issue';
import type { Draft } from '../decision/draft';
import { phrase } from '../text/sentences';
import { endHold } from './end-hold';
import { aboutHold, type Hold } from './hold';
import { requeueAtFront } from './routing';
import { canFill, isFillable } from './wanted';

/** What becomes of holds that no copy is left to fill: they wait for a replacement, or end. */
export const UNFILLABLE_CHOICES = ['keep', 'cancel'] as const;
export type UnfillableChoice = (typeof UNFILLABLE_CHOICES)[number];

/** A hold on one copy goes with it. So do those on a volume whose last copy is only reworded. */
function followLabel(draft: Draft, before: Copy, { id, issue, titleId }: Copy): void {
  const isStillCarried = draft
    .copiesOf(titleId)
    .some((other) => circulates(other) && isSameIssue(other.issue, before.issue));
  const isRenamed =
    before.issue !== null &&
    !isStillCarried &&
    (issue === null || isRewording(before.issue, issue));
  for (const hold of draft.queueOf(titleId)) {
    const follows = hold.requestedCopyId
      ? hold.requestedCopyId === id
      : isRenamed && isSameIssue(hold.issue, before.issue);
    if (follows) draft.holds.update(hold.id, { issue });
  }
}

/** Two volumes may have become one. A member keeps their loan of it, or else their best hold. */
function endDoubleClaims(draft: Draft, { titleId, issue }: Copy): void {
  const claimants = new Set(
    draft
      .copiesOf(titleId)
      .filter((copy) => isSameIssue(copy.issue, issue))
      .flatMap(({ id }) => draft.openLoanOn(id)?.memberId ?? []),
  );
  const setAsideFirst = draft
    .queueOf(titleId)
    .filter((hold) => isSameIssue(hold.issue, issue))
    .toSorted((first, second) => Number(!first.copyId) - Number(!second.copyId));
  const doubles: Hold[] = [];
  for (const hold of setAsideFirst) {
    if (hold.memberId === null) continue;
    if (claimants.has(hold.memberId)) doubles.push(hold);
    claimants.add(hold.memberId);
  }
  // Waiting ones go first, or a copy freed from the hold shelf would be offered to them.
  const reason = phrase('The member already has a loan or hold of this volume.');
  for (const hold of doubles.toReversed())
    endHold(draft, hold.id, 'cancelled', reason, 'same_volume');
}

/** A hold on a copy that is gone for good takes any copy of that volume instead. */
function releaseRequestsFor(draft: Draft, { id, titleId, issue }: Copy): void {
  for (const hold of draft.queueOf(titleId)) {
    if (hold.requestedCopyId === id) draft.holds.update(hold.id, { requestedCopyId: null, issue });
  }
}

function settleUnfillable(draft: Draft, hold: Hold, choice: UnfillableChoice): void {
  if (choice === 'cancel') {
    // Its copy is the one being changed, which must not be passed on from here.
    draft.holds.update(hold.id, { copyId: null });
    endHold(draft, hold.id, 'cancelled', phrase('No copy is left that could fill it.'), 'no_copy');
  } else {
    draft.emit({ type: 'hold.became_unfillable', ...aboutHold(hold), data: { from: hold.status } });
  }
}

/**
 * Changes a copy, and brings its title's holds in line. A hold that the copy was set aside for and
 * no longer serves goes back to the front. Where the copy goes then is up to the caller.
 */
export function changeCopyUnderHolds(
  draft: Draft,
  copyId: string,
  fields: Partial<Copy>,
  choice: UnfillableChoice = 'keep',
): Copy {
  const before = draft.copies.get(copyId);
  const { titleId } = before;
  const stock = draft.copiesOf(titleId);
  const wereFillable = draft.queueOf(titleId).filter((hold) => isFillable(hold, stock));

  const after = draft.copies.update(copyId, fields);
  const isRelabelled = !isSameIssue(before.issue, after.issue);
  if (isRelabelled) followLabel(draft, before, after);
  if (!circulates(after)) releaseRequestsFor(draft, after);

  const copies = draft.copiesOf(titleId);
  for (const { id } of wereFillable) {
    const hold = draft.holds.get(id);
    if (!isFillable(hold, copies)) settleUnfillable(draft, hold, choice);
  }
  const hold = draft.holdOn(copyId);
  const isLendable = circulates(after) && after.status !== 'under_repair';
  if (hold && (!isLendable || (isRelabelled && !canFill(hold, copies)(after)))) {
    requeueAtFront(draft, hold.id);
  }
  if (isRelabelled) endDoubleClaims(draft, after);
  return draft.copies.get(copyId);
}
