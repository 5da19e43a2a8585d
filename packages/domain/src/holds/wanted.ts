import { circulates, isDigital, type Copy } from '../catalog/copy';
import { issueKey } from '../catalog/issue';
import type { Hold } from './hold';

// In this file, `copies` are all those of the hold's title.

/** What a hold asks for. */
export type Wish = Pick<Hold, 'requestedCopyId' | 'issue' | 'digital'>;

/**
 * The key of the volume that a hold is for, or null when any will do. One that names no volume is
 * for the copies that carry none, as long as the title has such a copy to lend.
 */
function wantedKey(hold: Wish, copies: Copy[]): string | null {
  const requested = copies.find(({ id }) => id === hold.requestedCopyId);
  if (requested) return issueKey(requested.issue);
  if (hold.issue !== null) return issueKey(hold.issue);
  const hasPlainCopy = copies.some(
    (copy) => copy.issue === null && circulates(copy) && isDigital(copy) === hold.digital,
  );
  return hasPlainCopy ? '' : null;
}

/** A test of whether a copy is of the volume that the hold is for. */
export function isOfWantedVolume(hold: Wish, copies: Copy[]): (copy: Copy) => boolean {
  const key = wantedKey(hold, copies);
  return (copy) => key === null || key === issueKey(copy.issue);
}

/** A test of whether a copy is one that the hold asks for, whoever its member is. */
export function canFill(hold: Wish, copies: Copy[]): (copy: Copy) => boolean {
  const isOfVolume = isOfWantedVolume(hold, copies);
  return (copy) => {
    if (!circulates(copy)) return false;
    if (hold.requestedCopyId) return hold.requestedCopyId === copy.id;
    return hold.digital === isDigital(copy) && isOfVolume(copy);
  };
}

/** A copy on loan or under repair counts: it will be back. */
export function isFillable(hold: Wish, copies: Copy[]): boolean {
  return copies.some(canFill(hold, copies));
}

/** A test of whether another hold on the title could be after the same volume as this one. */
export function sharesVolumeWith(hold: Wish, copies: Copy[]): (other: Wish) => boolean {
  const key = wantedKey(hold, copies);
  return (other) => {
    if (key === null || other.issue === hold.issue) return true;
    const otherKey = wantedKey(other, copies);
    return otherKey === null || otherKey === key;
  };
}
