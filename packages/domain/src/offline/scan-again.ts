import { isSameVisit, lastSeen } from '../catalog/copy';
import type { Draft } from '../decision/draft';
import { timingOf } from '../loans/close-loan';
import { aboutLoan, type Loan } from '../loans/loan';
import type { Instant } from '../time/dates';

/**
 * Notes that a member scanned a copy which they have already. A return made offline may yet be
 * reported from before that, and they would then have the copy with no loan.
 */
export function noteScanAgain(draft: Draft, loan: Loan, offlineAt?: Instant): void {
  const copy = draft.copies.get(loan.copyId);
  const at = offlineAt ?? draft.now;
  const isNews = offlineAt ? at > loan.lentAt : !isSameVisit(copy.lastSeenAt ?? loan.lentAt, at);
  if (!isNews || loan.digital) return;
  draft.copies.update(copy.id, { lastSeenAt: lastSeen(copy, at, draft.now) });
  const data = timingOf(draft, { at, offline: offlineAt !== undefined });
  draft.emit({ type: 'loan.scanned_again', ...aboutLoan(loan), data });
}
