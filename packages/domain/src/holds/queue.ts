import type { Copy } from '../catalog/copy';
import type { Draft } from '../decision/draft';
import { dateAt, tierOf } from '../policy/policy';
import { termsFor } from '../policy/terms';
import { daysBetween } from '../time/dates';
import { canServe, eligibleWaitingHolds } from './eligibility';
import type { Hold } from './hold';
import { matchCopies } from './matching';
import { sharesVolumeWith } from './wanted';

export function firstEligibleHold(draft: Draft, copy: Copy): Hold | undefined {
  return eligibleWaitingHolds(draft, copy.titleId).find((hold) => canServe(draft, hold)(copy));
}

/** Whether holds outnumber the other copies that could fill them: shelved, or on their way home. */
export function isNeededForHold(draft: Draft, copyId: string): boolean {
  const copy = draft.copies.get(copyId);
  const eligible = eligibleWaitingHolds(draft, copy.titleId);
  if (eligible.length === 0) return false;
  const free = draft
    .copiesOf(copy.titleId)
    .filter(
      ({ id, status }) => status === 'available' || (status === 'in_transit' && !draft.holdOn(id)),
    );
  const served = matchCopies(draft, eligible, free);
  return eligible.some((hold) => !served.has(hold.id) && canServe(draft, hold)(copy));
}

/** A waiting hold's place among those of its title that are after the same thing. 1 is next. */
export function placeInLine(hold: Hold, queue: Hold[], copies: Copy[]): number {
  const ahead = queue.filter(
    ({ status, digital, rank }) =>
      status === 'waiting' && digital === hold.digital && rank < hold.rank,
  );
  return ahead.filter(sharesVolumeWith(hold, copies)).length + 1;
}

/** Null once a copy is set aside. */
export function queuePosition(draft: Draft, hold: Hold): number | null {
  if (hold.status !== 'waiting') return null;
  return placeInLine(hold, draft.queueOf(hold.titleId), draft.copiesOf(hold.titleId));
}

function loanDaysFor(draft: Draft, hold: Hold, copy: Copy): number {
  const member = hold.memberId === null ? undefined : draft.members.get(hold.memberId);
  const tierId = tierOf(draft.policy, member?.tierId).id;
  const scope = { tierId, format: copy.format, branchId: hold.pickupBranchId };
  return termsFor(draft.policy, scope).loanDays;
}

function daysUntilFree(draft: Draft, copy: Copy): number {
  const loan = draft.openLoanOn(copy.id);
  if (loan)
    return Math.max(1, daysBetween(dateAt(draft.policy, loan.branchId, draft.now), loan.dueOn));
  const hold = draft.holdOn(copy.id);
  return hold ? loanDaysFor(draft, hold, copy) : 1;
}

/**
 * Plays the queue forward, supposing that everyone ahead keeps a copy for one loan period.
 * Null when the hold is not waiting, or no copy could fill it and be lent to its member.
 */
export function estimatedWaitDays(draft: Draft, hold: Hold): number | null {
  if (hold.status !== 'waiting') return null;
  const stock = draft
    .copiesOf(hold.titleId)
    .map((copy) => ({ copy, freeIn: daysUntilFree(draft, copy) }));
  function firstFreeFor(wanted: Hold): (typeof stock)[number] | undefined {
    const serves = canServe(draft, wanted);
    return stock.filter(({ copy }) => serves(copy)).toSorted((a, b) => a.freeIn - b.freeIn)[0];
  }

  for (const ahead of eligibleWaitingHolds(draft, hold.titleId)) {
    if (ahead.rank >= hold.rank) break;
    const taken = firstFreeFor(ahead);
    if (taken) taken.freeIn += loanDaysFor(draft, ahead, taken.copy);
  }
  return firstFreeFor(hold)?.freeIn ?? null;
}
