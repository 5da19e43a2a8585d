import type { Draft } from '../decision/draft';
import type { LibraryEvent } from '../decision/events';
import type { Loan } from '../loans/loan';
import type { Instant, LocalDate } from '../time/dates';

/** Something known of a copy at one moment, beyond the starts and ends of its loans. */
export interface Sighting {
  /**
   * `in`: the library had it in hand. `kept`: its borrower scanned it to borrow again.
   * `renewed`: its borrower asked to keep it. `missing`: it was declared lost or withdrawn.
   * `held`: it was set aside for a member.
   */
  kind: 'in' | 'kept' | 'renewed' | 'missing' | 'held';
  at: Instant;
  memberId?: string | null;
  device: string | null;
  /** The loan that the scan ended or was about. */
  loanId?: string | null;
  /** The due date that a device gave with a renewal. */
  dueOn?: LocalDate;
}

export interface PastEvent extends LibraryEvent {
  at: Instant;
  device: string | null;
}

/** The times at which an event says that the copy was there: when it is dated, and when scanned. */
function timesOf({ at, data }: PastEvent): Instant[] {
  const dated = data?.backdatedTo;
  if (typeof dated !== 'string') return [at];
  return data?.offline ? [dated] : [dated, at];
}

function kindOf({ type, data }: PastEvent): Sighting['kind'] | undefined {
  switch (type) {
    case 'loan.returned':
    case 'loan.return_backdated':
    case 'copy.routed':
    case 'copy.seen_earlier':
      return 'in';
    case 'loan.scanned_again':
      return 'kept';
    case 'hold.readied':
    case 'hold.sent':
      return 'held';
    case 'loan.renewed':
      return data?.automatic ? undefined : 'renewed';
    case 'copy.status_changed':
      return data?.to === 'lost' || data?.to === 'withdrawn' ? 'missing' : 'in';
    default:
      return undefined;
  }
}

export function sightingsIn(event: PastEvent): Sighting[] {
  const kind = kindOf(event);
  if (!kind) return [];
  const { memberId, device, loanId } = event;
  return timesOf(event).map((at) => ({ kind, at, memberId, device, loanId }));
}

export function byTime(first: { at: Instant }, second: { at: Instant }): number {
  return Date.parse(first.at) - Date.parse(second.at);
}

/** One copy's loans and sightings, by the time at which they happened. */
export class CopyPast {
  private readonly sightings: Sighting[];

  constructor(
    private readonly draft: Draft,
    private readonly copyId: string,
    sightings: Sighting[],
  ) {
    this.sightings = sightings.toSorted(byTime);
  }

  loans(): Loan[] {
    return this.draft.loans
      .where(({ copyId, status }) => copyId === this.copyId && status !== 'undone')
      .toSorted((first, second) => byTime({ at: first.lentAt }, { at: second.lentAt }));
  }

  /** The loan on which the copy was out. A lost one has no end yet. */
  loanAt(at: Instant): Loan | undefined {
    return this.loans().findLast(
      (loan) => loan.lentAt <= at && (loan.status !== 'returned' || (loan.endedAt ?? at) > at),
    );
  }

  loansAfter(at: Instant): Loan[] {
    return this.loans().filter(({ lentAt }) => lentAt > at);
  }

  seen(kind: Sighting['kind']): Sighting[] {
    return this.sightings.filter((sighting) => sighting.kind === kind);
  }

  /** Those after one time, and before another if there is one. */
  between(kind: Sighting['kind'], after: Instant, before?: Instant | null): Sighting[] {
    return this.seen(kind).filter(({ at }) => at > after && (!before || at < before));
  }

  /** When the loan was declared lost, even if its copy has turned up since. */
  lostAt(loan: Loan): Instant | undefined {
    if (loan.status === 'lost') return loan.endedAt ?? undefined;
    return this.between('missing', loan.lentAt, loan.endedAt)[0]?.at;
  }

  /** Whether it has been scanned since, so that where it is now is known better than by a report. */
  wasHandledAfter(at: Instant): boolean {
    const loan = this.loanAt(at);
    if (loan?.status === 'open') return this.between('kept', at).length > 0;
    const { lastSeenAt } = this.draft.copies.get(this.copyId);
    const isScannedSince = lastSeenAt !== null && lastSeenAt > at;
    return isScannedSince || this.loansAfter(at).length > 0 || this.between('in', at).length > 0;
  }
}
