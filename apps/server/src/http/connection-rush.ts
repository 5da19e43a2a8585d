import { setImmediate as nextTurn } from 'node:timers/promises';

const LONGEST_HOLD_MILLIS = 1000;
/** Between holds, so that requests still get half the time when connections never stop coming. */
const SHORTEST_GAP_MILLIS = 1000;

/**
 * Node.js accepts one connection in each turn of its event loop, and a busy server's turns are long:
 * the last of a thousand newcomers would wait many seconds. So while connections are arriving,
 * requests are held back for a moment, which makes the turns short.
 */
export class ConnectionRush {
  /** Undefined unless requests should wait for it. */
  passing: Promise<void> | undefined;
  private arrivals = 0;
  private nextHoldAt = 0;

  noteArrival(): void {
    this.arrivals += 1;
    if (performance.now() >= this.nextHoldAt) this.passing ??= this.letThemIn();
  }

  private async letThemIn(): Promise<void> {
    const deadline = performance.now() + LONGEST_HOLD_MILLIS;
    // The rest of this turn, in which no other can arrive.
    await nextTurn();
    for (let seen = -1; seen !== this.arrivals; await nextTurn()) {
      seen = this.arrivals;
      if (performance.now() < deadline) continue;
      this.nextHoldAt = deadline + SHORTEST_GAP_MILLIS;
      break;
    }
    this.passing = undefined;
  }
}
