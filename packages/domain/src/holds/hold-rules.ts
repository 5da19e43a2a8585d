import { isDigital, type Copy } from '../catalog/copy';
import { isSameIssue } from '../catalog/issue';
import { overridableRefusal, refusal, type Refusal, type Rule } from '../decision/refusal';
import type { Loan } from '../loans/loan';
import { memberIsActive, membershipIsCurrent, type MemberFacts } from '../members/member-rules';
import { tierOf } from '../policy/policy';
import { phrase, say } from '../text/sentences';
import { isBarred } from './eligibility';
import type { Hold } from './hold';
import { canFill, isOfWantedVolume, sharesVolumeWith } from './wanted';

export interface HoldFacts extends MemberFacts {
  hold: Hold;
  /** The member's other live holds. */
  liveHolds: Hold[];
  queue: Hold[];
  copies: Copy[];
}

export function holdLimitHasRoom(facts: HoldFacts): Refusal | undefined {
  const limit = tierOf(facts.policy, facts.member.tierId).maxHolds;
  if (facts.liveHolds.length < limit) return;
  return overridableRefusal(
    'HOLD_LIMIT_REACHED',
    say('This account may have {limit} on hold at a time. Please cancel one first.', { limit }),
    { limit },
  );
}

function holdOnSameVolume({ hold, liveHolds, copies }: HoldFacts): Hold | undefined {
  const onTitle = liveHolds.filter(({ titleId }) => titleId === hold.titleId);
  return onTitle.find(sharesVolumeWith(hold, copies));
}

function loanOfSameVolume({ hold, openLoans, copies }: HoldFacts): Loan | undefined {
  const wanted = copies.filter(isOfWantedVolume(hold, copies));
  return openLoans.find(({ copyId }) => wanted.some(({ id }) => id === copyId));
}

/** The member's loan or other hold that leaves no room for this one. */
export function otherClaim(facts: HoldFacts): Loan | Hold | undefined {
  return loanOfSameVolume(facts) ?? holdOnSameVolume(facts);
}

export function titleIsNotAlreadyHeld(facts: HoldFacts): Refusal | undefined {
  if (!holdOnSameVolume(facts)) return;
  return refusal('ALREADY_ON_HOLD', 'This account already has a hold on this title.');
}

export function titleIsNotAlreadyOut(facts: HoldFacts): Refusal | undefined {
  if (!loanOfSameVolume(facts)) return;
  return refusal('ALREADY_ON_LOAN', 'This account already has this title on loan.');
}

/** A title or volume with no copies at all may be on order, so it can be held. */
function someCopyCouldFillIt({ hold, copies }: HoldFacts): Refusal | undefined {
  const stock = copies
    .filter(({ status }) => status !== 'lost' && status !== 'withdrawn')
    .filter(({ issue }) => hold.issue === null || isSameIssue(issue, hold.issue));
  const mayBeOnOrder = stock.length === 0 && hold.requestedCopyId === null;
  if (mayBeOnOrder || stock.some(canFill(hold, copies))) return;
  return refusal('NOT_HOLDABLE', 'No copy of this can be lent. Please ask at the desk.');
}

function onTheShelfMessage({ rack, shelf, callNumber }: Copy): string {
  const place = [shelf || rack, callNumber].filter(Boolean).join(', ');
  if (rack && shelf) {
    return say('No need to wait. A copy is on the shelf now: rack {rack}, shelf {place}.', {
      rack,
      place,
    });
  }
  if (rack) return say('No need to wait. A copy is on the shelf now: rack {place}.', { place });
  if (shelf) return say('No need to wait. A copy is on the shelf now: shelf {place}.', { place });
  if (place) return say('No need to wait. A copy is on the shelf now: {place}.', { place });
  return phrase('No need to wait. A copy is on the shelf now.');
}

function noCopyIsOnTheShelf(facts: HoldFacts): Refusal | undefined {
  const { policy, member, hold, copies, queue } = facts;
  if (policy.settings.allowShelfHolds) return;
  const scope = { tierId: member.tierId, branchId: hold.pickupBranchId };
  const copy = copies
    .filter(canFill(hold, copies))
    .filter(
      ({ status, format }) => status === 'available' && !isBarred(policy, { ...scope, format }),
    )
    .filter((each) => !queue.some(({ pullCopyId }) => pullCopyId === each.id))
    .find((each) => isDigital(each) || each.currentBranchId === hold.pickupBranchId);
  if (!copy) return;
  if (isDigital(copy)) return refusal('AVAILABLE_ONLINE', 'This can be borrowed online right now.');

  const { callNumber, rack, shelf, currentBranchId: branchId } = copy;

  return refusal('ON_THE_SHELF', onTheShelfMessage(copy), {
    callNumber,
    rack,
    shelf,
    branchId,
  });
}

export const HOLD_RULES: Rule<HoldFacts>[] = [
  memberIsActive,
  membershipIsCurrent,
  holdLimitHasRoom,
  titleIsNotAlreadyHeld,
  titleIsNotAlreadyOut,
  someCopyCouldFillIt,
  noCopyIsOnTheShelf,
];
