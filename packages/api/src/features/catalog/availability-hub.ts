import type { Db } from '@carrel/db';
import {
  Doorbell,
  type Availability,
  type AvailabilityService,
  type EventFeed,
  type EventHeadline,
} from '../../kernel';
import { availabilityOfAll } from '../../records';

type Watcher = (availability: Availability) => void;

/** Reads a changed title's availability once, however many are watching it. */
export class AvailabilityHub implements AvailabilityService {
  private readonly watchers = new Map<string, Set<Watcher>>();

  constructor(
    private readonly db: Db,
    feed: EventFeed,
  ) {
    feed.listen((events) => this.publish(events));
  }

  async *watch(titleIds: string[], signal: AbortSignal | undefined): AsyncGenerator<Availability> {
    const bell = new Doorbell(signal);
    // Only the latest figure for each title waits, so a slow subscriber cannot make this grow.
    const unsent = new Map<string, Availability>();
    const watcher: Watcher = (availability) => {
      unsent.set(availability.titleId, availability);
      bell.ring();
    };
    for (const titleId of titleIds) {
      this.watchers.set(titleId, (this.watchers.get(titleId) ?? new Set()).add(watcher));
    }
    try {
      yield* await availabilityOfAll(this.db, new Set(titleIds));
      while (await bell.next()) {
        const due = [...unsent.values()];
        unsent.clear();
        for (const availability of due) yield availability;
      }
    } finally {
      for (const titleId of titleIds) {
        const others = this.watchers.get(titleId);
        others?.delete(watcher);
        if (others?.size === 0) this.watchers.delete(titleId);
      }
    }
  }

  private async publish(events: EventHeadline[]): Promise<void> {
    const watched = new Set<string>();
    for (const { titleId } of events) {
      if (titleId !== null && this.watchers.has(titleId)) watched.add(titleId);
    }
    for (const availability of await availabilityOfAll(this.db, watched)) {
      for (const watcher of this.watchers.get(availability.titleId) ?? []) watcher(availability);
    }
  }
}
