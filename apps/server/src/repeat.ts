import { setTimeout as pause } from 'node:timers/promises';
import type { Log } from '@carrel/api/kernel';
import type { Part } from './part';

export interface Chore {
  name: string;
  firstAfterMillis: number;
  everyMillis: number;
  run(signal: AbortSignal): Promise<void>;
}

/** Runs a chore again and again, never two at once. A failure is logged and tried next time. */
export function repeat(log: Log, chore: Chore): Part {
  const stopping = new AbortController();
  const { signal } = stopping;

  async function loop(): Promise<void> {
    for (let wait = chore.firstAfterMillis; ; wait = chore.everyMillis) {
      await pause(wait, undefined, { signal }).catch(() => undefined);
      if (signal.aborted) return;
      await chore.run(signal).catch((err: unknown) => log.error({ err }, `${chore.name} failed`));
    }
  }

  const running = loop();
  return {
    async stop() {
      stopping.abort();
      await running;
    },
  };
}
