import { branchOf, type CopyStatus, type Draft, type Instant } from '@carrel/domain';

const STOPS = {
  available: 'shelf',
  on_hold_shelf: 'hold_shelf',
  in_transit: 'transit',
  under_repair: 'repair',
  on_loan: 'none',
  lost: 'none',
  withdrawn: 'none',
} as const satisfies Record<CopyStatus, string>;

/** Where the copy in someone's hand should go. */
export interface NextStop {
  to: (typeof STOPS)[CopyStatus];
  branchId: string;
  branchName: string;
  /** The hold that it is set aside for. Staff look up the rest with `holds.get`. */
  holdId: string | null;
  holdExpiresAt: Instant | null;
}

export function nextStopOf(draft: Draft, copyId: string): NextStop {
  const copy = draft.copies.get(copyId);
  const hold = draft.holdOn(copyId);
  const branch = branchOf(draft.policy, copy.destinationBranchId ?? copy.currentBranchId);
  return {
    to: STOPS[copy.status],
    branchId: branch.id,
    branchName: branch.name,
    holdId: hold?.id ?? null,
    holdExpiresAt: hold?.expiresAt ?? null,
  };
}
