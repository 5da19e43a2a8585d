/** Lets a subscription sleep until there is news. Many rings count as one, so nothing piles up. */
export class Doorbell {
  private hasRung = true;
  private wake: (() => void) | undefined;

  constructor(private readonly signal: AbortSignal | undefined) {
    signal?.addEventListener('abort', () => this.ring(), { once: true });
  }

  ring(): void {
    this.hasRung = true;
    this.wake?.();
  }

  /** Returns at once the first time. False once the subscriber has gone. */
  async next(): Promise<boolean> {
    if (!this.hasRung) await new Promise<void>((resolve) => (this.wake = resolve));
    this.hasRung = false;
    return !this.signal?.aborted;
  }
}
