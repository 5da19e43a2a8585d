import type { LibraryEvent } from '../decision/events';
import type { Instant, LocalDate } from '../time/dates';

export type HoldStatus = 'waiting' | 'in_transit' | 'ready' | 'collected' | 'cancelled' | 'expired';

/** Why a hold lost its copy or was cancelled, where its member is told why. */
export const HOLD_CAUSES = ['no_copy', 'membership_ended', 'same_volume'] as const;
export type HoldCause = (typeof HOLD_CAUSES)[number];

export interface Hold {
  id: string;
  /** Null once erased from the member's history. */
  memberId: string | null;
  titleId: string;
  /** The volume or issue that it is for, as a copy spells it. Null when it names none. */
  issue: string | null;
  /** Set when only one particular copy will do. */
  requestedCopyId: string | null;
  /** It waits for a licence seat, not for something on a shelf. */
  digital: boolean;
  pickupBranchId: string;
  status: HoldStatus;
  /** The lowest rank is first in line. */
  rank: number;
  /** The hold limit it was counted against. Null when it was let past the limit. */
  limit: number | null;
  paused: boolean;
  resumeOn: LocalDate | null;
  /** The shelved copy that staff are asked to fetch for a waiting hold. */
  pullCopyId: string | null;
  /** The copy set aside for it. */
  copyId: string | null;
  placedAt: Instant;
  readyAt: Instant | null;
  expiresAt: Instant | null;
  endedAt: Instant | null;
  /** When the schedule next has something to do for it. */
  reviewAt: Instant | null;
}

export function isLive({ status }: Pick<Hold, 'status'>): boolean {
  return status === 'waiting' || status === 'in_transit' || status === 'ready';
}

export function aboutHold(hold: Hold): Omit<LibraryEvent, 'type'> {
  const { id: holdId, memberId, titleId, copyId, pickupBranchId: branchId } = hold;
  return { holdId, memberId, titleId, copyId, branchId };
}
