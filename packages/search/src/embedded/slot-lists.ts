import type { TitleStore } from './title-store';

export type SlotTest = (slot: number) => boolean;

/** Shorter lists are merged by sorting, and longer ones by a flag for every title. */
const WORTH_FLAGGING = 2000;

export function holds(sorted: Uint32Array, slot: number): boolean {
  let low = 0;
  for (let high = sorted.length; low < high;) {
    const middle = (low + high) >>> 1;
    if ((sorted[middle] ?? 0) < slot) low = middle + 1;
    else high = middle;
  }
  return sorted[low] === slot;
}

export function flagged(numbers: Iterable<number>, length: number): Uint8Array {
  const flags = new Uint8Array(length);
  for (const number of numbers) flags[number] = 1;
  return flags;
}

export function keepInPlace(slots: Uint32Array, passes: SlotTest): Uint32Array {
  let kept = 0;
  for (let index = 0; index < slots.length; index++) {
    const slot = slots[index] ?? 0;
    if (passes(slot)) slots[kept++] = slot;
  }
  return slots.subarray(0, kept);
}

/** A new list, in order and with no repeats. */
export function union({ traits }: TitleStore, lists: Uint32Array[]): Uint32Array {
  const all = new Uint32Array(lists.reduce((sum, { length }) => sum + length, 0));
  let length = 0;
  for (const list of lists) {
    all.set(list, length);
    length += list.length;
  }
  if (length > WORTH_FLAGGING) {
    const flags = flagged(all, traits.lastSlot + 1);
    let count = 0;
    for (let slot = 0; slot < flags.length; slot++) if (flags[slot]) all[count++] = slot;
    return all.subarray(0, count);
  }
  return all.sort().filter((slot, index) => slot !== all[index - 1]);
}
