import type { Draft } from '../decision/draft';
import { refuse } from '../decision/refusal';
import { changeCopyUnderHolds, type UnfillableChoice } from '../holds/copy-changed';
import { endHold } from '../holds/end-hold';
import { passCopyOn, routeCopy } from '../holds/routing';
import { isDigital, type Copy, type CopyDetails } from './copy';
import { sendOutOfCirculation, setCopyStatus } from './copy-status';

export type NewCopy = CopyDetails & Pick<Copy, 'titleId' | 'homeBranchId' | 'custom'>;
export type CopyEdit = Partial<CopyDetails & Pick<Copy, 'homeBranchId' | 'custom'>>;

/** A copy on the shelf of its home branch that has never been lent. */
export function shelvedCopy(id: string, details: NewCopy): Copy {
  return {
    currentBranchId: details.homeBranchId,
    ...details,
    id,
    destinationBranchId: null,
    status: 'available',
    needsClearing: false,
    lastSeenAt: null,
    loanCount: 0,
  };
}

/** A new copy goes to the first eligible hold. */
export function addCopy(draft: Draft, details: NewCopy): Copy {
  const {
    id: copyId,
    titleId,
    homeBranchId,
  } = draft.copies.put(shelvedCopy(draft.newId(), details));
  draft.emit({ type: 'copy.added', titleId, copyId, branchId: homeBranchId });
  routeCopy(draft, copyId);
  return draft.copies.get(copyId);
}

export function editCopy(
  draft: Draft,
  copyId: string,
  edit: CopyEdit,
  unfillableHolds?: UnfillableChoice,
): Copy {
  const before = draft.copies.get(copyId);
  const after = { ...before, ...edit };
  const hold = draft.holdOn(copyId);
  const isRequested = draft.queueOf(after.titleId).some((each) => each.requestedCopyId === copyId);
  if (isDigital(before) !== isDigital(after) && (before.status !== 'available' || isRequested)) {
    refuse(
      'COPY_IN_USE',
      'A copy changes between physical and digital only while it is available and not requested.',
    );
  }

  const isNewlyDamaged = after.condition === 'damaged' && before.condition !== 'damaged';
  changeCopyUnderHolds(draft, copyId, edit, unfillableHolds);
  if (hold && isNewlyDamaged) {
    sendOutOfCirculation(draft, copyId, 'under_repair');
  } else if (hold && !draft.holdOn(copyId)) {
    passCopyOn(draft, copyId);
  } else if (after.status === 'available' && after.homeBranchId !== before.homeBranchId) {
    draft.copies.update(copyId, { currentBranchId: after.homeBranchId });
  }

  const fields = (Object.keys(edit) as (keyof CopyEdit)[]).filter((f) => before[f] !== after[f]);
  draft.emit({ type: 'copy.updated', titleId: after.titleId, copyId, data: { fields } });
  return draft.copies.get(copyId);
}

/** Removing a title withdraws its copies and cancels its holds. Their history stays. */
export function withdrawTitle(draft: Draft, titleId: string): void {
  const copies = draft.copiesOf(titleId);
  if (copies.some(({ status }) => status === 'on_loan')) {
    refuse('TITLE_ON_LOAN', 'A copy of this title is on loan. Remove the title once it is back.');
  }
  // Waiting holds go first, or a copy freed from the hold shelf would be offered to them.
  const waitingFirst = draft
    .queueOf(titleId)
    .toSorted((a, b) => Number(!b.copyId) - Number(!a.copyId));
  for (const hold of waitingFirst) endHold(draft, hold.id, 'cancelled', undefined, 'no_copy');
  for (const { id } of copies) setCopyStatus(draft, { copyId: id, status: 'withdrawn' });
}
