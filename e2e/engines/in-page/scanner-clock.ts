/**
 * Until Enter, gives every key the same time and lets no pause between keys count. WebDriver
 * cannot date its keys, and on a busy machine they arrive as slowly as a person's.
 */
export function holdClockUntilEnter(): void {
  const now = performance.now();
  const { setTimeout } = window;
  Object.defineProperty(KeyboardEvent.prototype, 'timeStamp', { value: now, configurable: true });
  window.setTimeout = ((work: TimerHandler, delay?: number) => {
    const { event } = window;
    const isBetweenKeys = event instanceof KeyboardEvent && event.key !== 'Enter';
    return setTimeout(work, isBetweenKeys ? 10_000 : delay);
  }) as typeof window.setTimeout;

  function release({ key }: KeyboardEvent): void {
    if (key !== 'Enter') return;
    Reflect.deleteProperty(KeyboardEvent.prototype, 'timeStamp');
    window.setTimeout = setTimeout;
    removeEventListener('keyup', release, true);
  }
  addEventListener('keyup', release, true);
}
