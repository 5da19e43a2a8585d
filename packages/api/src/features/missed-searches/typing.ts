import { addMillis, type Instant } from '@carrel/domain';

/** After this long a query is taken to be what its asker meant. */
const SETTLE_MILLIS = 30_000;
const MOST_ASKERS = 2000;
const MOST_EACH = 30;

export interface Typed<Miss> {
  /** Without case, accents or punctuation. */
  key: string;
  at: Instant;
  /** Null for a query that is not to be counted, but may finish or correct one that was. */
  miss: Miss | null;
}

/** Whether `text` begins with `start`, but for so many wrong, missing, extra or swapped letters. */
function beginsNearly(text: string, start: string, slips: number): boolean {
  let same = 0;
  while (same < start.length && start[same] === text[same]) same++;
  if (same === start.length) return true;
  if (slips === 0) return false;
  const goesOn = (inText: number, inStart: number): boolean =>
    beginsNearly(text.slice(same + inText), start.slice(same + inStart), slips - 1);
  const isSwap = text[same] === start[same + 1] && text[same + 1] === start[same];
  return goesOn(1, 1) || goesOn(0, 1) || goesOn(1, 0) || (isSwap && goesOn(2, 2));
}

function digitsIn(key: string): string {
  return key.replace(/\D/g, '');
}

function finishesOrCorrects(later: string, earlier: string): boolean {
  // Another number is another volume.
  if (!digitsIn(later).startsWith(digitsIn(earlier))) return false;
  const slips = Math.min(2, Math.floor(earlier.length / 3));
  return beginsNearly(later, earlier, slips);
}

/** The apps search as people type. This holds each asker's queries until it is clear which they meant. */
export class Typing<Miss> {
  private readonly byAsker = new Map<string, Typed<Miss>[]>();

  add(asker: string, typed: Typed<Miss>): void {
    if (!this.byAsker.has(asker) && this.byAsker.size >= MOST_ASKERS) return;
    const since = addMillis(typed.at, -SETTLE_MILLIS);
    const kept: Typed<Miss>[] = [];
    let isErasing = false;
    for (const earlier of this.byAsker.get(asker) ?? []) {
      const isRecent = earlier.at > since;
      const isShortened = earlier.key !== typed.key && earlier.key.startsWith(typed.key);
      if (isRecent && isShortened && typed.miss !== null) isErasing = true;
      else if (isRecent && finishesOrCorrects(typed.key, earlier.key)) continue;
      kept.push(earlier);
    }
    if (!isErasing) kept.push(typed);
    if (kept.length > MOST_EACH) {
      // The oldest that would not be counted makes room, or else the newest is left out.
      kept.splice(
        kept.findIndex(({ miss }) => miss === null),
        1,
      );
    }
    this.byAsker.set(asker, kept);
  }

  /** Gives up the misses that have settled, or with no time all of them, and forgets who asked. */
  take(now?: Instant): Miss[] {
    const isSettled = ({ at }: Typed<Miss>): boolean =>
      now === undefined || at <= addMillis(now, -SETTLE_MILLIS);
    const misses: Miss[] = [];
    for (const [asker, queries] of this.byAsker) {
      for (const { miss } of queries.filter(isSettled)) if (miss !== null) misses.push(miss);
      const open = queries.filter((typed) => !isSettled(typed));
      if (open.length > 0) this.byAsker.set(asker, open);
      else this.byAsker.delete(asker);
    }
    return misses;
  }
}
