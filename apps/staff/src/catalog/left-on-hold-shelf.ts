import { isDigital } from '@carrel/domain';
import { record } from '../desk/record';
import { itemOf, type Copy } from './copy-columns';

/** For a copy that has just gone out of circulation, which takes it off the list to clear. */
export function pinIfOnHoldShelf(before: Copy): void {
  const isThere = before.needsClearing || before.status === 'on_hold_shelf';
  if (!isThere || isDigital(before)) return;
  record({ kind: 'left-on-hold-shelf', item: itemOf(before), branchId: before.currentBranchId });
}

/** Call once an edit is saved: a held copy that is marked damaged goes to repair. */
export function pinIfNewlyDamaged(before: Copy, edit: { condition?: unknown }): void {
  const isNewlyDamaged = edit.condition === 'damaged' && before.condition !== 'damaged';
  if (isNewlyDamaged && before.hold) pinIfOnHoldShelf(before);
}
