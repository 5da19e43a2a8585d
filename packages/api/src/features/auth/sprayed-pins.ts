import { addMillis, MINUTE, type Instant } from '@carrel/domain';
import { digest } from '../../kernel';

const MOST_CARDS = 60;
const WINDOW_MILLIS = 15 * MINUTE;

function keyOf(source: string, pin: string): string {
  // The hash of a PIN takes full-width digits and trailing NULs for the plain PIN.
  return digest(`${source}\n${pin.normalize('NFKC').replace(/\D/g, '')}`);
}

/**
 * Finds one PIN being tried on card after card, so that it alone is stopped and everybody else at
 * that source carries on. Only in memory: a wrong PIN is often nearly somebody's right one.
 */
export class SprayedPins {
  /** In the order in which they run out. */
  private readonly tried = new Map<string, { cards: Set<string>; resetsAt: Instant }>();

  stoppedUntil(source: string, pin: string): Instant | undefined {
    const tries = this.tried.get(keyOf(source, pin));
    return tries && tries.cards.size >= MOST_CARDS ? tries.resetsAt : undefined;
  }

  countWrong(now: Instant, source: string, pin: string, card: string): void {
    for (const [key, { resetsAt }] of this.tried) {
      if (resetsAt > now) break;
      this.tried.delete(key);
    }
    const key = keyOf(source, pin);
    const fresh = { cards: new Set<string>(), resetsAt: addMillis(now, WINDOW_MILLIS) };
    const tries = this.tried.get(key) ?? fresh;
    tries.cards.add(card);
    this.tried.set(key, tries);
  }
}
