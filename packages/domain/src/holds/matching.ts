import type { Copy } from '../catalog/copy';
import { isSameIssue } from '../catalog/issue';
import type { Draft } from '../decision/draft';
import { canServe } from './eligibility';
import type { Hold } from './hold';

/** Leave alone a copy or volume that another asked for by name; then stay local; then stay put. */
function bestCopyFor(hold: Hold, suitable: Copy[], queue: Hold[]): Copy | undefined {
  const isNamed = (copy: Copy): boolean =>
    queue.some(({ issue }) => issue !== null && isSameIssue(issue, copy.issue));
  const preference = (copy: Copy): number =>
    (queue.some((other) => other.requestedCopyId === copy.id) ? 0 : 8) +
    (hold.issue === null && isNamed(copy) ? 0 : 4) +
    (copy.currentBranchId === hold.pickupBranchId ? 2 : 0) +
    (copy.id === hold.pullCopyId ? 1 : 0);
  return suitable.toSorted((first, second) => preference(second) - preference(first))[0];
}

/** Shares copies out among a title's holds, first in line first. The answer is by hold id. */
export function matchCopies(draft: Draft, queue: Hold[], copies: Copy[]): Map<string, Copy> {
  const matches = new Map<string, Copy>();
  let left = copies;
  for (const hold of queue) {
    if (left.length === 0) break;
    const copy = bestCopyFor(hold, left.filter(canServe(draft, hold)), queue);
    if (!copy) continue;
    left = left.filter((other) => other !== copy);
    matches.set(hold.id, copy);
  }
  return matches;
}
