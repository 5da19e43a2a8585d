import type { Draft } from '../decision/draft';
import { refuse } from '../decision/refusal';
import { changeCopyUnderHolds, type UnfillableChoice } from '../holds/copy-changed';
import { routeCopy } from '../holds/routing';
import { loseLoan, settleFoundCopy } from '../loans/lost';
import type { Money } from '../money/money';

/** The statuses that staff choose. The others follow from loans and holds. */
export const SETTABLE_STATUSES = ['available', 'under_repair', 'lost', 'withdrawn'] as const;
export type SettableStatus = (typeof SETTABLE_STATUSES)[number];

/** A hold for which the copy was set aside goes back to the front of its queue. */
export function sendOutOfCirculation(
  draft: Draft,
  copyId: string,
  status: Exclude<SettableStatus, 'available'>,
  unfillableHolds?: UnfillableChoice,
): void {
  const fields = { status, destinationBranchId: null, needsClearing: false };
  changeCopyUnderHolds(draft, copyId, fields, unfillableHolds);
}

export interface CopyStatusCommand {
  copyId: string;
  status: SettableStatus;
  /** Where the copy is, when it comes back into circulation. */
  branchId?: string;
  reason?: string;
  unfillableHolds?: UnfillableChoice;
}

/** Returns what came off a member's account because a lost copy turned up. */
export function setCopyStatus(draft: Draft, command: CopyStatusCommand): Money {
  const { copyId, status, reason } = command;
  const { status: from, titleId, currentBranchId } = draft.copies.get(copyId);
  const branchId = command.branchId ?? currentBranchId;
  if (from === status) return 0;

  const loan = draft.openLoanOn(copyId);
  if (loan && status !== 'lost') {
    refuse('COPY_ON_LOAN', 'This copy is on loan. Return it first, or mark it lost.');
  }
  if (loan) loseLoan(draft, loan);

  const isInHand = status === 'available' || status === 'under_repair';
  const found = isInHand ? settleFoundCopy(draft, copyId, { branchId, at: draft.now }) : undefined;
  if (status === 'available') {
    draft.copies.update(copyId, { currentBranchId: branchId, lastSeenAt: draft.now });
    routeCopy(draft, copyId);
  } else {
    sendOutOfCirculation(draft, copyId, status, command.unfillableHolds);
  }
  const data = { from, to: draft.copies.get(copyId).status };
  draft.emit({ type: 'copy.status_changed', titleId, copyId, branchId, reason, data });
  return found?.credited ?? 0;
}
