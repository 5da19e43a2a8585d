import { circulates, isDigital } from '../catalog/copy';
import { isSameIssue } from '../catalog/issue';
import type { Draft } from '../decision/draft';
import { brokenRules, enforce, refuse, type Override } from '../decision/refusal';
import { memberFacts } from '../members/member-rules';
import { branchOf, tierOf } from '../policy/policy';
import type { Instant } from '../time/dates';
import { aboutHold, type Hold } from './hold';
import {
  HOLD_RULES,
  titleIsNotAlreadyHeld,
  titleIsNotAlreadyOut,
  type HoldFacts,
} from './hold-rules';
import { estimatedWaitDays, queuePosition } from './queue';
import type { Wish } from './wanted';

export interface HoldCommand {
  memberId: string;
  titleId: string;
  pickupBranchId: string;
  /** Any copy of this volume or issue will do. */
  issue?: string | null;
  /** Only this copy will do. */
  copyId?: string;
  /** By default a hold is for a physical copy, unless the title is lent only digitally. */
  digital?: boolean;
  override?: Override;
}

/** A volume is stored as the catalog spells it. */
export function wishOf(draft: Draft, command: HoldCommand): Wish {
  const copies = draft.copiesOf(command.titleId);
  const { copyId, issue = null } = command;
  if (copyId) {
    const copy =
      copies.find(({ id }) => id === copyId) ??
      refuse('COPY_NOT_FOUND', 'This title has no such copy.');
    if (issue !== null && !isSameIssue(issue, copy.issue)) {
      refuse('INVALID_INPUT', 'That copy is of another volume or issue. Name only one of the two.');
    }
    return { requestedCopyId: copyId, issue: copy.issue, digital: isDigital(copy) };
  }
  const named = issue === null ? [] : copies.filter((copy) => isSameIssue(copy.issue, issue));
  const stock = (issue === null ? copies : named).filter(circulates);
  return {
    requestedCopyId: null,
    issue: named[0]?.issue ?? issue,
    digital: command.digital ?? (stock.length > 0 && stock.every(isDigital)),
  };
}

/** A mistyped volume would wait for ever. A title that is on order has none to compare with. */
function requireKnownIssue({ hold: { issue }, copies }: HoldFacts): void {
  if (issue === null || copies.length === 0 || copies.some((copy) => copy.issue === issue)) return;
  refuse('ISSUE_NOT_FOUND', 'This title has no such volume or issue. Choose one that it has.');
}

/** First come, first served, even when two servers' clocks disagree. */
function newHold(draft: Draft, command: HoldCommand, placedAt: Instant): Hold {
  const lastRank = draft.queueOf(command.titleId).at(-1)?.rank ?? -Infinity;
  return {
    id: draft.newId(),
    memberId: command.memberId,
    titleId: command.titleId,
    ...wishOf(draft, command),
    pickupBranchId: branchOf(draft.policy, command.pickupBranchId).id,
    status: 'waiting',
    rank: Math.max(Date.parse(draft.now), lastRank + 1),
    limit: null,
    paused: false,
    resumeOn: null,
    pullCopyId: null,
    copyId: null,
    placedAt,
    readyAt: null,
    expiresAt: null,
    endedAt: null,
    reviewAt: null,
  };
}

export function holdFacts(draft: Draft, memberId: string, hold: Hold): HoldFacts {
  return {
    ...memberFacts(draft, memberId, hold.pickupBranchId),
    hold,
    liveHolds: draft.liveHoldsOf(memberId).filter(({ id }) => id !== hold.id),
    queue: draft.queueOf(hold.titleId),
    copies: draft.copiesOf(hold.titleId),
  };
}

export function placeHold(draft: Draft, command: HoldCommand): Hold {
  const facts = holdFacts(draft, command.memberId, newHold(draft, command, draft.now));
  requireKnownIssue(facts);
  const overridden = enforce(brokenRules(HOLD_RULES, facts), command.override);
  const { maxHolds } = tierOf(draft.policy, facts.member.tierId);
  const hold = draft.holds.put({ ...facts.hold, limit: overridden.length > 0 ? null : maxHolds });
  draft.emit({
    type: 'hold.placed',
    ...aboutHold(hold),
    reason: overridden.length > 0 ? command.override?.reason : null,
    data: {
      position: queuePosition(draft, hold),
      estimatedWaitDays: estimatedWaitDays(draft, hold),
      ...(overridden.length > 0 && { overridden }),
    },
  });
  return hold;
}

/** Records a hold made in another system. It joins the queue by the date it was placed there. */
export function carryOverHold(
  draft: Draft,
  command: HoldCommand & { placedAt: Instant; rank?: number },
): Hold {
  const facts = holdFacts(draft, command.memberId, newHold(draft, command, command.placedAt));
  enforce(brokenRules([titleIsNotAlreadyHeld, titleIsNotAlreadyOut], facts));
  if (facts.member.status === 'closed') {
    refuse('MEMBER_CLOSED', 'This account is closed. Reopen it first.');
  }
  const takenRanks = new Set(facts.queue.map(({ rank }) => rank));
  let rank = command.rank ?? Date.parse(command.placedAt);
  while (takenRanks.has(rank)) rank += 1;
  const hold = draft.holds.put({ ...facts.hold, rank });
  draft.emit({ type: 'hold.imported', ...aboutHold(hold) });
  return hold;
}
